import { setTimeout as sleep } from 'node:timers/promises';
import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../db/connect.ts';
import { isUnreachable } from '../../db/errors.ts';
import type { Receipt } from '../../db/tables/delivery.ts';
import type { Row } from '../../db/tables/index.ts';

/** How long a platform call may take. Couriers must give up by then. */
export const CALL_TIMEOUT_MS = 10_000;
/** Longer than a call, so that no post is still in the air when another process takes over. */
const LEASE_SECONDS = 20;
/** A lease as new as this outlasts a call without being renewed. */
const FRESH_MS = 1_000;
const RECONNECT_MS = 250;

// Leases and retries go by the database's clock: it is the one that all processes share.
const inSeconds = (seconds: number): RawBuilder<Date> => sql`clock_timestamp() + make_interval(secs => ${seconds})`;

/** Another process has taken the letter over, or it was erased. */
export class LeaseLost extends Error {}

/** The right to send one letter. It runs out by itself if this process dies. */
export class Lease {
  readonly letter: Row<'outbox'>;
  readonly workspaceId: string | undefined;
  readonly #database: Database;
  readonly #askedAt: number;
  #receipt: Receipt | null;
  #isPosting = false;

  private constructor(database: Database, letter: Row<'outbox'>, workspaceId: string | undefined, askedAt: number) {
    this.#askedAt = askedAt;
    this.letter = letter;
    this.workspaceId = workspaceId;
    this.#database = database;
    this.#receipt = letter.receipt;
  }

  /**
   * Leases the lane's oldest letter, unless it must wait or is in other hands. The lane is checked again on the
   * locked row: a link may just have moved it to an office whose workspace this statement cannot see yet.
   */
  static async take(database: Database, lane: string): Promise<{ lease?: Lease; isEmpty: boolean }> {
    const askedAt = performance.now();
    const { rows } = await sql<Row<'outbox'> & { workspace_id: string | null }>`
      with head as (select id from outbox where lane = ${lane} and state in ('queued', 'sending') order by id limit 1),
      taken as (
        update outbox set state = 'sending', attempts = attempts + 1, not_before = ${inSeconds(LEASE_SECONDS)},
          unsure_since = case when state = 'sending' then coalesce(unsure_since, not_before - make_interval(secs => ${LEASE_SECONDS})) else unsure_since end
        where id = (select id from head) and lane = ${lane} and state in ('queued', 'sending')
          and (not_before is null or not_before <= clock_timestamp())
        returning *)
      select taken.*, workspaces.external_id as workspace_id
      from head left join taken using (id) left join workspaces using (office_id, platform)`.execute(database.kysely);
    const [row] = rows;
    if (!row?.id) return { isEmpty: !row };
    const { workspace_id, ...letter } = row;
    return { lease: new Lease(database, letter, workspace_id ?? undefined, askedAt), isEmpty: false };
  }

  /** Makes sure that the lease is still ours, and will outlast a call. */
  renew(): Promise<void> {
    return this.#update(sql`not_before = ${inSeconds(LEASE_SECONDS)}`);
  }

  /** Renews the lease, and saves the parts that have landed. */
  async beforePosting(receipt: Receipt): Promise<void> {
    if (receipt.ids.length > 0 || performance.now() - this.#askedAt > FRESH_MS)
      await this.#update(sql`not_before = ${inSeconds(LEASE_SECONDS)}, receipt = ${JSON.stringify(receipt)}`);
    this.#isPosting = true;
  }

  landed(receipt: Receipt): void {
    this.#receipt = receipt;
    this.#isPosting = false;
  }

  /** Only this process knows that the letter has landed, so it waits out a restart of the database to say so. */
  async finish(receipt: Receipt | null): Promise<void> {
    const giveUpAt = performance.now() + LEASE_SECONDS * 1000;
    for (;;) {
      try {
        return await this.#update(
          sql`state = 'sent', not_before = null, receipt = ${receipt && JSON.stringify(receipt)}`,
        );
      } catch (error) {
        if (!isUnreachable(error) || performance.now() > giveUpAt) throw error;
        await sleep(RECONNECT_MS);
      }
    }
  }

  /** A failure in the middle of a post leaves it unsure whether the post landed. */
  postpone(seconds: number, { isFailure }: { isFailure: boolean }): Promise<void> {
    const isUnsure = isFailure && this.#isPosting;
    return this.#update(sql`
      state = 'queued', not_before = ${inSeconds(seconds)}, failures = failures + ${Number(isFailure)},
      receipt = ${this.#receipt && JSON.stringify(this.#receipt)},
      unsure_since = coalesce(unsure_since, case when ${isUnsure} then ${inSeconds(-LEASE_SECONDS)} end)`);
  }

  async #update(assignments: RawBuilder<unknown>): Promise<void> {
    const { id, attempts } = this.letter;
    const { numAffectedRows } = await sql`
      update outbox set ${assignments}
      where id = ${id} and attempts = ${attempts} and state = 'sending'`.execute(this.#database.kysely);
    if (!numAffectedRows) throw new LeaseLost();
  }
}
