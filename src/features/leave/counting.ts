import { weekdayOf } from '../../values/time/day-list.ts';
import type { Day } from '../../values/time/reading.ts';

export type Part = 'am' | 'pm';
const WHOLE_DAY: readonly Part[] = ['am', 'pm'];

/** A working week as it is now, and as it was before each change, oldest first. */
export interface WeekHistory<Week> {
  current: Week;
  past: readonly { replaced_on: Day; workdays: Week }[];
}

/** All that decides when one person works. */
export interface Calendar {
  office: WeekHistory<readonly number[]>;
  /** Null while they follow the office's. */
  own: WeekHistory<readonly number[] | null>;
  holidays: ReadonlyMap<Day, { half: boolean }>;
}

/** The days that a request covers. Its halves are written `2027-03-01 am`. */
export interface Absence {
  dates: readonly Day[];
  halves: readonly string[];
}

const weekOn = <Week>({ current, past }: WeekHistory<Week>, day: Day): Week =>
  (past.find(({ replaced_on }) => day < replaced_on) ?? { workdays: current }).workdays;

/** The halves of the day that the person works. A half holiday takes the afternoon. */
export function workedParts({ office, own, holidays }: Calendar, day: Day): readonly Part[] {
  if (!(weekOn(own, day) ?? weekOn(office, day)).includes(weekdayOf(day))) return [];
  const holiday = holidays.get(day);
  return !holiday ? WHOLE_DAY : holiday.half ? ['am'] : [];
}

/** The halves that an absence takes of one of its days. */
export function takenParts({ halves }: Absence, day: Day): readonly Part[] {
  const half = WHOLE_DAY.find((part) => halves.includes(`${day} ${part}`));
  return half ? [half] : WHOLE_DAY;
}

/** What one of an absence's days costs: 0, 0.5 or 1. */
export const costOn = (absence: Absence, calendar: Calendar, day: Day): number =>
  workedParts(calendar, day).filter((part) => takenParts(absence, day).includes(part)).length / 2;

export const costOf = (absence: Absence, calendar: Calendar): number =>
  absence.dates.reduce((sum, day) => sum + costOn(absence, calendar, day), 0);

/** The days that both take. A morning and an afternoon do not clash. */
export function sharedDays(one: Absence, other: Absence): Day[] {
  const theirs = new Set(other.dates);
  return one.dates.filter(
    (day) => theirs.has(day) && takenParts(one, day).some((part) => takenParts(other, day).includes(part)),
  );
}
