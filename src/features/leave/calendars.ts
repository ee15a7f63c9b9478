import { sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import { coreSettings } from '../../engine/office/core-settings.ts';
import type { OfficeScope } from '../../engine/scope.ts';
import { eachDay } from '../../values/time/day-list.ts';
import type { Days } from '../../values/time/days.ts';
import type { Day } from '../../values/time/reading.ts';
import { type Calendar, workedParts } from './counting.ts';

export const isAnyOf = (column: string, ids: readonly number[]) => sql<boolean>`${sql.ref(column)} = any(${ids})`;

/** Each of these people's calendars. The office's week is read afresh, because this change may have set it. */
export async function loadCalendars(db: Db, personIds: readonly number[]): Promise<(personId: number) => Calendar> {
  const setting = await db
    .selectFrom('settings')
    .select('value')
    .where('key', '=', coreSettings.workdays.key)
    .executeTakeFirst();
  const people = await db.selectFrom('people').select(['id', 'workdays']).where(isAnyOf('id', personIds)).execute();
  const past = await db.selectFrom('past_workdays').selectAll().orderBy('replaced_on').execute();
  const rows = await db.selectFrom('holidays').select(['date', 'name', 'half']).execute();

  const { fallback } = coreSettings.workdays;
  const office = {
    current: (setting?.value as number[] | null | undefined) ?? fallback,
    past: past.filter((row) => row.person_id === null).map((row) => ({ ...row, workdays: row.workdays ?? fallback })),
  };
  const holidays = new Map(rows.map((row) => [row.date, row]));
  const weeks = new Map(people.map(({ id, workdays }) => [id, workdays]));
  return (id) => ({
    office,
    holidays,
    own: { current: weeks.get(id) ?? null, past: past.filter((row) => row.person_id === id) },
  });
}

export const loadCalendar = async (db: Db, personId: number): Promise<Calendar> =>
  (await loadCalendars(db, [personId]))(personId);

export interface WorkingDay {
  date: Day;
  /** How much of the day the person works: 0, 0.5 or 1. Leave is not taken off. */
  share: number;
  /** The name of the holiday that falls on it. */
  holiday?: string;
}

/** Every day of a range as it is for one person, by the working week that they had on that day. */
export async function workingDays(
  { db }: Pick<OfficeScope, 'db'>,
  personId: number,
  range: Days,
): Promise<WorkingDay[]> {
  const calendar = await loadCalendar(db, personId);
  return eachDay(range).map((date) => ({
    date,
    share: workedParts(calendar, date).length / 2,
    holiday: calendar.holidays.get(date)?.name,
  }));
}

/** For many people at once: how much of a day each of them works. */
export async function workingShares(
  { db }: Pick<OfficeScope, 'db'>,
  personIds: readonly number[],
): Promise<(personId: number, day: Day) => number> {
  const calendarOf = await loadCalendars(db, personIds);
  return (personId, day) => workedParts(calendarOf(personId), day).length / 2;
}
