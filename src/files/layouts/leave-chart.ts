import { addDays } from '../../values/time/day-list.ts';
import { orderAmong } from '../columns/dates.ts';
import { columnsOf } from '../columns/profile.ts';
import { fold, wholly } from '../columns/vocabulary.ts';
import type { Table, TableRow } from '../table.ts';
import { type Square, squaresAcross, squaresDown } from './chart.ts';
import { dayOf, type LayoutContext } from './context.ts';
import { hasHours } from './rota-cells.ts';

const AT_WORK = wholly(
  '0 false no n p present w work working wo week_off we weekend off ph bh public_holiday bank_holiday',
);
const HALF = /^(0?[.,]5|½|1\/2)$/;

export const saysAtWork = (text: string): boolean => AT_WORK.test(fold(text));

function squaresOf(table: Table, context: LayoutContext): Square[] | undefined {
  const columns = columnsOf(table);
  const [days, people] = [
    columns.find((column) => column.holdsDays),
    columns.filter(({ label }) => context.isPerson(label)),
  ];
  return squaresAcross(table, context) ?? (days && people.length > 0 ? squaresDown(table, days, people) : undefined);
}

/** A wall chart of people and days, as a row for each run of days with the same mark. Undefined for a list. */
export function leaveOfChart(table: Table, context: LayoutContext): Table | undefined {
  const squares = squaresOf(table, context);
  if (!squares) return undefined;
  const order = orderAmong(new Set(squares.map(({ date }) => date)), context.order);
  const rows: TableRow[] = [];
  for (const { row, label, date, text } of squares) {
    if (!label || /^[-./]+$/.test(text) || saysAtWork(text) || hasHours(text)) continue;
    const day = dayOf(date, { ...context, order });
    const last = rows.at(-1);
    const [person, mark, , to] = last?.cells ?? [];
    const half = HALF.test(text) ? 'yes' : '';
    if (last && day && person === label && mark === text && to === addDays(day, -1) && !half) last.cells[3] = day;
    else rows.push({ number: row.number, fault: row.fault, cells: [label, text, day ?? date, day ?? date, half] });
  }
  return { name: table.name, headers: ['person', 'type', 'from', 'to', 'half'], rows };
}
