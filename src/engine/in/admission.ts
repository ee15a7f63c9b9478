import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Db } from '../../../db/connect.ts';
import { isLockTimeout } from '../../../db/errors.ts';
import { withNext } from '../../../db/together.ts';
import { secondsAfter } from '../host/clock.ts';
import { Refusal } from '../run/refusal.ts';
import { ConnectionLimiter } from './connection-limiter.ts';
import { LIMITS } from './limits.ts';
import type { Request } from './request.ts';
import { SpeakerQueue } from './speaker-queue.ts';

const IMPATIENCE = '100ms';
const SPEAKERS_COUNTED = 10_000;

type Work<T> = (db: Db) => Promise<T>;

const officeOf = ({ place }: Request): string =>
  'officeId' in place ? String(place.officeId) : `${place.platform} ${place.id}`;

const speakerOf = (request: Request): string => `${officeOf(request)} ${request.speaker.id || request.speaker.name}`;

/** Stands between requests and the pool, so that no person and no office can stall the rest. */
export class Admission {
  readonly #commands = new SpeakerQueue();
  readonly #looks = new SpeakerQueue();
  readonly #looksThisMinute = new LRUCache<string, { began: Date; count: number }>({ max: SPEAKERS_COUNTED });
  readonly #connections: ConnectionLimiter;
  readonly #transaction: <T>(work: Work<T>) => Promise<T>;

  constructor(poolSize: number, transaction: <T>(work: Work<T>) => Promise<T>) {
    this.#connections = new ConnectionLimiter(poolSize);
    this.#transaction = transaction;
  }

  /** Runs a command's transaction after the speaker's earlier ones. */
  command<T>(request: Request, work: Work<T>): Promise<T> {
    return this.#commands.run(speakerOf(request), () => this.#connected(request, work));
  }

  /** The same for a form, a suggestion or the Home tab. These store nothing, so they are counted here. */
  async look<T>(request: Request, now: Date, work: Work<T>): Promise<T> {
    const speaker = speakerOf(request);
    const known = this.#looksThisMinute.get(speaker);
    const minute =
      known && now >= known.began && now < secondsAfter(known.began, 60) ? known : { began: now, count: 0 };
    this.#looksThisMinute.set(speaker, minute);
    if (++minute.count > LIMITS.looksAMinute) {
      throw new Refusal(
        'limit',
        `The limit is ${LIMITS.looksAMinute} forms, suggestions and views a minute. Please wait a moment.`,
      );
    }
    return this.#looks.run(speaker, () => this.#connected(request, work));
  }

  /** Work that may not wait for a lock gives its connection back on meeting one, and begins again once it may. */
  async #connected<T>(request: Request, work: Work<T>, mustBePatient = false): Promise<T> {
    let wasPatient = true;
    const attempt = (isPatient: boolean): Promise<T> =>
      this.#transaction(async (db) => {
        wasPatient = isPatient;
        if (!isPatient) await withNext(db, sql`set local lock_timeout = ${sql.lit(IMPATIENCE)}`);
        return work(db);
      });
    try {
      return await this.#connections.run(officeOf(request), attempt, { mustBePatient });
    } catch (error) {
      if (wasPatient || !isLockTimeout(error)) throw error;
      return this.#connected(request, work, true);
    }
  }
}
