import { LIMITS } from '../../engine/in/limits.ts';
import { isError, unguarded } from '../cells.ts';
import { currencyNamed } from '../columns/figures.ts';
import { isBlank, numberAsText, type Table, type TableRow, textOf, tooManyRows } from '../table.ts';
import { filledIn, findHeader, unitsIn } from './header-row.ts';

const FOOTER =
  /^(#|```|(grand )?totals?\b|(generated|exported|printed|created|source)( on| by| at|:)|page \d|\(?\d+ (rows|records))/i;
const TOTAL = /^\s*((grand |sub)?totals?|summe|gesamt):?\s*$/i;

/** A value of a workbook's cell as text. */
export function cellText(value: unknown): string {
  if (typeof value === 'number') return numberAsText(value);
  if (!(value instanceof Date)) return String(value ?? '');
  const [day = '', time] = new Date(Math.round(+value / 1000) * 1000).toJSON()?.split('T') ?? [];
  if (!time) return 'an impossible date';
  // A time alone is stored as a moment of the day before Excel's first.
  if (day < '1900') return time.slice(0, 5);
  return time.startsWith('00:00:00') ? day : `${day} ${time.slice(0, 5)}`;
}

const withCurrency = (header: string, unit = ''): string => (currencyNamed(unit) ? `${header} (${unit})` : header);

/** A sheet's cells as a table: without its titles, empty rows, repeated headers and closing lines. */
export function tableOfGrid(name: string, grid: string[][], own: readonly string[]): Table {
  const { index, isAbsent, width } = findHeader(grid, own);
  const top = grid[index] ?? [];
  const units = isAbsent ? undefined : unitsIn(grid[index + 1] ?? [], grid.slice(index + 2, index + 12));
  const headers = isAbsent
    ? Array<string>(width).fill('')
    : top.map((header, at) => withCurrency(header.trim(), units?.[at]));
  const titles = grid.slice(0, index).map((cells) => cells.join(' ').trim());
  const rows: TableRow[] = [];
  let followsHeader = false;
  for (let at = isAbsent ? index : index + 1; at < grid.length; at++) {
    const raw = grid[at] as string[];
    const filled = filledIn(raw);
    const isHeader = !isAbsent && filled > 1 && top.every((header, column) => raw[column] === header);
    followsHeader ||= isHeader;
    if (filled === 0 || isHeader) continue;
    const row: TableRow = { number: at + 1, cells: raw.map(unguarded) };
    if (followsHeader) row.followsHeader = true;
    followsHeader = false;
    if (raw.some(isError)) row.errors = raw.flatMap((cell, column) => (isError(cell) ? [column] : []));
    if (filledIn(raw.slice(headers.length)) > 0)
      row.fault = 'it has more cells than the header, so a value may hold an unquoted separator';
    if (filled === 1 && headers.length > 1 && FOOTER.test(raw[0] ?? '')) row.aside = 'it is a remark, not a record';
    if (units && at === index + 1) row.aside = 'it gives the units of the columns';
    grid[at] = top; // Lets go of the raw row, so that a large file is not held twice.
    if (rows.push(row) > LIMITS.fileRows) throw tooManyRows();
  }
  const total = rows.slice(-3).find(({ cells }) => TOTAL.test(textOf(cells.find((cell) => !isBlank(cell)))));
  if (total && rows.length > 1 && headers[0] !== 'ref') total.aside = 'it is a total, not a record';
  return { name, headers, rows, titles: titles.filter(Boolean) };
}
