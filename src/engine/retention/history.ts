import { sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import { lockRule, shareRule } from '../office/enter.ts';

const RULE = 'journal';

/** Undo reads a change several times, and must find all of it each time. */
export const keepJournal = (db: Db): Promise<void> => shareRule(db, RULE);

/**
 * Deletes the oldest commands, each with all of its journal, and returns how many. Because the oldest go
 * first, a change that can still be undone has every later change on record.
 */
export async function pruneHistory(db: Db, before: Date, most: number): Promise<number> {
  const isOld = sql`at < ${before}`;
  if ((await sql`select from activity where ${isOld} limit 1`.execute(db)).rows.length === 0) return 0;
  await lockRule(db, RULE);
  const { rows } = await sql<{ count: number }>`
    with commands as (
      delete from activity where id = any(array(select id from activity where ${isOld} order by at, id limit ${most}))
      returning id),
    entries as (delete from journal where change_id = any(array(select id from commands)))
    select count(*) from commands`.execute(db);
  return rows[0]?.count ?? 0;
}
