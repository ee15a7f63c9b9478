import { LIMITS } from '../../engine/in/limits.ts';
import { type Column, columnsOf, looksLikeClock } from '../columns/profile.ts';
import { anyWord, fold, HINTS } from '../columns/vocabulary.ts';
import { type Table, type TableRow, tooManyRows } from '../table.ts';
import { holdsDaysWithNoYear, type Square, squaresAcross, squaresDown } from './chart.ts';
import type { LayoutContext } from './context.ts';
import { hasHours, type RotaCells, saysOff } from './rota-cells.ts';

const MOST_SAMPLED = 200;
const TOTAL = anyWord('total* sum summe gesamt headcount count notes 合計 合计');

function namesIn(text: string, { isPerson }: LayoutContext): string[] {
  if (isPerson(text)) return [text];
  return text
    .split(/[,;/&+|\n、]| and /)
    .map((name) => name.replace(/^[\s['"]+|[\s\]'"]+$/g, ''))
    .filter(Boolean);
}

/** With days down the side, the columns are people, or shifts with people's names under them. */
function squaresByDay(table: Table, context: LayoutContext): Square[] | undefined {
  const columns = columnsOf(table);
  const days = columns.find((column) => column.holdsDays) ?? columns.find(holdsDaysWithNoYear);
  const others = columns.filter((column) => column !== days);
  if (!days) return undefined;
  if (table.headers.some(context.isPerson))
    return squaresDown(
      table,
      days,
      others.filter((column) => context.isPerson(column.label) || column.values.some(hasHours)),
    );
  const isStaffed = (column: Column): boolean =>
    !column.holdsNumbers && column.shareOf((text) => namesIn(text, context).some(context.isPerson)) >= 0.5;
  const shifts = others.filter(
    (column) =>
      isStaffed(column) &&
      (hasHours(column.label) ||
        !column.hints(HINTS.person, HINTS.name, HINTS.email, HINTS.identifier, HINTS.manager, HINTS.otherPerson)),
  );
  const isList = others.some((column) => column.mostly((text) => hasHours(text) || looksLikeClock(text)));
  return !isList && (shifts.length > 1 || shifts.some(({ label }) => hasHours(label)))
    ? squaresDown(table, days, shifts)
    : undefined;
}

/** A rota with a cell for each day and person, or each day and shift, as a row for each shift. Undefined for a list. */
export function shiftsOfRota(table: Table, cells: RotaCells, context: LayoutContext): Table | undefined {
  const squares = squaresAcross(table, context) ?? squaresByDay(table, context);
  if (!squares) return undefined;
  const sample = squares.slice(0, MOST_SAMPLED);
  const holdsNames =
    sample.filter(({ text }) => !/^\d+$/.test(text) && namesIn(text, context).some(context.isPerson)).length >
    sample.filter(({ label }) => context.isPerson(label)).length;
  const rows = squares.flatMap(({ row, label, date, text }): TableRow[] => {
    if (holdsNames)
      return saysOff(text) ? [] : namesIn(text, context).flatMap((name) => cells.shiftsIn(row, name, date, label));
    const isNoPerson = !label || (TOTAL.test(fold(label)) && !context.isPerson(label));
    return !isNoPerson || hasHours(text) ? cells.shiftsIn(row, label, date, text) : [];
  });
  if (rows.length > LIMITS.fileRows) throw tooManyRows();
  rows.sort((one, other) => one.number - other.number);
  return { name: table.name, headers: ['person', 'date', 'start', 'end', 'venue'], rows };
}
