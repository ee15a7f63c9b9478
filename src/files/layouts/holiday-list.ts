import { eachDay, lengthOf } from '../../values/time/day-list.ts';
import { choiceOf, Doubt } from '../choices.ts';
import { weekdayNamed } from '../columns/calendar-names.ts';
import { orderAmong } from '../columns/dates.ts';
import { type Column, columnsOf } from '../columns/profile.ts';
import { anyWord, fold, HINTS, wholly } from '../columns/vocabulary.ts';
import type { Table } from '../table.ts';
import { dayOf, type LayoutContext } from './context.ts';
import { withColumns } from './reshape.ts';

export const LONGEST_HOLIDAY = 31;

const ALL = 'all';
const MOST_OFFERED = 12;
const REGION = anyWord(`
  country countries state states province region division canton county land bundesland kanton pays país paese
  provincia estado uf comunidad kraj страна 国家 地区 counties regions provinces subdivision*`);
const EVERYWHERE = wholly('all any national nationwide federal bundesweit nacional alle todos');
const IS_OFF = anyWord('is_holiday holiday is_off* off_day day_off non_working 是否放假');
const NO = wholly('no n false 0 否');
const OBSERVED = anyWord('observance*');
const WORKED = wholly('work_day working_day season not_a_public_holiday 补班 補班 补行上班日 補行上班日');

const placesIn = (text: string): string[] =>
  text
    .split(/[,;|]/)
    .map((place) => place.trim())
    .filter((place) => place && !EVERYWHERE.test(fold(place)));

/** Everyone gets a holiday that has no location, so a list for several countries or states must be narrowed. */
function keepOnePlace(table: Table, columns: Column[], only: readonly string[]): void {
  const wanted = only.map(fold);
  for (const column of wanted.includes(ALL) ? [] : columns.filter((one) => one.hints(REGION) && !one.holdsNumbers)) {
    const rows = table.rows.filter(({ aside }) => !aside);
    const places = [...new Set(rows.flatMap((row) => placesIn(column.in(row))))];
    if (new Set(rows.map((row) => column.in(row))).size < 2 || places.length === 0) continue;
    if (!places.some((place) => wanted.includes(fold(place))))
      throw new Doubt(
        `These holidays differ by ${column.label}. Which are the office’s? For another, add only: and its name.`,
        [
          ...places.slice(0, MOST_OFFERED).map((place) => choiceOf(place, 'only', place)),
          choiceOf('All of them', 'only', ALL),
        ],
      );
    for (const row of rows) {
      const own = placesIn(column.in(row));
      if (own.length > 0 && !own.some((place) => wanted.includes(fold(place))))
        row.aside = 'it is another place’s holiday';
    }
  }
}

function setAsideWorkingDays({ rows }: Table, columns: Column[]): void {
  for (const column of columns) {
    const isFlag = column.hints(IS_OFF) && column.distinct.length <= 2;
    const words = isFlag ? [NO] : column.hints(HINTS.type, HINTS.category) ? [WORKED, OBSERVED] : [];
    for (const row of rows)
      if (words.some((word) => word.test(fold(column.in(row))))) row.aside ??= 'it is not a day off';
  }
}

/** A list that has observances is an almanac, and its other sorts of day need not be days off either. */
function keepChosenSorts({ rows }: Table, columns: Column[], only: readonly string[]): void {
  const column = columns.find(
    (one) => one.hints(HINTS.type, HINTS.category) && one.distinct.some((text) => OBSERVED.test(fold(text))),
  );
  const live = rows.filter(({ aside }) => !aside);
  const sorts = [...new Set(live.map((row) => column?.in(row) ?? ''))].filter(Boolean);
  if (!column || sorts.length < 2) return;
  const wanted = only.map(fold);
  const chosen = sorts.filter((sort) => wanted.includes(fold(sort)));
  if (chosen.length === 0 && !wanted.includes(ALL))
    throw new Doubt('Which of these are days off? For several, add only: and the name of each.', [
      ...sorts.slice(0, MOST_OFFERED).map((sort) => choiceOf(sort, 'only', sort)),
      choiceOf('All of them', 'only', ...sorts),
    ]);
  for (const row of chosen.length > 0 ? live : [])
    if (!chosen.includes(column.in(row))) row.aside = 'it is not a day off';
}

function withEachDay(table: Table, [from, to]: [Column, Column], context: LayoutContext): Table {
  const order = orderAmong([...from.distinct, ...to.distinct], context.order);
  return withColumns(table, [from, to], ['date'], (row) => {
    const [first, last] = [from, to].map((column) => dayOf(column.in(row), { ...context, order }));
    if (!first || !to.in(row) || first === last) return [{ cells: [from.in(row)] }];
    if (!last || last < first) return [{ cells: [], fault: 'its last day is no day after its first' }];
    if (lengthOf({ from: first, to: last }) > LONGEST_HOLIDAY)
      return [{ cells: [], fault: `it lasts more than ${LONGEST_HOLIDAY} days` }];
    return eachDay({ from: first, to: last }).map((day) => ({ cells: [day] }));
  });
}

/** A list of holidays with a row for each day that the office has off. */
export function daysOfHolidays(table: Table, only: readonly string[], context: LayoutContext): Table {
  const columns = columnsOf(table);
  setAsideWorkingDays(table, columns);
  keepChosenSorts(table, columns, only);
  keepOnePlace(table, columns, only);
  const days = columns.filter((column) => column.holdsDays);
  const [from, to] = [days.find((column) => !column.hints(HINTS.end)), days.find((column) => column.hints(HINTS.end))];
  const daily = from && to ? withEachDay(table, [from, to], context) : table;
  const isNamed = columns.some(
    (column) => column.values.some((text) => /\p{L}/u.test(text) && !weekdayNamed(text)) && !column.holdsDays,
  );
  if (isNamed || days.length === 0) return daily;
  return withColumns(daily, [], ['name'], () => [
    { cells: ['Holiday'], remark: 'the file gives no name, so it is “Holiday”' },
  ]);
}
