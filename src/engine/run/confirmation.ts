import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { z } from 'zod';
import type { Row } from '../../../db/tables/index.ts';
import type { Command } from '../declare/command.ts';
import type { ScheduledJob } from '../declare/feature.ts';
import { secondsAfter } from '../host/clock.ts';
import { LIMITS } from '../in/limits.ts';
import type { Mentions } from '../in/request.ts';
import { mentionsSchema } from '../in/request.ts';
import { describeChange, tell } from '../journal/describe.ts';
import { fingerprint } from '../journal/effects.ts';
import { matchCommand } from '../language/match.ts';
import type { Block } from '../reply/reply.ts';
import { type Attachment, note, type Reply, say } from '../reply/reply.ts';
import { code, line, strong } from '../reply/spans.ts';
import type { Draft } from '../talk/interpreter.ts';
import { guessButton } from '../talk/interpreter.ts';
import { guessInWords } from '../talk/preview.ts';
import type { RunState } from './command-run.ts';
import { stateOf } from './command-run.ts';
import { Refusal } from './refusal.ts';
import type { Scope } from './scope.ts';

/** A change that was previewed and waits for its author's word. */
export interface Proposal {
  text: string;
  mentions?: Mentions;
  pins: RunState['pins'];
  fingerprint: string;
  /** The conventions that its amounts, days and times were read by. */
  readBy: string;
  attachment?: Attachment;
  /** Of a guess: what a correction or an answer goes on from. */
  draft?: Draft;
  /** It lacks something, and so cannot be confirmed. */
  isQuestion?: boolean;
}

/** Another process, perhaps of another version, may have stored it. */
const storedProposal = z.object({
  text: z.string(),
  mentions: mentionsSchema.optional(),
  pins: z.record(z.string(), z.array(z.number())),
  fingerprint: z.string(),
  readBy: z.string(),
  draft: z.record(z.string(), z.unknown()).optional(),
  isQuestion: z.boolean().optional(),
  attachment: z.object({ name: z.string().default(''), mediaType: z.string().default('') }),
});

/** In place of a fingerprint, where the command itself compares. */
const FORECAST = 'forecast';

const conventionsOf = ({ office, reading }: Scope): string =>
  [office.currency, reading.zone, reading.dateOrder, reading.workdays].join(' ');

/** Reads the preview off the change while it still stands. The caller then rolls it back. */
export async function propose(scope: Scope, extra: Reply): Promise<{ proposal: Proposal; preview: Reply }> {
  const { db, changeId, request } = scope;
  const state = stateOf(scope);
  const { guess } = state;
  const account = state.hidesEffects ? undefined : await describeChange(scope, changeId);
  const effects = account ? tell(account, { isDone: false }) : [];
  const opening = guess
    ? guessInWords(guess, account, scope)
    : [say`${strong('Nothing has changed yet.')}${effects.length > 0 ? line` This would:\n${effects}` : ''}`];
  const closing = guess
    ? note`Nothing has changed yet. Say yes or no, or what should be different.`
    : note`Confirm or cancel within ${LIMITS.confirmationMinutes} minutes.`;
  const blocks = [
    ...opening,
    ...extra.blocks,
    ...(state.isFinal ? [say`${strong('This cannot be undone.')}`] : []),
    closing,
  ];
  const proposal = {
    text: request.text,
    mentions: request.mentions,
    pins: state.pins,
    attachment: scope.registry.command(state.command)?.attachment && request.attachments?.[0],
    fingerprint: state.isForecast ? FORECAST : await fingerprint(db, changeId),
    readBy: conventionsOf(scope),
    draft: guess?.draft,
  };
  return { proposal, preview: { ...extra, blocks } };
}

/** Keeps the proposal in place of any earlier one, and returns its token. */
async function keep({ db, actor, now, changeId }: Scope, proposal: Proposal): Promise<string> {
  const token = randomBytes(6).toString('hex');
  const { content: file = null, ...described } = proposal.attachment ?? {};
  const pending = {
    token,
    asked_at: now,
    expires_at: secondsAfter(now, LIMITS.confirmationMinutes * 60 + 1),
    change_id: changeId,
    proposal: JSON.stringify({ ...proposal, attachment: described }),
    file,
  };
  await db
    .insertInto('confirmations')
    .values({ person_id: actor.id, ...pending })
    .onConflict((conflict) =>
      conflict
        .columns(['office_id', 'person_id'])
        .doUpdateSet(({ ref }) => ({ ...pending, file: ref('excluded.file') })),
    )
    .execute();
  return token;
}

export async function awaitConfirmation(scope: Scope, proposal: Proposal, preview: Reply): Promise<Reply> {
  const replaced = await replacementNote(scope, proposal);
  const token = await keep(scope, proposal);
  return {
    ...preview,
    blocks: [...preview.blocks, ...replaced],
    buttons: [
      { label: 'Confirm', command: `confirm ${token}`, style: 'primary' },
      ...(proposal.draft ? [{ label: 'Change', command: guessButton({ changes: token }) }] : []),
      ...(preview.buttons ?? []),
      { label: 'Cancel', command: `cancel ${token}` },
    ],
  };
}

/** Keeps a draft, with the file that came with it, until the next message adds to it. */
export async function awaitAnswer(scope: Scope, draft: Draft | undefined, question: Reply): Promise<Reply> {
  const { mentions, attachments } = scope.request;
  const proposal = {
    text: scope.run.command,
    mentions,
    attachment: attachments?.[0],
    pins: {},
    fingerprint: '',
    readBy: '',
    draft,
    isQuestion: true,
  };
  const replaced = question.blocks.length > 0 ? await replacementNote(scope, proposal) : [];
  const token = await keep(scope, proposal);
  return {
    ...question,
    blocks: [...question.blocks, ...replaced],
    buttons: [...(question.buttons ?? []), { label: 'Cancel', command: `cancel ${token}` }],
  };
}

function proposalIn({ proposal: stored, file }: Pick<Row<'confirmations'>, 'proposal' | 'file'>): Proposal {
  const proposal = storedProposal.parse(stored);
  return { ...proposal, attachment: file ? { ...proposal.attachment, content: file } : undefined };
}

/** What the actor's last message left waiting. After any other, "ok" is no longer about it. */
export async function lastProposal({ db, actor, now }: Scope): Promise<Proposal | undefined> {
  const { rows } = await sql<Row<'confirmations'>>`
    select * from confirmations where person_id = ${actor.id} and expires_at > ${now}
      and not exists (select from activity where actor_id = ${actor.id} and id > change_id and command <> '')`.execute(
    db,
  );
  return rows[0] && proposalIn(rows[0]);
}

const waiting = ({ db, actor, now }: Scope) =>
  db.selectFrom('confirmations').where('person_id', '=', actor.id).where('expires_at', '>', now);

const commandOf = ({ text }: Proposal, { registry }: Scope): string | undefined =>
  matchCommand(text, registry)?.command.name;

/** Only one preview waits at a time, and its author must not think that the earlier one still does. */
async function replacementNote(scope: Scope, proposal: Proposal): Promise<Block[]> {
  const pending = await waiting(scope).select('proposal').executeTakeFirst();
  const earlier = pending && proposalIn({ ...pending, file: null });
  if (!earlier || earlier.isQuestion || earlier.text === proposal.text) return [];
  const command = commandOf(earlier, scope);
  // One of the preview's own buttons has changed it.
  if (scope.request.isPress && command === scope.run.command) return [];
  return [
    note`This replaces your earlier preview${command ? line` (${code(command)})` : ''}, which was not confirmed and changed nothing.`,
  ];
}

/** The file of the preview or the question that waits, if that is of this command. */
export async function keptFile(scope: Scope, { name }: Command): Promise<Attachment | undefined> {
  const pending = await waiting(scope).select(['proposal', 'file']).executeTakeFirst();
  const proposal = pending && proposalIn(pending);
  return proposal && commandOf(proposal, scope) === name ? proposal.attachment : undefined;
}

/** Takes the actor's own pending proposal, so that it works once. A button names the one that it was shown with. */
export async function takeProposal({ db, actor, now }: Scope, token: string): Promise<Proposal & { askedAt: Date }> {
  const pending = await db
    .deleteFrom('confirmations')
    .where('person_id', '=', actor.id)
    .$if(token !== '', (query) => query.where('token', '=', token))
    .returningAll()
    .executeTakeFirst();
  if (!pending) {
    const cause = token
      ? 'That preview has been confirmed, cancelled or replaced.'
      : 'There is nothing to confirm or cancel.';
    throw new Refusal('not_found', cause);
  }
  if (!pending.expires_at || now >= pending.expires_at) {
    throw new Refusal('not_found', 'That preview has expired, and nothing was changed. Give the command again.');
  }
  return { ...proposalIn(pending), askedAt: pending.asked_at };
}

/** The same words would mean something else in another currency, zone or date order. */
export function refuseIfReadOtherwise(scope: Scope, readBy: string): void {
  if (conventionsOf(scope) === readBy) return;
  throw new Refusal(
    'conflict',
    'The currency, time zone, date order or workdays have changed since the preview, so nothing was done. Give the command again.',
  );
}

/** A confirmed change is kept only if it did what its preview showed. */
export async function refuseIfStale({ db, changeId }: Scope, previewed: string): Promise<void> {
  if (previewed === FORECAST || (await fingerprint(db, changeId)) === previewed) return;
  throw new Refusal(
    'conflict',
    'The records have changed since the preview, so nothing was done. Give the command again.',
  );
}

/** Empties a preview, upload and all, the moment that it lapses. The row stays, to say that it has. */
export const lapsingPreviews: ScheduledJob<'confirmations'> = {
  table: 'confirmations',
  due: 'expires_at',
  async fire({ person_id }, { db }) {
    const emptied = { proposal: '{}', file: null, expires_at: null };
    await db.updateTable('confirmations').set(emptied).where('person_id', '=', person_id).execute();
  },
};
