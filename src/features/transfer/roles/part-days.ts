import { type Column, looksLikeClock } from '../../../files/columns/profile.ts';
import { anyWord, fold, HINTS } from '../../../files/columns/vocabulary.ts';
import type { Cell } from '../../../files/table.ts';
import type { Matching } from '../matching.ts';

type Row = { cells: readonly Cell[] };

const HALF = anyWord('half halb* demi* medio meio mezza am pm morning afternoon forenoon 半');
const HOURS = anyWord('hours hrs stunden heures horas ore uren');
const TIME = /(?:^|[T ])(\d\d?):(\d\d)(?::\d\d)? ?([ap]m)?$/i;
/** In minutes. Anything shorter is leave by the hour. */
const HALF_DAY = { least: 180, most: 300 };

function minutesIn(text: string): number | undefined {
  const [, hour, minute, half] = text.match(TIME) ?? [];
  return hour
    ? ((half ? Number(hour) % 12 : Number(hour)) + (/p/i.test(half ?? '') ? 12 : 0)) * 60 + Number(minute)
    : undefined;
}

/** Finds what makes a row less than a day: a word for a half, its times, or a count of hours. */
export async function findPartDays(matching: Matching): Promise<void> {
  for (const column of matching.isMapped('hours') ? [] : matching.columnsFor('hours'))
    if (column.holdsNumbers) matching.assign(column, '');
  if (!matching.lacks('half')) return;
  for (const column of matching.free.filter(
    (one) =>
      one.distinct.length <= 6 &&
      (one.hints(HALF) || one.values.some((text) => !/\d/.test(text) && HALF.test(fold(text)))),
  )) {
    if ((await matching.shareRead('half', column)) === 1) return matching.assign(column, 'half');
  }

  const [from = matching.columnsFor('date')[0], to = from] = [
    matching.columnsFor('from')[0],
    matching.columnsFor('to')[0],
  ];
  const clocks = matching.free.filter((column) => column.mostly(looksLikeClock));
  const [start = from, end = to] = clocks.length === 2 ? clocks : [];
  const count = matching.free.find(
    (column) => column.hints(HOURS) && column.holdsNumbers && !column.hints(HINTS.balance, HINTS.allowance),
  );
  if (!from || !to || !start || !end || !matching.lacks('hours') || !(count || start.values.some(minutesIn))) return;
  const dayIn = (column: Column, row: Row): string => column.in(row).replace(TIME, '');
  const lengthOf = (row: Row): number => {
    if (to.in(row) && dayIn(from, row) !== dayIn(to, row)) return Infinity;
    const between = (minutesIn(end.in(row)) ?? 0) - (minutesIn(start.in(row)) ?? Infinity);
    return between > 0 ? between : Number(count?.in(row).replace(',', '.')) * 60 || Infinity;
  };
  const short = matching.table.rows.filter((row) => lengthOf(row) <= HALF_DAY.most);
  if (short.length === 0) return;
  for (const row of short) {
    if (lengthOf(row) < HALF_DAY.least) row.fault ??= 'it is for less than half a day, so ask for it by the hour';
    else row.remark ??= 'a few hours are taken as half a day';
  }
  const halfOf = (row: Row): string => ((minutesIn(start.in(row)) ?? 0) >= 720 ? 'pm' : 'am');
  matching.fix('half', {
    field: 'half',
    columns: [],
    take: (cells) => (lengthOf({ cells }) <= HALF_DAY.most ? [halfOf({ cells })] : []),
  });
  for (const column of [...clocks, ...(count ? [count] : [])]) matching.consulted.add(column.index);
}
