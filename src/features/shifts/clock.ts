import { command } from '../../engine/command.ts';
import { Refusal } from '../../engine/refusal.ts';
import { note, say } from '../../engine/reply/reply.ts';
import { code, line, strong, type Text, time } from '../../engine/reply/spans.ts';
import type { Scope } from '../../engine/scope.ts';
import { addDays } from '../../values/time/day-list.ts';
import { formatDayWithWeekday } from '../../values/time/format.ts';
import type { Day } from '../../values/time/reading.ts';
import { dayAt } from '../../values/time/zone.ts';
import { approvedBy } from '../approvals/index.ts';
import { shiftsBetween } from './duties.ts';
import { LONGEST_OPEN_HOURS, minutesOf, type Session, stateOf, timesOf } from './hours.ts';
import { dueMinutes } from './sessions.ts';
import { formatMinutes, instantsOf } from './times.ts';
import { recordOfSession } from './timesheet.ts';

/** Someone's sessions that have begun and not ended, newest first. */
export async function unfinished({ db }: Scope, personId: number): Promise<Session[]> {
  const rows = await db
    .selectFrom('work_sessions')
    .selectAll()
    .where('person_id', '=', personId)
    .where('clocked_out', 'is', null)
    .orderBy('date', 'desc')
    .orderBy('id', 'desc')
    .forNoKeyUpdate()
    .execute();
  return rows.filter((session) => timesOf(session).start && !timesOf(session).end);
}

const leftOpen = ({ date }: Session): Text =>
  line`Your session of ${formatDayWithWeekday(date)} was left open over ${LONGEST_OPEN_HOURS} hours, so it is flagged and not counted. Say when it ended: ${code(`clock fix date:${date} out:17:00`)}`;

/** Someone who clocks in after midnight, during a night shift, is still on the day that it began. */
async function workDay(scope: Scope): Promise<Day> {
  const { now, zone, actor } = scope;
  const today = dayAt(now, zone);
  const yesterday = addDays(today, -1);
  const [duty] = await shiftsBetween(scope, { from: yesterday, to: yesterday }, [actor.id]);
  const end = duty && instantsOf(duty, yesterday, zone)?.end;
  return end && now < end ? yesterday : today;
}

const clockIn = command({
  name: 'clock in',
  summary: 'Start work',
  examples: ['clock in'],
  permission: 'member',
  async run(_, scope) {
    const { db, actor, now, zone } = scope;
    const earlier = await unfinished(scope, actor.id);
    const open = earlier.find((session) => stateOf(session, now) === 'open');
    if (open)
      throw new Refusal(
        'conflict',
        line`You are clocked in already, since ${time(timesOf(open).start as Date, zone)}.`,
      );

    const date = await workDay(scope);
    const due_minutes = await dueMinutes(actor.id, date, zone, scope);
    const session = await db
      .insertInto('work_sessions')
      .values({ person_id: actor.id, date, zone, due_minutes, clocked_in: now, ...approvedBy(null) })
      .returningAll()
      .executeTakeFirstOrThrow();
    const forgotten = earlier.find(({ status }) => status !== 'pending');
    return {
      blocks: [say`Clocked in at ${time(now, zone)}.`, ...(forgotten ? [note`${leftOpen(forgotten)}`] : [])],
      data: { records: [recordOfSession(session, now)], total: 1 },
    };
  },
});

const clockOut = command({
  name: 'clock out',
  summary: 'Finish work',
  examples: ['clock out'],
  permission: 'member',
  async run(_, scope) {
    const { db, actor, now, zone } = scope;
    const earlier = await unfinished(scope, actor.id);
    const open = earlier.find((session) => stateOf(session, now) === 'open');
    if (!open)
      throw new Refusal(
        'conflict',
        earlier[0] ? leftOpen(earlier[0]) : line`You are not clocked in. To start, type ${code('clock in')}.`,
      );
    await db.updateTable('work_sessions').set({ clocked_out: now }).where('id', '=', open.id).execute();
    const session = { ...open, clocked_out: now };
    return {
      blocks: [say`Clocked out at ${time(now, zone)}, after ${strong(formatMinutes(minutesOf(session)))}.`],
      data: { records: [recordOfSession(session, now)], total: 1 },
    };
  },
});

export const clockCommands = [clockIn, clockOut];
