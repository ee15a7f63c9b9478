import { sql } from 'kysely';
import { topicOf } from '../../delivery/outbox.ts';
import { managersWith, refuseSelfDealing } from '../../engine/access/holders.ts';
import { rowOf, touches } from '../../engine/journal/effects.ts';
import type { Watcher } from '../../engine/journal/watchers.ts';
import { officeToday } from '../../engine/office/today.ts';
import { Refusal } from '../../engine/refusal.ts';
import { say } from '../../engine/reply/reply.ts';
import { strong } from '../../engine/reply/spans.ts';
import { referenceOf } from '../../records/kind.ts';
import { formatDayList } from '../../values/time/day-list.ts';
import { dayAt } from '../../values/time/zone.ts';
import { noGainByMerging, notify, revertsImport } from '../approvals/index.ts';
import { byPerson, isAnyOf } from '../people/index.ts';
import { loadCalendars } from './calendars.ts';
import { costOf, sharedDays, takenParts } from './counting.ts';
import { summarise } from './flow.ts';
import { leaveRequests } from './kind.ts';
import { isLive, loadPolicies, lockLeave } from './ledgers.ts';
import { noOverdraft } from './overdraft.ts';
import { noNewTermsForOneself } from './own-terms.ts';
import { keepPastWorkdays, replacedWeeks } from './past-workdays.ts';
import { leaveApprove, leaveManage } from './permissions.ts';
import { typesIn } from './policy.ts';
import { needsApproval } from './prepare.ts';

const noOverlap: Watcher = {
  tables: ['leave_requests'],
  async after(change, { db }) {
    const placed = change.on('leave_requests').flatMap(({ after }) => (after && isLive(after) ? [after] : []));
    if (placed.length === 0) return;
    await lockLeave(db);
    const requestsOf = byPerson(
      await db
        .selectFrom('leave_requests')
        .innerJoin('people', 'people.id', 'person_id')
        .select(['leave_requests.id', 'person_id', 'name', 'status', 'dates', 'halves'])
        .where(
          isAnyOf(
            'person_id',
            placed.map((request) => request.person_id),
          ),
        )
        .execute(),
    );
    for (const request of placed) {
      const clash = requestsOf(request.person_id).find(
        (other) => other.id !== request.id && isLive(other) && sharedDays(request, other).length > 0,
      );
      if (!clash) continue;
      const [reference, days] = [referenceOf(leaveRequests, clash.id), formatDayList(sharedDays(request, clash))];
      throw new Refusal(
        'conflict',
        `That overlaps ${reference}: ${clash.name} already has leave ${clash.status} on ${days}.`,
      );
    }
  },
};

/** Undo must neither take a type from under its leave nor bring back leave of a type that is gone. */
const typesExist: Watcher = {
  tables: ['leave_policies', 'leave_requests'],
  async after(change, { db }) {
    if (!change.isReversal) return;
    await lockLeave(db);
    const orphan = await db
      .selectFrom('leave_requests')
      .select('type')
      .where('type', 'not in', typesIn(await loadPolicies(db)))
      .limit(1)
      .executeTakeFirst();
    if (orphan) throw new Refusal('conflict', `That would leave ${orphan.type} leave on record without a policy.`);
  },
};

/** Giving oneself back days that are already taken, or changing one's own allowance, is self-dealing. */
const noDaysForOneself: Watcher = {
  tables: ['leave_requests', 'leave_adjustments'],
  async after(change, scope) {
    const { actor } = scope;
    if (
      change.on('leave_adjustments').some((effect) => rowOf(effect).person_id === actor.id && touches(effect, 'days'))
    )
      await refuseSelfDealing(scope, leaveManage, 'adjust your own leave');

    const today = dayAt(scope.now, scope.zone);
    for (const { before, after } of change.on('leave_requests')) {
      if (before?.person_id !== actor.id || before.status !== 'approved') continue;
      const stands = (day: string): boolean =>
        after?.status === 'approved' &&
        after.type === before.type &&
        after.dates.includes(day) &&
        takenParts(after, day).length >= takenParts(before, day).length;
      if (before.dates.every((day) => day >= today || stands(day)) || !(await needsApproval(before, scope))) continue;
      await refuseSelfDealing(scope, leaveApprove, 'change leave of your own that has begun');
    }
  },
};

/** Keeps each request's `days` true to the holidays and working weeks. */
const recountDays: Watcher = {
  tables: ['leave_requests', 'holidays', 'settings', 'people'],
  async after(change, scope) {
    const { db } = scope;
    const ids = change.on('leave_requests').flatMap(({ after }) => after?.id ?? []);
    const dates = change.on('holidays').flatMap(({ before, after }) => [before?.date ?? [], after?.date ?? []].flat());
    const hasNewWeek = replacedWeeks(change).size > 0;
    if (ids.length + dates.length === 0 && !hasNewWeek) return;
    await lockLeave(db);
    const requests = await db
      .selectFrom('leave_requests')
      .select(['id', 'person_id', 'dates', 'halves', 'days'])
      .where(
        sql<boolean>`id = any(${ids}) or dates && ${dates}::date[] or (${hasNewWeek} and last_day >= ${officeToday(scope)})`,
      )
      .execute();
    const calendarOf = await loadCalendars(
      db,
      requests.map((request) => request.person_id),
    );
    for (const request of requests) {
      const days = costOf(request, calendarOf(request.person_id));
      if (days !== request.days)
        await db.updateTable('leave_requests').set({ days }).where('id', '=', request.id).execute();
    }
  },
};

/** Leave that needs no approval sends no card, but the manager should still know. */
const tellManager: Watcher = {
  tables: ['leave_requests'],
  async after(change, scope) {
    const { actor, db } = scope;
    if (await revertsImport(scope)) return;
    for (const { id, before, after } of change.on('leave_requests')) {
      if (before || after?.person_id !== actor.id || after.status !== 'approved' || after.decider_id) continue;
      const own = await db.selectFrom('people').select('manager_id').where('id', '=', actor.id).executeTakeFirst();
      const manager = (await managersWith(scope, leaveApprove, actor.id)).find((above) => above.id === own?.manager_id);
      const news = say`${strong(actor.name)} has reported ${summarise(after)}. It needs no decision.`;
      if (manager) await notify(scope, manager.id, topicOf('leave_requests', id), [news], 'reported');
    }
  },
};

export const leaveRules = [
  keepPastWorkdays,
  noDaysForOneself,
  noNewTermsForOneself,
  noGainByMerging('leave_adjustments', leaveManage, 'leave adjustments'),
  noOverlap,
  typesExist,
  noOverdraft,
  recountDays,
  tellManager,
];
