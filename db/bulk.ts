import { sql } from 'kysely';
import type { Db } from './connect.ts';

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
