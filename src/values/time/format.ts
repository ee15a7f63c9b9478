import { Temporal } from 'temporal-polyfill';
import type { Day } from './reading.ts';
import { WEEKDAYS } from './weekdays.ts';
import { inZone } from './zone.ts';

export const MONTHS = [
  ...['January', 'February', 'March', 'April', 'May', 'June'],
  ...['July', 'August', 'September', 'October', 'November', 'December'],
] as const;

/** `1 March 2027`. */
export function formatDay(day: Day): string {
  const date = Temporal.PlainDate.from(day);
  return `${date.day} ${MONTHS[date.month - 1]} ${date.year}`;
}

/** `Mon 1 March 2027`. */
export const formatDayWithWeekday = (day: Day): string =>
  `${WEEKDAYS[Temporal.PlainDate.from(day).dayOfWeek - 1]?.slice(0, 3)} ${formatDay(day)}`;

/** `Mon 1 March 2027, 09:15 Europe/Berlin`. Seconds are shown only where there are some. */
export function formatInstant(instant: Date, zone: string): string {
  const local = inZone(instant, zone);
  const time = local.toPlainTime().toString({ smallestUnit: local.second === 0 ? 'minute' : 'second' });
  return `${formatDayWithWeekday(local.toPlainDate().toString())}, ${time} ${zone}`;
}

/** ISO 8601 in UTC, to the second. */
export const isoInstant = (instant: Date): string => instant.toISOString().replace(/\.\d+Z$/, 'Z');
