import { sql } from 'kysely';
import type { Timetable } from '../../engine/feature.ts';
import { coreSettings } from '../../engine/office/core-settings.ts';
import { officeToday } from '../../engine/office/today.ts';
import { say } from '../../engine/reply/reply.ts';
import { strong } from '../../engine/reply/spans.ts';
import type { OfficeScope } from '../../engine/scope.ts';
import { addDays, weekdayOf } from '../../values/time/day-list.ts';
import { inZone } from '../../values/time/zone.ts';
import { route } from './cards.ts';
import type { Application, Flow } from './flow.ts';

const WORKING_DAYS_TO_WAIT = 2;

/** This time of day, two of the office's working days from now. */
export async function nudgeTime(scope: OfficeScope): Promise<Date> {
  const { db, office, now } = scope;
  const today = officeToday(scope);
  const closed = await db
    .selectFrom('holidays')
    .select('date')
    .where('date', '>', today)
    .where('half', '=', false)
    .execute();
  const workdays = office.get(coreSettings.workdays);
  let days = 0;
  for (let waited = 0; waited < WORKING_DAYS_TO_WAIT; ) {
    const day = addDays(today, ++days);
    if (workdays.includes(weekdayOf(day)) && !closed.some(({ date }) => date === day)) waited++;
  }
  return new Date(inZone(now, office.zone).add({ days }).epochMilliseconds);
}

export async function setNudge({ kind }: Flow, id: number, at: Date | null, { db }: OfficeScope): Promise<void> {
  await sql`update ${sql.table(kind.table)} set nudge_at = ${at} where id = ${id}`.execute(db);
}

/** It runs on the requests' own table and belongs to their feature, so it rests while that is off. */
export const nudges = (flow: Flow): Timetable => ({
  table: flow.kind.table,
  due: 'nudge_at',
  async fire(row, scope) {
    const request = row as unknown as Application;
    await setNudge(flow, request.id, null, scope);
    if (request.status === 'pending')
      await route(flow, request, scope, say`${strong('Still waiting for a decision.')}`);
  },
});
