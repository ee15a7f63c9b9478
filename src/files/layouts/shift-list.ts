import { addDays } from '../../values/time/day-list.ts';
import { inZone } from '../../values/time/zone.ts';
import { orderAmong } from '../columns/dates.ts';
import { type Column, columnsOf, looksLikeClock } from '../columns/profile.ts';
import { anyWord, fold, HINTS, wholly } from '../columns/vocabulary.ts';
import { type Table, textOf } from '../table.ts';
import { dayOf, type LayoutContext } from './context.ts';
import { withColumns } from './reshape.ts';
import { clockText, hasHours, type RotaCells, saysOff } from './rota-cells.ts';

const SHIFT = wholly(
  'shift shift_name shift_type shift_code duty schicht dienst turno tipo_turno poste zmiana vardiya смена シフト 勤務 班次 근무',
);
const LENGTH = anyWord('hours hrs duration length stunden dauer horas heures ore');
const DROPPED = anyWord('cancel* deleted declined storniert annul* anulad*');
const OVERLONG = 'it does not end within a day of its start';
const MOMENT = /[T ](\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)? ?([ap]m)?(Z|[+-]\d\d:?\d\d)?$/i;

/** A day with its time, on the office's clock. */
function momentIn(text: string, context: LayoutContext): { day?: string; time: string } {
  const [, hour, minute, half, offset] = text.match(MOMENT) ?? [];
  if (offset && /^\d{4}-/.test(text) && Date.parse(text)) {
    const local = inZone(new Date(text), context.zone);
    return { day: local.toPlainDate().toString(), time: clockText(local.hour * 60 + local.minute) };
  }
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return { day: dayOf(text, context), time: hour ? clockText(hours * 60 + Number(minute)) : '' };
}

/** Each end is a day and a time in one cell. */
function withMomentsApart(table: Table, moments: Column[], given: LayoutContext): Table {
  const [start, end] = (moments[0]?.hints(HINTS.end) ? moments.toReversed() : moments) as [Column, Column];
  const context = { ...given, order: orderAmong([...start.distinct, ...end.distinct], given.order) };
  return withColumns(table, moments, ['date', 'start', 'end'], (row) => {
    const [from, to] = [momentIn(start.in(row), context), momentIn(end.in(row), context)];
    // A date that could be read either way stays as it is written, so that the preview tells of its order.
    const cells = [/^\d{4}-/.test(start.in(row)) ? (from.day ?? '') : start.in(row), from.time, to.time];
    if (!from.day || !from.time || !to.time) return [{ cells, fault: 'its start or its end is not a day with a time' }];
    const isWithinADay = to.day === addDays(from.day, Number(to.time <= from.time));
    return [{ cells, fault: isWithinADay ? undefined : OVERLONG }];
  });
}

function withEnd(table: Table, start: Column, length: Column, context: LayoutContext): Table {
  return withColumns(table, [length], ['end'], (row) => {
    const { time } = momentIn(`${context.today} ${start.in(row)}`, context);
    const minutes = Math.round(Number(length.in(row).replace(',', '.')) * 60);
    const isFit = time && minutes > 0 && minutes <= 1440;
    return [{ cells: [isFit ? clockText(Number(time.slice(0, 2)) * 60 + Number(time.slice(3)) + minutes) : ''] }];
  });
}

/** Where the list has columns of times, the usual shift does not stand in for a row that has none. */
function markUntimed({ rows }: Table, clocks: Column[]): void {
  for (const row of rows.filter((one) => !clocks.some((column) => /[1-9]/.test(column.in(one))))) {
    if (row.cells.some((cell) => saysOff(textOf(cell)))) row.aside ??= 'it is a day off';
    else row.fault ??= 'it gives no hours';
  }
}

/** A shift keeps only its first day, so a later last day would be lost. */
function markOverlong({ rows }: Table, columns: Column[], [start, end]: Column[], given: LayoutContext): void {
  const days = columns.filter((column) => column.holdsDays);
  const [from, to] = [days.find((column) => !column.hints(HINTS.end)), days.find((column) => column.hints(HINTS.end))];
  if (!from || !to || !start || !end) return;
  const context = { ...given, order: orderAmong([...from.distinct, ...to.distinct], given.order) };
  for (const row of rows) {
    const [first, last] = [
      momentIn(`${from.in(row)} ${start.in(row)}`, context),
      momentIn(`${to.in(row)} ${end.in(row)}`, context),
    ];
    if (first.day && last.day && last.day > addDays(first.day, Number(last.time <= first.time))) row.fault ??= OVERLONG;
  }
}

/** A list of shifts, with a column each for the start and the end however it gives them. */
export function withHoursApart(table: Table, cells: RotaCells, context: LayoutContext): Table {
  const all = columnsOf(table);
  for (const status of all.filter((column) => column.hints(HINTS.status))) {
    for (const row of table.rows) if (DROPPED.test(fold(status.in(row)))) row.aside ??= 'it is cancelled';
  }
  const columns = all.filter((column) => !column.holdsDays);
  const clocks = columns.filter(
    (column) => column.values.some(looksLikeClock) && column.mostly((text) => looksLikeClock(text) || saysOff(text)),
  );
  const moments = all.filter(
    (column) =>
      column.holdsDays &&
      column.mostly((text) => MOMENT.test(text)) &&
      !column.hints(HINTS.paperwork, anyWord('actual clock* break')),
  );
  if (clocks.length < 2 && moments.length === 2) return withMomentsApart(table, moments, context);
  const length = columns.find(
    (column) => column.hints(LENGTH) && column.holdsNumbers && !column.hints(anyWord('break')),
  );
  if (clocks.length > 0) {
    markUntimed(table, clocks);
    markOverlong(table, all, clocks, context);
    return clocks[0] && length && clocks.every((column) => column === clocks[0] || column === length)
      ? withEnd(table, clocks[0], length, context)
      : table;
  }

  const isWorded = (column: Column): boolean =>
    !column.holdsNumbers &&
    (SHIFT.test(column.words) || (column.holdsText && column.values.some(saysOff))) &&
    !column.hints(HINTS.place, HINTS.description);
  const hours =
    columns.find((column) => column.mostly((text) => hasHours(text) || saysOff(text))) ?? columns.find(isWorded);
  if (!hours || columns.some((column) => column.hints(HINTS.start) && column.holdsNumbers)) return table;
  return withColumns(table, [hours], ['start', 'end'], (row) =>
    cells
      .shiftsIn(row, '', '', hours.in(row) || '-')
      .map(({ cells: [, , start, end], ...marks }) => ({ ...marks, cells: [textOf(start), textOf(end)] })),
  );
}
