import type { Scope } from '../../engine/index.ts';
import { LONGEST_HOLIDAY } from '../../files/layouts/holiday-list.ts';
import { type Table, type TableRow, textOf } from '../../files/table.ts';
import type { ImportProfile } from '../../records/index.ts';
import { attempt } from '../../values/parse-error.ts';
import { addDays, eachDay } from '../../values/time/day-list.ts';
import { readWhen } from '../../values/time/read-when.ts';
import { endOfDay, occurrencesBetween, startOfDay } from '../../values/time/series.ts';
import { dayAt, inZone } from '../../values/time/zone.ts';

const DAY = /^\d{4}-\d\d-\d\d$/;

/** A holiday is one date, so a series gives those of two years: this one and the next, or its own first two. */
function startsOf(when: string, { exceptions = [] }: TableRow, { reading, zone }: Scope): string[] {
  if (DAY.test(when)) return [when];
  const { schedule } = readWhen(when, reading, { allowPast: true });
  const year = Math.max(...[reading.now, new Date(schedule.start)].map((at) => inZone(at, zone).year));
  const [from, to] = [startOfDay(`${year}-01-01`, schedule.zone), endOfDay(`${year + 1}-12-31`, schedule.zone)];
  return occurrencesBetween(schedule, new Date(+from - 1), to)
    .map((at) => dayAt(at, schedule.zone))
    .flatMap((day) => {
      const exception = exceptions.findLast(({ original }) => original === day);
      return exception ? (exception.movedTo ?? []) : day;
    });
}

function daysOfEvents(events: Table, scope: Scope): Table {
  const rows = events.rows.flatMap((row): TableRow[] => {
    const cell = (header: string): string => textOf(row.cells[events.headers.indexOf(header)]);
    const [name, when, days] = [cell('title'), cell('when'), Number(cell('end').match(/^(\d+) days$/)?.[1] ?? 1)];
    const unread = { ...row, cells: [name, when] };
    if (row.aside || row.fault) return [unread];
    // Google's calendars of public holidays also hold days on which everyone works.
    if (/^Observance\b/.test(cell('description'))) return [{ ...unread, aside: 'it is only an observance' }];
    if (cell('private')) return [{ ...unread, aside: 'it is private, and everyone sees a holiday' }];
    if (/\d:\d\d/.test(when)) return [{ ...unread, aside: 'it is not an all-day event' }];
    if (days > LONGEST_HOLIDAY) return [{ ...unread, fault: `it lasts more than ${LONGEST_HOLIDAY} days` }];
    const starts = attempt(() => startsOf(when, row, scope));
    if (!starts) return [{ ...unread, fault: 'its repeat cannot be read' }];
    if (starts.length === 0) return [{ ...unread, aside: 'it does not fall in this year or the next' }];
    return starts
      .flatMap((from) => eachDay({ from, to: addDays(from, days - 1) }))
      .map((date) => ({ number: row.number, cells: [name, date] }));
  });
  return { name: events.name, headers: ['name', 'date'], rows };
}

export const holidayProfile: ImportProfile = {
  headers: {
    name: ['Name', 'Holiday', 'Holiday name', 'Public holiday', 'Title', 'Subject', 'Occasion', 'Description'],
    date: ['Holiday date', 'Start date'],
    half: ['Half day'],
  },
  fromCalendar: (events, scope) => (events.headers.includes('when') ? daysOfEvents(events, scope) : events),
};
