import { type RawBuilder, sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import { type Feature, topicOf } from '../../engine/index.ts';
import { WAS_RECALLED } from './notices.ts';
import { type EventRow, stillAhead, withExceptions } from './occurrences.ts';

/** Its message can no longer be recalled, so it is sure to count as heard. */
const isHeard = (notice: string): RawBuilder<boolean> => sql`not exists (
  select from outbox where id = ${sql.id(notice, 'letter_id')} and state in ('queued', 'sending', 'cancelled'))`;

const IS_SUPERSEDED = sql`exists (
  select from plan_notices as later
  where (later.topic, later.person_id) = (notice.topic, notice.person_id) and later.id > notice.id and ${isHeard('later')})`;

/** To have heard that a thing is off is the same as never to have heard of it. */
const IS_OFF = sql`timing is null and ${isHeard('notice')}`;

const hasRecordIn = (table: 'events' | 'tasks'): RawBuilder<boolean> => sql`(
  split_part(notice.topic, ':', 1) = ${table}
  and exists (select from ${sql.table(table)} where id = split_part(notice.topic, ':', 2)::integer))`;

/** Deleted without a word, as a past event is, and too long ago for an undo. */
const IS_ORPHAN = sql`not ${hasRecordIn('events')} and not ${hasRecordIn('tasks')}
  and not exists (select from outbox where topic = notice.topic)
  and not exists (
    select from journal where table_name = split_part(notice.topic, ':', 1) and row_id = split_part(notice.topic, ':', 2)::integer)`;

/** Oldest first, so that a notice never goes before one that it supersedes. */
async function deleteWhere(db: Db, isSpent: RawBuilder<unknown>, most: number): Promise<number> {
  const { numAffectedRows } = await sql`
    delete from plan_notices where id = any(array(
      select id from plan_notices as notice where ${isSpent} order by id limit ${most}))`.execute(db);
  return Number(numAffectedRows);
}

/** Leaves each person the one notice that a change would be compared with, until the event is history. */
export const pruneNotices: NonNullable<Feature['prune']> = async (outer, { history }, most) => {
  const scope = { ...outer, changeId: 0 };
  const { rows: begun } = await sql<EventRow>`
    select * from events
    where (schedule ->> 'start')::timestamptz < ${history}
      and exists (select from plan_notices where topic = 'events:' || events.id)
      and not exists (select from outbox where topic = 'events:' || events.id)`.execute(scope.db);
  const over = (await withExceptions(begun, scope))
    .filter((event) => stillAhead(event, history).length === 0)
    .map(({ id }) => topicOf('events', id));
  return deleteWhere(
    scope.db,
    sql`${WAS_RECALLED} or ${IS_SUPERSEDED} or (${IS_OFF}) or (${IS_ORPHAN}) or topic = any(${over})`,
    most,
  );
};
