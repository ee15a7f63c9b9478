import { sql } from 'kysely';
import type { Database, Db } from './connect.ts';

export const MANY_ROWS = 1_000;

/**
 * Tunes the transaction for thousands of rows. Call it before each batch: a foreign key that was planned while
 * its table was small would read the whole table for every row.
 */
export async function expectManyRows(db: Db): Promise<void> {
  await sql`set local gin_pending_list_limit = '4MB'; set local work_mem = '32MB'; discard plans`.execute(db);
}

/** Files what such work has left pending in a table's search index, which every search would have to read. */
export async function flushSearch(db: Db, table: string): Promise<void> {
  await sql`select flush_search(${table})`.execute(db);
}

/** A change of fewer rows leaves the statistics near enough. */
const ROWS_THAT_SKEW = 200;

/**
 * Takes new statistics of the tables that a committed change has filled or emptied. Until autovacuum came round to
 * them, every connection would keep planning for their old size.
 */
export async function refreshStatistics({ kysely }: Database, rowsWritten: ReadonlyMap<string, number>): Promise<void> {
  for (const [table, rows] of rowsWritten) {
    if (rows < ROWS_THAT_SKEW) continue;
    await kysely.transaction().execute(async (db) => {
      await sql`set local lock_timeout = '3s'; set local default_statistics_target = 30; analyze ${sql.table(table)}`.execute(
        db,
      );
    });
  }
}
