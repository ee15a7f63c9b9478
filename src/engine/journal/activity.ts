import { sql } from 'kysely';
import { withNext } from '../../../db/together.ts';
import { stateOf } from '../run/command-run.ts';
import type { RefusalCode } from '../run/refusal.ts';
import type { OfficeScope, Scope } from '../run/scope.ts';

const fileUnder = (changeId: unknown) => sql<string>`set_config('deskhand.change', (${changeId})::text, true)`;

/** Records a command that came by no platform, and files what follows under it. */
export async function openActivity({ db, now, via }: Pick<OfficeScope, 'db' | 'now' | 'via'>): Promise<number> {
  const { rows } = await sql<{ id: number }>`
    insert into activity (at, via) values (${now}, ${via}) returning id, ${fileUnder(sql`id`)}`.execute(db);
  return rows[0]?.id as number;
}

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
  const { db, actor, changeId } = scope;
  const state = stateOf(scope);
  const isNewChange = changed && state.reverts === undefined;
  const emptyRedo = sql`
    with dropped as (update activity set undo_state = 'dropped' where actor_id = ${actor.id} and undo_state = 'undone')`;
  const pushOntoStack = sql`,
    undo_state = ${state.isFinal ? 'final' : 'done'}, needs = ${JSON.stringify(state.needs)}, latest_id = id`;
  await withNext(
    db,
    sql`
    ${isNewChange ? emptyRedo : sql``}
    update activity set actor_id = ${actor.id}, actor_name = ${actor.name}, command = ${state.command},
      about = ${state.about.size > 0 ? [...state.about] : null},
      guessed = ${state.guess ? true : null}, text = ${state.text}, outcome = ${outcome}, changed = ${changed}, reverts_id = ${(changed && state.reverts) || null}
      ${isNewChange ? pushOntoStack : sql``}
    where id = ${changeId}`,
  );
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
