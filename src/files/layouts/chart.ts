import { LIMITS } from '../../engine/in/limits.ts';
import { addDays } from '../../values/time/day-list.ts';
import { type Column, columnsOf, looksLikeClock } from '../columns/profile.ts';
import { anyWord, HINTS } from '../columns/vocabulary.ts';
import { type Table, type TableRow, textOf, tooManyRows } from '../table.ts';
import { dateIn, daysFor, partsOfDay } from './chart-days.ts';
import type { LayoutContext } from './context.ts';
import { hasHours } from './rota-cells.ts';

/** A cell of a chart that has days along one side. */
export interface Square {
  row: TableRow;
  /** What stands along the other side: a person or a shift. */
  label: string;
  date: string;
  text: string;
}

const WEEK = anyWord('week* wk kw woche semaine semana settimana 週 周');

/** `Mon start` stands before `Mon end`. */
const STARTS = /[ _-]+(start|in|from|von|beginn|début|entrada|inicio)([ _]time)?$/i;

const textsOf = ({ cells }: TableRow): string[] => cells.map((cell) => textOf(cell).replace(/\s+/g, ' ').trim());

export const numbersWeeks = (column: Column): boolean =>
  column.hints(WEEK) && !column.hints(HINTS.extra, HINTS.amount) && column.mostly((text) => /^\D*\d\d?$/.test(text));

/** `4 Jan`, or `4/1` under a header that says it is a day. */
export const holdsDaysWithNoYear = (column: Column): boolean =>
  column.mostly((text) => partsOfDay(text)?.month && (/\p{L}/u.test(text) || column.hints(HINTS.day)));

/** How many weeks a row is after the first. */
export function weeksOn(weeks: Column, row: TableRow): number {
  const [own = 0, first = 0] = [weeks.in(row), weeks.values[0] ?? ''].map((text) => Number(text.replace(/\D/g, '')));
  return own - first;
}

function dayPlacesIn(cells: readonly string[]): number[] {
  const placesOf = (isDay: (cell: string) => unknown): number[] =>
    cells.flatMap((cell, at) => (cell && isDay(cell) ? [at] : []));
  const [whole, partial] = [placesOf(dateIn), placesOf(partsOfDay)];
  return whole.length > 1 || partial.length < 2 ? whole : partial;
}

/** Whether a row below the header names days itself. Hours such as `9-5` and `8` do not. */
function namesDays(cells: readonly string[], places: readonly number[]): boolean {
  const texts = places.map((at) => cells[at] ?? '').filter(Boolean);
  const counts = (text: string, at: number): boolean =>
    /^\d+$/.test(text) && (at === 0 || [1, Number(texts[at - 1]) + 1].includes(Number(text)));
  const isDay = (text: string, at: number): boolean =>
    !!dateIn(text) || (!!partsOfDay(text) && (/\p{L}|^\d\d?[./]\d\d?\.?$/u.test(text) || counts(text, at)));
  return texts.length > 1 && new Set(texts).size > Math.min(texts.length - 1, 6) && texts.every(isDay);
}

/** Follows the days down a chart, whose weeks may stand one below another, each with its own header or title. */
class ChartDays {
  readonly #context: LayoutContext;
  #headers: string[];
  #title: string;
  #isInHeader = true;
  #labels = new Set<string>();
  #days: string[] | undefined;
  #last: string | undefined;

  constructor(headers: string[], title: string, context: LayoutContext) {
    this.#headers = headers;
    this.#title = title;
    this.#context = context;
  }

  /** Dates may stand in one row and the names of their days in the next. */
  takeHeader(texts: string[]): void {
    const above = this.#isInHeader ? this.#headers : [];
    this.#headers = texts.map(
      (text, at) => [text, above[at] ?? ''].find(dateIn) ?? `${above[at] ?? ''} ${text}`.trim(),
    );
    this.#begin();
    this.#isInHeader = true;
  }

  takeTitle(title: string): void {
    this.#title = title;
    this.#begin();
  }

  /** Someone who comes again under the same header is in the next week. */
  daysOf({ followsHeader }: TableRow, label: string): string[] {
    if (followsHeader && this.#labels.has(label)) this.#begin();
    this.#isInHeader = false;
    this.#labels.add(label);
    if (this.#days) return this.#days;
    const named = this.#headers.filter(Boolean);
    const days = named.some(dateIn)
      ? named.map((header) => dateIn(header) ?? header)
      : daysFor(named, this.#title, this.#last, this.#context);
    this.#last = days.findLast((day) => /^\d{4}-\d\d-\d\d$/.test(day));
    this.#title = '';
    this.#days = this.#headers.map((header) => (header && days.shift()) || '');
    return this.#days;
  }

  #begin(): void {
    this.#days = undefined;
    this.#labels = new Set();
  }
}

/** Reads from a row whose it is or, where no column names people, which shift it is. */
function labelsIn(columns: Column[], { isPerson }: LayoutContext): (row: TableRow) => string {
  const groups = [
    ...columns.map((column) => [column]),
    ...columns.flatMap((column) =>
      columns.filter(({ index }) => index === column.index + 1).map((other) => [column, other]),
    ),
  ];
  const known = ([one, other]: Column[]): number =>
    one?.cells.filter((text, at) => isPerson(`${text} ${other?.cells[at] ?? ''}`.trim())).length ?? 0;
  const isNamed = ([one]: Column[]): number => Number(one?.hints(HINTS.name, HINTS.person)) + Number(one?.holdsText);
  const [best = []] = groups.toSorted((one, other) => known(other) - known(one) || isNamed(other) - isNamed(one));
  const clocks = known(best) > 0 ? [] : columns.filter((column) => column.mostly(looksLikeClock));
  const read = (some: Column[], row: TableRow, separator: string): string =>
    some.map((column) => column.in(row)).join(separator);
  return (row) =>
    `${read(
      best.filter((column) => !clocks.includes(column)),
      row,
      ' ',
    )} ${read(clocks, row, '-')}`.trim();
}

/** The squares of a chart with a column for each day. Undefined for any other table. */
export function squaresAcross(table: Table, context: LayoutContext): Square[] | undefined {
  const headers = table.headers.map((header) => header.replace(/\s+/g, ' ').replace(STARTS, ''));
  const [second = [], third = []] = table.rows.slice(0, 2).map(textsOf);
  const inSecond = dayPlacesIn(second);
  const isSecondHeader =
    inSecond.length > 2 &&
    third.length > 0 &&
    !second.some(context.isPerson) &&
    namesDays(second, inSecond) &&
    !inSecond.some((at) => dateIn(third[at] ?? ''));
  const places = dayPlacesIn(headers).length > 0 || !isSecondHeader ? dayPlacesIn(headers) : inSecond;
  if (places.length === 0) return undefined;

  const others = columnsOf(table).filter(({ index }) => !places.includes(index));
  const isWeekly = places.every((at) => weekdayOnly(headers[at] ?? ''));
  const week = others.find((column) => isWeekly && column.filled > 0.8 && (column.holdsDays || numbersWeeks(column)));
  const sides = others.filter((column) => column !== week);
  const mayBeShifts = places.length < 3 || places.every((at) => hasHours(headers[at] ?? ''));
  if (sides.length === 0 || (mayBeShifts && sides.some((column) => column.holdsDays || holdsDaysWithNoYear(column))))
    return undefined;

  const labelOf = labelsIn(sides, context);
  // The numbers of the days may stand above their names.
  const above =
    table.titles
      ?.at(-1)
      ?.split(/ +/)
      .filter((word) => /^\d\d?$/.test(word)) ?? [];
  const isNumbered = isWeekly && above.length === places.length;
  const named = places.map((at, place) => `${headers[at] ?? ''} ${isNumbered ? above[place] : ''}`.trim());
  const title = [...(table.titles ?? []), ...headers.filter((_, at) => !places.includes(at)), table.name].join(' ');
  const chart = new ChartDays(
    named.map((header) => (dateIn(header) || partsOfDay(header) ? header : '')),
    title,
    context,
  );
  const squares: Square[] = [];
  for (const row of table.rows.filter(({ aside }) => !aside)) {
    const [cells, label] = [textsOf(row), labelOf(row)];
    const texts = places.map((at) => cells[at] ?? '');
    if (!context.isPerson(label) && namesDays(cells, places)) chart.takeHeader(texts);
    else if (cells.filter(Boolean).length <= 2 && !context.isPerson(label) && dateIn(cells.join(' ').trim()))
      chart.takeTitle(cells.join(' ').trim());
    else if (texts.some(Boolean)) {
      if (week?.holdsDays) chart.takeTitle(`${week.label} ${week.in(row)}`);
      const later = week && !week.holdsDays ? 7 * weeksOn(week, row) : 0;
      const days = chart.daysOf(row, label);
      for (const [place, at] of places.entries()) {
        // A day may have two columns, for its start and its end.
        const end = !places.includes(at + 1) && looksLikeClock(cells[at] ?? '') && cells[at + 1];
        const [date, text = ''] = [days[place], end && looksLikeClock(end) ? `${cells[at]}-${end}` : cells[at]];
        if (date && text) squares.push({ row, label, date: later ? addDays(date, later) : date, text });
      }
      if (squares.length > LIMITS.fileRows) throw tooManyRows();
    }
  }
  return squares;
}

function weekdayOnly(header: string): boolean {
  const parts = partsOfDay(header);
  return !!parts && !parts.date;
}

/** The squares under these columns of a chart with a row for each day. */
export function squaresDown({ rows }: Table, days: Column, columns: readonly Column[]): Square[] {
  if (rows.length * columns.length > LIMITS.fileRows) throw tooManyRows();
  return columns.flatMap((column) =>
    rows.flatMap((row) =>
      column.in(row) && !row.aside ? [{ row, label: column.label, date: days.in(row), text: column.in(row) }] : [],
    ),
  );
}
