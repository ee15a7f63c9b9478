import { addDays } from '../../values/time/day-list.ts';
import { monthNamed, weekdayNamed } from '../columns/calendar-names.ts';
import { looksLikeDay, orderAmong } from '../columns/dates.ts';
import { type Column, columnsOf } from '../columns/profile.ts';
import { anyWord, HINTS, wholly } from '../columns/vocabulary.ts';
import type { Table } from '../table.ts';
import { numbersWeeks, weeksOn } from './chart.ts';
import { dateIn, daysFor, partsOfDay } from './chart-days.ts';
import { dayOf, type LayoutContext } from './context.ts';
import { withColumns } from './reshape.ts';
import { hasHours } from './rota-cells.ts';

const BETWEEN = /\s+(?:[-–—]|to|till|until|bis|au|al?|até|t\/m|do)\s+|\s*[–—~〜～]\s*|(?<=[./]\d{2,4})-(?=\d+[./])/i;
const BACK = anyWord('return* back resum* rejoin* retour reprise regreso retorno reincorpora* rückkehr rientro');
const PARTS = [
  wholly('year yyyy jahr année año anio ano anno jaar år rok год 年 년'),
  wholly('month mm monat mois mes mese maand månad miesiąc месяц 月 월'),
  wholly('day dd date tag jour día giorno dag dzień день 日 일'),
];

function endsOf(text: string): string[] | undefined {
  const ends = text.split(BETWEEN);
  return ends.length === 2 && ends.every(looksLikeDay) ? ends : undefined;
}

/** A list that gives a first and a last day in one cell, with a column for each. */
export function withEndsApart(table: Table): Table {
  const period = columnsOf(table).find(
    (column) =>
      column.values.some(endsOf) &&
      column.mostly((text) => endsOf(text) || looksLikeDay(text)) &&
      !column.hints(anyWord('pay* year accru* entitle*')),
  );
  if (!period) return table;
  return withColumns(table, [period], ['from', 'to'], (row) => [
    { cells: endsOf(period.in(row)) ?? [period.in(row), period.in(row)] },
  ]);
}

/** A list that gives the day on which someone is back, with the day before it as the last. */
export function withLastDay(table: Table, context: LayoutContext): Table {
  const days = columnsOf(table).filter((column) => column.holdsDays && !column.hints(HINTS.paperwork));
  const back = days.find((column) => column.hints(BACK));
  if (!back || days.length !== 2) return table;
  const order = orderAmong(
    days.flatMap(({ distinct }) => distinct),
    context.order,
  );
  return withColumns(table, [back], ['to'], (row) => {
    const day = dayOf(back.in(row), { ...context, order });
    return [
      { cells: [day ? addDays(day, -1) : back.in(row)], remark: day && `the last day is the one before ${back.label}` },
    ];
  });
}

/** A list with a column each for the year, the month and the day, with one for the date. */
export function withWholeDates(table: Table): Table {
  const columns = columnsOf(table);
  const isPart = (column: Column): boolean => column.mostly((text) => /^\d{1,4}$/.test(text) || monthNamed(text));
  const parts = PARTS.flatMap((name) => columns.find((column) => name.test(column.words) && isPart(column)) ?? []);
  if (parts.length < PARTS.length || columns.some((column) => column.holdsDays)) return table;
  return withColumns(table, parts, ['date'], (row) => [
    { cells: [parts.map((column) => String(monthNamed(column.in(row)) ?? column.in(row)).padStart(2, '0')).join('-')] },
  ]);
}

/** A week's rota that names only weekdays down its side, with their dates. */
export function withDatesOfWeek(table: Table, context: LayoutContext): Table {
  const columns = columnsOf(table);
  const named = columns.find(
    (column) => column.filled > 0.8 && column.mostly(weekdayNamed) && !column.values.some(context.isPerson),
  );
  const hasDays =
    columns.some((column) => column.holdsDays) ||
    table.headers.filter((header) => dateIn(header) || (partsOfDay(header) && !hasHours(header))).length > 1;
  if (!named || hasDays) return table;
  const weekdays = named.values.filter(weekdayNamed);
  const opening =
    weekdays.find((text) => weekdayNamed(text) === 1 && weekdayNamed(weekdays[0] ?? '') !== 7) ?? weekdays[0] ?? '';
  const [first = ''] = daysFor([opening], [...(table.titles ?? []), table.name].join(' '), undefined, context);
  const week = columns.find(numbersWeeks);
  const shifts = columns.filter(
    (column) =>
      column.holdsText &&
      column.mostly(context.isPerson) &&
      !column.hints(HINTS.person, HINTS.name, HINTS.email, HINTS.manager, HINTS.otherPerson),
  );
  const hasRowADay =
    table.headers.some(context.isPerson) ||
    (shifts.length > 1 && weekdays.every((text, at) => text !== weekdays[at - 1]));
  let last = -1;
  return withColumns(table, [named], ['date'], (row) => {
    const weekday = weekdayNamed(named.in(row));
    if (!weekday) return [{ cells: [named.in(row)] }];
    let ahead = (weekday - (weekdayNamed(opening) ?? 1) + 7) % 7;
    if (week) ahead += 7 * weeksOn(week, row);
    else while (hasRowADay && ahead <= last) ahead += 7;
    last = ahead;
    return [{ cells: [addDays(first, ahead)] }];
  });
}
