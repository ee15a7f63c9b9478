import { sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import { secondsAfter } from '../clock.ts';
import { LIMITS } from '../limits.ts';
import type { RefusalCode } from '../refusal.ts';
import type { OfficeScope, Scope } from '../scope.ts';

const fileUnder = (changeId: unknown) => sql<string>`set_config('deskhand.change', (${changeId})::text, true)`;

/**
 * Records an event and files what follows under it. Undefined for an event that has been seen
 * before; if its first run is still going, this waits for the outcome.
 */
export async function openActivity(
  db: Db,
  entry: { event_key: string | null; at: Date; via: OfficeScope['via'] },
): Promise<number | undefined> {
  const opened = await db
    .insertInto('activity')
    .values(entry)
    .onConflict((conflict) => conflict.columns(['office_id', 'event_key']).doNothing())
    .returning(['id', fileUnder(sql.ref('id')).as('filed')])
    .executeTakeFirst();
  return opened?.id;
}

/** True of previews that nobody answered in time and that still hold a file. It waits for no lock. */
const hasExpiredFile = ({ now }: Scope) => sql<boolean>`person_id in (
  select person_id from confirmations
  where file is not null and asked_at < ${secondsAfter(now, -LIMITS.confirmationMinutes * 60)} for update skip locked)`;

/** Lets this event be handled again, as a refused form is once it has been corrected. */
export async function releaseEvent({ db, changeId }: OfficeScope): Promise<void> {
  await db.updateTable('activity').set({ event_key: null }).where('id', '=', changeId).execute();
}

/** Completes the record of a command, and keeps the actor's undo and redo stacks. */
export async function closeActivity(
  scope: Scope,
  outcome: RefusalCode | 'ok' | 'asked',
  changed: boolean,
): Promise<void> {
  const { db, actor, trail, changeId } = scope;
  const isNewChange = changed && trail.reverts === undefined;
  await db
    .with('emptied_redo', (query) =>
      query
        .updateTable('activity')
        .set({ undo_state: 'dropped' })
        .where(sql.lit(isNewChange))
        .where('actor_id', '=', actor.id)
        .where('undo_state', '=', 'undone'),
    )
    .with('dropped_files', (query) =>
      query.updateTable('confirmations').set({ file: null }).where(hasExpiredFile(scope)),
    )
    .updateTable('activity')
    .set({
      actor_id: actor.id,
      actor_name: actor.name,
      command: trail.command,
      text: trail.text,
      outcome,
      changed,
      reverts_id: changed ? trail.reverts : null,
      ...(isNewChange && {
        undo_state: trail.isFinal ? 'final' : 'done',
        needs: JSON.stringify(trail.needs),
        latest_id: changeId,
      }),
    })
    .where('id', '=', changeId)
    .execute();
}

/**
 * Runs work that is on nobody's undo stack, such as joining or a scheduled run, as a change of its
 * own. It shows in the audit log only if it changed a record.
 */
export async function asSystemChange<T>(
  outer: Omit<OfficeScope, 'changeId'> & { changeId?: number },
  command: string,
  work: (scope: OfficeScope) => Promise<T>,
): Promise<T> {
  const { db, now, via } = outer;
  const { rows } = await sql<{ id: string }>`select ${fileUnder(sql`nextval('activity_id_seq')`)} as id`.execute(db);
  const changeId = Number(rows[0]?.id);
  const result = await work({ ...outer, changeId });
  await sql`
    with logged as (
      insert into activity (id, at, via, actor_name, command, changed) overriding system value
      select ${changeId}, ${now}, ${via}, 'Deskhand', ${command}, true
      where exists (select from journal where change_id = ${changeId}))
    select ${fileUnder(outer.changeId ?? '')}`.execute(db);
  return result;
}
