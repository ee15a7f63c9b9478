import { occurrencesAfter } from '../../src/values/time/schedule.ts';
import { inZone } from '../../src/values/time/zone.ts';

/** Wednesday 6 January 2027, 10:15 in Berlin. */
export const reading = {
  now: new Date('2027-01-06T09:15:00Z'),
  zone: 'Europe/Berlin',
  dateOrder: 'dmy',
  workdays: [1, 2, 3, 4, 5],
} as const;

/** The rows of a table written as `phrase => answer`, one to a line. */
export const table = (text) =>
  text
    .trim()
    .split('\n')
    .map((row) => row.split('=>').map((cell) => cell.trim()));

/** The next times on Berlin's clock, without the year where it is 2027 and without zero seconds. */
export const nextTimes = (schedule, count = 1) =>
  occurrencesAfter(schedule, reading.now, count)
    .map((at) => inZone(at, reading.zone).toPlainDateTime().toString())
    .map((at) => at.replace(/^2027-|:00$/g, '').replace('T', ' '))
    .join(', ');
