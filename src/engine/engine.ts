import { randomBytes } from 'node:crypto';
import { refreshStatistics } from '../../db/bulk.ts';
import type { Database, Db } from '../../db/connect.ts';
import { isDeadlock, isStalePlan, isUnreachable } from '../../db/errors.ts';
import { basics } from './commands/index.ts';
import type { Feature } from './declare/feature.ts';
import { Registry } from './declare/registry.ts';
import type { Clock } from './host/clock.ts';
import type { Deployment } from './host/deployment.ts';
import type { Log } from './host/log.ts';
import { findOrJoin } from './identity/join.ts';
import { Admission } from './in/admission.ts';
import { LIMITS } from './in/limits.ts';
import type { Answer, Profile, Request, Workspace } from './in/request.ts';
import { OfficeDirectory } from './office/directory.ts';
import { enterOffice } from './office/enter.ts';
import { inOffice } from './office/in-office.ts';
import type { Outbox } from './outbox/port.ts';
import { code, line } from './reply/spans.ts';
import { runPipeline } from './run/pipeline.ts';
import { Refusal } from './run/refusal.ts';
import type { BaseScope } from './run/scope.ts';
import type { Interpreter } from './talk/interpreter.ts';

const TRIES_ON_DEADLOCK = 3;

export interface EngineParts {
  database: Database;
  clock: Clock;
  log: Log;
  features: readonly Feature[];
  outbox: Outbox;
  /** Without one, only exact commands are understood. */
  interpreter?: Interpreter;
  deployment?: Deployment;
  /** Told of every answer, for metrics. */
  observe?(request: Request, answer: Answer | undefined, seconds: number): void;
}

export const refusalAnswer = (refusal: Refusal): Answer => ({
  ...refusal.toReply(),
  code: refusal.code,
  isPublic: false,
});

/** What can be refused without asking the database. */
export function screen({ speaker, text, attachments = [] }: Request): Refusal | undefined {
  if (speaker.standing === 'outsider') return new Refusal('denied', 'Deskhand is for this office’s full members only.');
  if (text.length > LIMITS.commandLength && [...text].length > LIMITS.commandLength) {
    return new Refusal('limit', `A command holds at most ${LIMITS.commandLength.toLocaleString('en')} characters.`);
  }
  if (/[^\P{Cc}\t\n\r]/u.test(text) || !text.isWellFormed()) {
    return new Refusal('invalid', 'The command holds a control character or a broken one. Type it again without.');
  }
  return attachments.some((file) => file.content.length > LIMITS.fileBytes) ? fileTooLarge() : undefined;
}

export const fileTooLarge = (): Refusal =>
  new Refusal('limit', `A file holds at most ${LIMITS.fileBytes / 2 ** 20} MB.`);

/** Takes requests from any adapter and answers them. It keeps no state of its own. */
export class Engine {
  readonly registry: Registry;
  readonly offices: OfficeDirectory;
  readonly database: Database;
  readonly clock: Clock;
  readonly log: Log;
  readonly deployment: Deployment;
  readonly outbox: Outbox;
  readonly interpreter: Interpreter | undefined;
  readonly admission: Admission;

  readonly #observe: EngineParts['observe'];

  constructor({ database, clock, log, features, outbox, interpreter, deployment = {}, observe }: EngineParts) {
    this.#observe = observe;
    this.registry = new Registry([basics, ...features]);
    this.offices = new OfficeDirectory(database, clock);
    this.database = database;
    this.clock = clock;
    this.log = log;
    this.deployment = deployment;
    this.outbox = outbox;
    this.interpreter = interpreter;
    this.admission = new Admission(database.pool.options.max, (work) => this.transaction(work));
  }

  /** Never throws. Undefined means that the event is a repeat, which has been answered already. */
  async handle(request: Request): Promise<Answer | undefined> {
    const began = performance.now();
    const refusal = screen(request);
    const answer = refusal ? refusalAnswer(refusal) : await this.#follow(request, await this.#run(request));
    this.#observe?.(request, answer, (performance.now() - began) / 1000);
    return answer;
  }

  async #run(request: Request): Promise<Answer | undefined> {
    let isCommitting = false;
    try {
      const answer = await this.admission.command(request, async (db) => {
        const answer = await runPipeline(this.baseScope(db), request, this.interpreter);
        isCommitting = true;
        return answer;
      });
      if (answer?.rowsWritten) {
        await refreshStatistics(this.database, answer.rowsWritten).catch((error) =>
          this.log.info({ error }, 'Statistics are left to autovacuum'),
        );
      }
      return answer;
    } catch (error) {
      return this.apologise(error, { mayHaveCommitted: isCommitting });
    }
  }

  async #follow(request: Request, first: Answer | undefined): Promise<Answer | undefined> {
    if (!first?.afterCommit || first.officeId === undefined) return first;
    const { afterCommit, officeId, speakerId, blocks } = first;
    const next = await afterCommit(this, officeId).catch((error) => this.apologise(error));
    const last = !('blocks' in next) ? await this.#run({ ...request, eventId: undefined, text: next.command }) : next;
    return { isPublic: false, officeId, speakerId, ...last, blocks: [...blocks, ...(last?.blocks ?? [])] };
  }

  /** Gives someone a record in an office, as their first command would, and returns its id. */
  introduce(officeId: number, profile: Profile): Promise<number> {
    return this.transaction(async (db) => {
      const office = await enterOffice(db, officeId);
      return findOrJoin(
        { ...this.baseScope(db), office, zone: office.zone, changeId: 0, via: profile.platform },
        profile,
      );
    });
  }

  /** Tells the features, on or off, that the platform has closed a user's account or made them a guest. */
  async closeAccount({ platform, id }: Workspace, userId: string): Promise<void> {
    const account = await this.offices.accountOf(platform, id, userId);
    if (!account) return;
    await inOffice(this, account.officeId, async (scope) => {
      for (const feature of this.registry.features) await feature.onAccountClosed?.(account.personId, scope);
    });
  }

  /** What every scope begins with. */
  baseScope(db: Db): BaseScope {
    return { db, registry: this.registry, deployment: this.deployment, outbox: this.outbox, now: this.clock.now() };
  }

  /** Logs a failure, and words it for the person who met it. */
  apologise(error: unknown, { isDatabase = true, mayHaveCommitted = false } = {}): Answer {
    if (error instanceof Refusal) return refusalAnswer(error);
    const reference = randomBytes(4).toString('hex');
    this.log.error({ error, reference }, 'A command failed');
    const cause =
      isDatabase && isUnreachable(error) ? 'I cannot reach the database just now' : 'something went wrong on my side';
    const effect =
      mayHaveCommitted && isUnreachable(error)
        ? line`I cannot tell whether your command took effect: check ${code('history')} before you repeat it.`
        : 'Nothing was changed. Please try again shortly.';
    return refusalAnswer(new Refusal('internal', line`Sorry, ${cause}. ${effect} Log reference: ${code(reference)}`));
  }

  /** Runs work in a transaction, again if Postgres gave it up over a deadlock or a changed table. */
  async transaction<T>(work: (db: Db) => Promise<T>): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.database.kysely.transaction().execute(work);
      } catch (error) {
        if (!(isDeadlock(error) || isStalePlan(error)) || tries === TRIES_ON_DEADLOCK) throw error;
      }
    }
  }
}
