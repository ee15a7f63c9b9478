import { sql } from 'kysely';
import { authorise } from '../../engine/access/authorise.ts';
import { refuseSelfDealing } from '../../engine/access/holders.ts';
import { touches } from '../../engine/journal/effects.ts';
import type { Watcher } from '../../engine/journal/watchers.ts';
import { lockRule } from '../../engine/office/enter.ts';
import { Refusal } from '../../engine/refusal.ts';
import { code, line } from '../../engine/reply/spans.ts';
import { payManage } from './permissions.ts';

/** An undo may bring back what was so before, and an import may bring a leaver along with their reports. */
const managersAreOnTheStaff: Watcher = {
  tables: ['people'],
  async after(change, { db, changeId }) {
    const named = change.on('people').flatMap((effect) => {
      const { after } = effect;
      return after?.manager_id && !after.archived && touches(effect, 'manager_id') ? [after.manager_id] : [];
    });
    if (named.length === 0 || change.isReversal) return;
    const { rows } = await sql<{ name: string; archived: boolean }>`
      select name, archived from people
      where id = any(${named}) and (kind <> 'staff' or archived and not exists (
        select from journal
        where table_name = 'people' and row_id = people.id and change_id = ${changeId} and before is null))
      limit 1`.execute(db);
    const [unfit] = rows;
    if (!unfit) return;
    throw new Refusal(
      'invalid',
      `${unfit.name} is ${unfit.archived ? 'archived' : 'a contact'}, and so cannot be a manager.`,
    );
  },
};

const managersStayAbove: Watcher = {
  tables: ['people'],
  async after(change, { db }) {
    const placed = change.on('people').filter((effect) => effect.after?.manager_id && touches(effect, 'manager_id'));
    // Someone new is in no loop unless this change also puts somebody under them.
    const managers = new Set(placed.map(({ after }) => after?.manager_id));
    const moved = placed.filter(({ id, before }) => before || managers.has(id));
    if (moved.length === 0) return;
    await lockRule(db, 'managers');
    const { rows } = await sql<{ name: string }>`
      select name from people
      where id = any(${moved.map(({ id }) => id)}) and id in (select managers_of(people.id)) limit 1`.execute(db);
    if (rows[0])
      throw new Refusal(
        'conflict',
        `A manager chain cannot loop, and that would put ${rows[0].name} above themselves.`,
      );
  },
};

const noPromotingOneself: Watcher = {
  tables: ['people'],
  async after(change, scope) {
    const { actor, db, registry } = scope;
    const managerial = registry.permissions.filter(({ roles }) => roles.includes('manager'));
    const moves = change.on('people').flatMap((effect) => {
      const { before, after } = effect;
      const isMove = after?.manager_id && after.id !== actor.id && touches(effect, 'manager_id');
      // A new colleague may be put anywhere in the chain, short of directly under the one who adds them.
      return isMove && (before || after.manager_id === actor.id)
        ? [{ was: before?.manager_id ?? null, is: after.manager_id }]
        : [];
    });
    if (moves.length === 0 || managerial.every((permission) => actor.holds(permission))) return;

    const isActorOrBelow = (id: string) =>
      sql`(${sql.ref(id)} = ${actor.id} or ${actor.id} in (select managers_of(${sql.ref(id)})))`;
    const { rows } = await sql`
      select from jsonb_to_recordset(${JSON.stringify(moves)}) as move (was integer, "is" integer)
      where ${isActorOrBelow('is')} and ${isActorOrBelow('was')} is not true limit 1`.execute(db);
    const gained = rows.length > 0 && managerial.find((permission) => !actor.holds(permission));
    if (!gained) return;
    throw new Refusal(
      'denied',
      line`That would put you above them and give you ${code(gained.name)} over them. Ask an admin to do it.`,
    );
  },
};

const noPayingOneself: Watcher = {
  tables: ['people'],
  async after(change, scope) {
    const own = change.on('people').find(({ id }) => id === scope.actor.id);
    if (!own?.after || !touches(own, 'salary', 'bonus', 'bonus_month')) return;
    authorise(scope, payManage);
    await refuseSelfDealing(scope, payManage, 'change your own pay');
  },
};

export const peopleRules = [managersAreOnTheStaff, managersStayAbove, noPromotingOneself, noPayingOneself];
