import { sql } from 'kysely';
import { isAnyOf } from '../../../db/conditions.ts';
import type { Db } from '../../../db/connect.ts';
import type { Row } from '../../../db/tables/index.ts';
import type { OfficeScope } from '../../engine/index.ts';
import { coreSettings, settingValue } from '../../engine/index.ts';
import type { Sql } from '../../records/index.ts';
import type { Days } from '../../values/time/days.ts';
import type { Day } from '../../values/time/reading.ts';
import type { Location } from '../locations/index.ts';
import { allLocationsSql } from '../locations/index.ts';
import type { Calendar, Site, Week } from './model/calendar.ts';
import { isKeptAt, siteOn, workedParts } from './model/calendar.ts';
import type { History } from './model/history.ts';
import { holdsDay } from './model/years.ts';

/** What an office has set for everyone or by location. */
export interface OfficeFacts {
  week: number[] | null;
  locations: Location[];
  pastWeeks: Row<'past_workdays'>[];
  holidays: Row<'holidays'>[];
  policies: Row<'leave_policies'>[];
  /** The day on which its first person was added. */
  began: Day | null;
}

/** What is set for one person. */
export interface PersonFacts
  extends Pick<
    Row<'people'>,
    'id' | 'name' | 'started' | 'leaving' | 'added_on' | 'workdays' | 'location_id' | 'carries_earlier_years'
  > {
  pastWeeks: Row<'past_workdays'>[];
  pastLocations: Row<'past_locations'>[];
  policies: Row<'leave_policies'>[];
}

const rowsOf = (table: string, condition: Sql): Sql =>
  sql`(select coalesce(json_agg(found order by found.id), '[]') from ${sql.table(table)} as found where ${condition})`;

/** The office's week is read afresh, because this change may have set it. */
export const officeFactsSql = sql<OfficeFacts>`
  select (select value from settings where key = ${coreSettings.workdays.key}) as week,
    ${allLocationsSql} as locations,
    ${rowsOf('past_workdays', sql`person_id is null`)} as "pastWeeks",
    ${rowsOf('holidays', sql`true`)} as holidays,
    ${rowsOf('leave_policies', sql`person_id is null`)} as policies,
    (select added_on from people order by added_on limit 1) as began`;

export const loadOfficeFacts = async (db: Db): Promise<OfficeFacts> =>
  (await officeFactsSql.execute(db)).rows[0] as OfficeFacts;

const THEIRS = sql`found.person_id = people.id`;

export const personFactsSql = (personIds: readonly number[]): Sql<PersonFacts> => sql`
  select id, name, started, leaving, added_on, workdays, location_id, carries_earlier_years,
    ${rowsOf('past_workdays', THEIRS)} as "pastWeeks",
    ${rowsOf('past_locations', THEIRS)} as "pastLocations",
    ${rowsOf('leave_policies', THEIRS)} as policies
  from people where ${isAnyOf('id', personIds)} order by id`;

export const loadPersonFacts = async (db: Db, personIds: readonly number[]): Promise<PersonFacts[]> =>
  (await personFactsSql(personIds).execute(db)).rows;

const historyOf = <R extends { replaced_on: Day }, T>(
  current: T,
  rows: readonly R[],
  pick: (row: R) => T,
): History<T> => ({
  current,
  past: rows
    .map((row) => ({ replaced_on: row.replaced_on, value: pick(row) }))
    .sort((one, other) => one.replaced_on.localeCompare(other.replaced_on)),
});

/** The holidays that are kept at a location, or by those who have none. Of two on one day, the whole one. */
export function holidaysAt({ holidays, locations }: OfficeFacts, locationId: number | null): Map<Day, Row<'holidays'>> {
  const place = locations.find(({ id }) => id === locationId);
  const kept = holidays.filter((holiday) => isKeptAt(holiday, place));
  return new Map(
    kept.sort((one, other) => Number(other.half) - Number(one.half)).map((holiday) => [holiday.date, holiday]),
  );
}

export function calendarsIn(
  office: OfficeFacts,
): (person: Pick<PersonFacts, 'workdays' | 'location_id' | 'pastWeeks' | 'pastLocations'>) => Calendar {
  const pastAt = (id: number | null): Row<'past_workdays'>[] =>
    office.pastWeeks.filter((row) => row.location_id === id);
  const weekOf = (stored: unknown): Week => settingValue(coreSettings.workdays, stored);
  const officeWeek = historyOf(weekOf(office.week), pastAt(null), (row) => weekOf(row.workdays));
  const sites = new Map<number | null, Site>();
  function siteAt(id: number | null): Site {
    const week = office.locations.find((location) => location.id === id)?.workdays ?? null;
    const site = sites.get(id) ?? {
      week: historyOf<Row<'past_workdays'>, Week | null>(week, id === null ? [] : pastAt(id), (row) => row.workdays),
      holidays: holidaysAt(office, id),
    };
    sites.set(id, site);
    return site;
  }
  return (person) => ({
    officeWeek,
    siteAt,
    ownWeek: historyOf(person.workdays, person.pastWeeks, (row) => row.workdays),
    location: historyOf(person.location_id, person.pastLocations, (row) => row.location_id),
  });
}

export async function loadCalendars(db: Db, personIds: readonly number[]): Promise<(personId: number) => Calendar> {
  const calendarOf = calendarsIn(await loadOfficeFacts(db));
  const calendars = new Map((await loadPersonFacts(db, personIds)).map((person) => [person.id, calendarOf(person)]));
  const nobody = { workdays: null, location_id: null, pastWeeks: [], pastLocations: [] };
  return (id) => calendars.get(id) ?? calendarOf(nobody);
}

/** How much of a day each of these people works: 0, 0.5 or 1. Leave is not taken off. */
export async function workingShares(
  { db }: Pick<OfficeScope, 'db'>,
  personIds: readonly number[],
): Promise<(personId: number, day: Day) => number> {
  const calendarOf = await loadCalendars(db, personIds);
  return (personId, day) => workedParts(calendarOf(personId), day).length / 2;
}

export type HolidayAt = (personId: number | null, days: Days) => Row<'holidays'>[];

/** The holidays that each of these people keeps, by where they work on the day. With null, those of the office. */
export async function loadHolidaysKept(db: Db, personIds: readonly number[]): Promise<HolidayAt> {
  const office = await loadOfficeFacts(db);
  const calendarOf = calendarsIn(office);
  const calendars = new Map((await loadPersonFacts(db, personIds)).map((person) => [person.id, calendarOf(person)]));
  const officeWide = holidaysAt(office, null);
  return (personId, days) => {
    const calendar = personId === null ? undefined : calendars.get(personId);
    const keptOn = (day: Day): unknown => (calendar ? siteOn(calendar, day).holidays : officeWide).get(day);
    return office.holidays.filter((holiday) => holdsDay(days, holiday.date) && keptOn(holiday.date) === holiday);
  };
}
