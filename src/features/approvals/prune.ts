import { sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import type { Flow } from './flow.ts';

/** Forgets who was asked about a request that no longer waits, once the outbox has no card left to rewrite. */
export async function pruneCards(flows: readonly Flow[], db: Db, most: number): Promise<number> {
  const pending = flows.map(
    ({ kind }) => sql`select ${kind.table} || ':' || id from ${sql.table(kind.table)} where status = 'pending'`,
  );
  const { numAffectedRows } = await sql`
    delete from approval_cards where ctid = any(array(
      select ctid from approval_cards as asked
      where not exists (select from outbox where topic = asked.topic)
        and not exists (select from (${sql.join(pending, sql` union all `)}) as pending (topic) where topic = asked.topic)
      limit ${most}))`.execute(db);
  return Number(numAffectedRows);
}
