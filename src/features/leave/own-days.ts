import { sql } from 'kysely';
import type { Row } from '../../../db/tables/index.ts';
import { refuseSelfDealing } from '../../engine/access/holders.ts';
import { rowOf, touches } from '../../engine/journal/effects.ts';
import type { Watcher } from '../../engine/journal/watchers.ts';
import type { Scope } from '../../engine/scope.ts';
import type { Day } from '../../values/time/reading.ts';
import { dayAt } from '../../values/time/zone.ts';
import { takenParts } from './counting.ts';
import { isLive } from './ledgers.ts';
import { leaveApprove, leaveManage } from './permissions.ts';
import { needsApproval } from './prepare.ts';

type Request = Row<'leave_requests'>;

/** The days that are taken: the past ones of approved leave, which stay so if its owner puts it up for approval again. */
async function daysTaken({ id, status, dates }: Request, { db, actor, now, zone }: Scope): Promise<Day[]> {
  const past = dates.filter((day) => day < dayAt(now, zone));
  if (status === 'approved' || past.length === 0) return past;
  const { rows } = await sql<{ at: Date; actor_id: number | null; dates: Day[] }>`
    select at, actor_id, before -> 'dates' as dates from journal join activity on activity.id = change_id
    where table_name = 'leave_requests' and row_id = ${id} and before ->> 'status' = 'approved'
    order by journal.id desc limit 1`.execute(db);
  const [reopening] = rows;
  if (reopening?.actor_id !== actor.id) return [];
  return past.filter((day) => day < dayAt(reopening.at, zone) && reopening.dates.includes(day));
}

/** Giving oneself back days that are already taken, or changing one's own allowance, is self-dealing. */
export const noDaysForOneself: Watcher = {
  tables: ['leave_requests', 'leave_adjustments'],
  async after(change, scope) {
    const { actor } = scope;
    if (
      change.on('leave_adjustments').some((effect) => rowOf(effect).person_id === actor.id && touches(effect, 'days'))
    )
      await refuseSelfDealing(scope, leaveManage, 'adjust your own leave');

    for (const { before, after } of change.on('leave_requests')) {
      if (before?.person_id !== actor.id || !isLive(before)) continue;
      const stands = (day: Day): boolean =>
        after?.type === before.type &&
        isLive(after) &&
        after.dates.includes(day) &&
        takenParts(after, day).length >= takenParts(before, day).length;
      if ((await daysTaken(before, scope)).every(stands) || !(await needsApproval(before, scope))) continue;
      await refuseSelfDealing(scope, leaveApprove, 'give yourself back leave that you have taken');
    }
  },
};
