import { orderAmong } from '../../../files/columns/dates.ts';
import { type Column, looksLikeClock } from '../../../files/columns/profile.ts';
import { anyWord, fold, HINTS, wholly } from '../../../files/columns/vocabulary.ts';
import { dayOf } from '../../../files/layouts/context.ts';
import type { Cell } from '../../../files/table.ts';
import type { DateOrder } from '../../../values/time/reading.ts';
import { dayAt } from '../../../values/time/zone.ts';
import type { Matching } from '../matching.ts';

type Row = { cells: readonly Cell[] };
type Ends = [from: Column, to: Column];

const HALF = anyWord('half halb* demi* medio meio mezza am pm morning afternoon forenoon 半');
const [MORNING, AFTERNOON] = [
  anyWord('am morning first_half vormittag* matin 上午 午前 오전'),
  anyWord('pm afternoon second_half nachmittag* après_midi 下午 午後 오후'),
];
const YES = wholly('yes y true 1 x ja oui sí sim half half_day');
const HOURS = anyWord('hours hour hrs h stunden heures horas ore uren 小时');
const TIME = /(?:^|[T ])(\d\d?):(\d\d)(?::\d\d)? ?([ap]m)?$/i;
/** In minutes. Anything shorter is leave by the hour. */
const HALF_DAY = { least: 180, most: 300 };

function minutesIn(text: string): number | undefined {
  const [, hour, minute, half] = text.match(TIME) ?? [];
  return hour
    ? ((half ? Number(hour) % 12 : Number(hour)) + (/p/i.test(half ?? '') ? 12 : 0)) * 60 + Number(minute)
    : undefined;
}

/** Leave that begins at noon or ends at noon, by a column for each end or a word after each date. Returns whether any does. */
function findHalfEnds(matching: Matching, ends: Ends, usual: DateOrder): boolean {
  const { now, zone } = matching.scope;
  const context = {
    today: dayAt(now, zone),
    order: orderAmong(
      ends.flatMap(({ distinct }) => distinct),
      usual,
    ),
  };
  const saysHalf = (text: string): boolean =>
    !TIME.test(text) && [MORNING, AFTERNOON].some((words) => words.test(fold(text)));
  const [first, last] = [HINTS.start, HINTS.end].map(
    (hint, at) =>
      matching.free.find((column) => column.hints(hint) && (column.hints(HALF) || column.values.some(saysHalf))) ??
      (ends[at]?.values.some(saysHalf) ? ends[at] : undefined),
  );
  if (!first && !last) return false;
  const take = (cells: readonly Cell[]): Cell[] => {
    const [from, to = from] = ends.map((column) => dayOf(column.in({ cells }).replace(/ \D+$/, ''), context));
    const [begins = '', finishes = ''] = [first, last].map((column) => fold(column?.in({ cells }) ?? ''));
    const halves = [
      (YES.test(begins) || AFTERNOON.test(begins)) && `${from} pm`,
      (YES.test(finishes) || MORNING.test(finishes)) && `${to} am`,
    ];
    return from ? halves.filter((half) => half !== false).slice(from === to ? -1 : 0) : [];
  };
  const columns = [first, last].flatMap((column) => (column && !ends.includes(column) ? [column.index] : []));
  matching.fix('half', { field: 'half', columns, take });
  return true;
}

/** Reads from a row how many hours it is for, if the file counts hours. */
function hoursIn({ free, consulted }: Matching): ((row: Row) => number) | undefined {
  const isTaken = (column: Column): boolean => !column.hints(HINTS.balance, HINTS.allowance);
  const saysHours = (text: string): boolean => text.length < 16 && HOURS.test(fold(text));
  const unit = free.find((column) => column.values.some(saysHours));
  const count =
    free.find((column) => column.hints(HOURS) && column.holdsNumbers && isTaken(column)) ??
    (unit &&
      [unit, ...free.filter(({ index }) => index === unit.index - 1)].find((column) =>
        column.mostly((text) => /^-?\d/.test(text)),
      ));
  for (const column of count ? [count, unit ?? count] : []) consulted.add(column.index);
  return (
    count &&
    ((row) => (unit && !saysHours(unit.in(row)) ? 0 : Math.abs(Number.parseFloat(count.in(row).replace(',', '.')))))
  );
}

function findFewHours(matching: Matching, [from, to]: Ends): void {
  const clocks = matching.free.filter((column) => column.mostly(looksLikeClock));
  const [start = from, end = to] = clocks.length === 2 ? clocks : [];
  const hours = hoursIn(matching);
  if (!hours && !start.values.some(minutesIn)) return;
  const lengthOf = (row: Row): number => {
    if (to.in(row) && from.in(row).replace(TIME, '') !== to.in(row).replace(TIME, '')) return Infinity;
    const between = (minutesIn(end.in(row)) ?? 0) - (minutesIn(start.in(row)) ?? Infinity);
    return between > 0 ? between : (hours?.(row) ?? 0) * 60 || Infinity;
  };
  for (const row of matching.table.rows) {
    if (lengthOf(row) < HALF_DAY.least) row.fault ??= 'it is for less than half a day, so ask for it by the hour';
    else if (lengthOf(row) <= HALF_DAY.most) row.remark ??= 'a few hours are taken as half a day';
  }
  const halfOf = (row: Row): string => ((minutesIn(start.in(row)) ?? 0) >= 720 ? 'pm' : 'am');
  matching.fix('half', {
    field: 'half',
    columns: [],
    take: (cells) => (lengthOf({ cells }) <= HALF_DAY.most ? [halfOf({ cells })] : []),
  });
}

/** Finds what makes a day of leave less than whole: a word for a half, its times, or a count of hours. */
export async function findPartDays(matching: Matching, order: DateOrder): Promise<void> {
  for (const column of matching.isMapped('hours') ? [] : matching.columnsFor('hours'))
    if (column.holdsNumbers) matching.assign(column, '');
  const [from = matching.columnsFor('date')[0], to = from] = [
    matching.columnsFor('from')[0],
    matching.columnsFor('to')[0],
  ];
  if (!from || !to || !matching.lacks('half') || findHalfEnds(matching, [from, to], order)) return;
  const mayBeHalves = (column: Column): boolean =>
    column.hints(HALF) || column.values.some((text) => !/\d/.test(text) && HALF.test(fold(text)));
  for (const column of matching.free.filter((one) => one.distinct.length <= 6 && mayBeHalves(one))) {
    if ((await matching.shareRead('half', column)) === 1) return matching.assign(column, 'half');
  }
  if (matching.lacks('hours')) findFewHours(matching, [from, to]);
}
