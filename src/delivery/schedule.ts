import { type CompiledQuery, type RawBuilder, sql } from 'kysely';
import { isDeadlock, isLockTimeout, isUnreachable } from '../../db/errors.ts';
import type { RecordTable, Row } from '../../db/tables/index.ts';
import type { Feature, ScheduledJob } from '../engine/declare/feature.ts';
import type { Engine } from '../engine/engine.ts';
import { secondsAfter } from '../engine/host/clock.ts';
import { asSystemChange } from '../engine/journal/activity.ts';
import { featureKey } from '../engine/office/core-settings.ts';
import { inOffice } from '../engine/office/in-office.ts';
import type { OfficeScope } from '../engine/run/scope.ts';

/** An office with more due than this gets its next turn after the others have had theirs. */
const ROWS_A_TURN = { singly: 50, together: 250 };
const SECONDS_AFTER_FAULT = 60;

interface Entry {
  feature: Feature;
  job: ScheduledJob;
}

/**
 * One process at a time fires an office's records, so that their messages are queued in order. The turn
 * is given up sooner than wait for a long command, and taken away from a process that has frozen.
 */
async function claimTurn({ db, office }: OfficeScope): Promise<boolean> {
  const { rows } = await sql<{ is_ours: boolean }>`
    select pg_try_advisory_xact_lock(hashtext('deskhand schedule'), ${office.id}) as is_ours,
      set_config('idle_in_transaction_session_timeout', '30s', true)`.execute(db);
  return rows[0]?.is_ours === true;
}

/** Fires what is due. It reads the records themselves, so undo and restore need no special handling. */
export class Schedule {
  readonly #engine: Engine;
  readonly #entries: Entry[];
  /** Rows whose firing threw, with the time of their next try. One such row must not stop its office. */
  readonly #faulty = new Map<string, Date>();
  /** It is asked twice a second, and changes only while rows are set aside. */
  #usualSearch: CompiledQuery<{ at: Date | null }> | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#entries = engine.registry.features.flatMap((feature) =>
      (feature.scheduledJobs ?? []).map((job) => ({ feature, job })),
    );
  }

  /** The earliest moment at which anything is due, in any office. It may be past. */
  async nextDue(): Promise<Date | undefined> {
    if (this.#faulty.size === 0) this.#usualSearch ??= this.#searchForNext();
    const search = (this.#faulty.size === 0 && this.#usualSearch) || this.#searchForNext();
    return (await this.#engine.database.kysely.executeQuery(search)).rows[0]?.at ?? undefined;
  }

  #searchForNext(): CompiledQuery<{ at: Date | null }> {
    const earliest = this.#entries.map((entry) => {
      const due = sql.ref(entry.job.due);
      return sql`(select ${due} from ${this.#waiting(entry)} and ${due} is not null order by ${due} limit 1)`;
    });
    const query = sql<{ at: Date | null }>`select least(${sql.join([sql`null::timestamptz`, ...earliest])}) as at`;
    return query.compile(this.#engine.database.kysely);
  }

  /** Gives each office with something due one turn. Returns how many rows were dealt with. */
  async fireDue(): Promise<number> {
    const now = this.#engine.clock.now();
    const searches = this.#entries.map(
      (entry, index) => sql`
        select distinct ${sql.lit(index)} as entry, office_id from ${this.#waiting(entry)}
        and ${sql.ref(entry.job.due)} <= ${now}`,
    );
    if (searches.length === 0) return 0;
    const query = sql<{ entry: number; office_id: number }>`${sql.join(searches, sql` union all `)} order by 1, 2`;
    let fired = 0;
    for (const { entry, office_id } of (await query.execute(this.#engine.database.kysely)).rows) {
      fired += await this.#takeTurn(this.#entries[entry] as Entry, office_id);
    }
    return fired;
  }

  async #takeTurn(entry: Entry, officeId: number, { isSingly = false } = {}): Promise<number> {
    const { table, fire } = entry.job;
    const fireAll = isSingly ? undefined : entry.job.fireAll;
    let firing: number | undefined;
    try {
      return await inOffice(
        this.#engine,
        officeId,
        (office) =>
          asSystemChange(office, entry.feature.name, async (scope) => {
            if (!(await claimTurn(scope))) return 0;
            const rows = await this.#lockDue(entry, ROWS_A_TURN[fireAll ? 'together' : 'singly'], scope);
            if (fireAll) await fireAll(rows, scope);
            else {
              for (const row of rows) {
                firing = row.id;
                await fire(row, scope);
              }
            }
            return rows.length;
          }),
        { isImpatient: true },
      );
    } catch (error) {
      if (isLockTimeout(error) || isDeadlock(error)) return 0;
      if (isUnreachable(error)) throw error;
      // One at a time, the row at fault will show.
      if (fireAll) return this.#takeTurn(entry, officeId, { isSingly: true });
      if (firing === undefined) throw error;
      this.#engine.log.error({ error, table, office: officeId, row: firing }, 'A due record could not be fired');
      this.#faulty.set(`${table} ${officeId} ${firing}`, secondsAfter(this.#engine.clock.now(), SECONDS_AFTER_FAULT));
      return 1;
    }
  }

  async #lockDue(entry: Entry, most: number, { db, now }: OfficeScope): Promise<Row<RecordTable>[]> {
    const due = sql.ref(entry.job.due);
    const { rows } = await sql<Row<RecordTable>>`
      select * from ${this.#waiting(entry)} and ${due} <= ${now}
      order by ${due}, id limit ${sql.lit(most)} for no key update skip locked`.execute(db);
    return rows;
  }

  /** The table, and a `where` for its rows that may fire: their feature is on, and they are not set aside. */
  #waiting({ feature, job: { table } }: Entry): RawBuilder<unknown> {
    for (const [key, until] of this.#faulty) if (until <= this.#engine.clock.now()) this.#faulty.delete(key);
    const setAside = [...this.#faulty.keys()];
    return sql`${sql.table(table)}
      where office_id not in (select office_id from settings where key = ${featureKey(feature.name)} and value = 'false')
      and ${setAside.length === 0 ? true : sql`concat_ws(' ', ${sql.lit(table)}, office_id, id) <> all(${setAside})`}`;
  }
}
