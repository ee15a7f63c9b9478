import { LIMITS } from '../../engine/in/limits.ts';
import { weekdayNamed } from '../columns/calendar-names.ts';
import { looksLikeDay } from '../columns/dates.ts';
import { currencyNamed, figureIn } from '../columns/figures.ts';
import { looksLikeEmail } from '../columns/profile.ts';
import { isKnownHeader } from '../columns/spellings.ts';
import { tooManyColumns } from '../table.ts';

/** How far down a header may stand, under titles and empty rows. */
export const HEADER_ROWS = 40;

interface HeaderRow {
  /** Of the header or, where there is none, of the first record. */
  index: number;
  /** How many of its cells are headers that are known. */
  known: number;
  isAbsent: boolean;
  width: number;
}

export const filledIn = (cells: readonly string[]): number => cells.filter((cell) => cell.trim()).length;

function sortOf(cell: string): 'day' | 'email' | 'amount' | undefined {
  const text = cell.trim();
  if (looksLikeDay(text)) return 'day';
  if (looksLikeEmail(text)) return 'email';
  return /[.,]\d\d/.test(text) && figureIn(text) ? 'amount' : undefined;
}

/** Whether a cell is plainly a value, and not the name of a column. */
export const isValue = (cell: string): boolean => sortOf(cell) !== undefined;

const UNIT = /^(\p{Sc}|%|#|days?|h|hrs?|hours?|[dmy]{1,4}([./-][dmy]{1,4}){2})$/iu;

/** The units, where a row has nothing else and stands above numbers or days: `,,EUR,days`. */
export function unitsIn(cells: readonly string[], below: readonly string[][]): string[] | undefined {
  const units = cells.map((cell) => cell.trim().replace(/^[([](.*)[)\]]$|^-$/, '$1'));
  const isMeasured = (column: number): boolean =>
    below.some((row) => figureIn(row[column] ?? '') || isValue(row[column] ?? ''));
  const fits = (unit: string, column: number): boolean =>
    !unit || ((UNIT.test(unit) || !!currencyNamed(unit)) && isMeasured(column));
  return units.some(Boolean) && units.every(fits) ? units : undefined;
}

/** A rota has days for headers, but no days below them. */
function isRecord(cells: readonly string[], below: readonly string[][]): boolean {
  const sorts = cells.map(sortOf);
  if (sorts.filter((sort) => sort === 'day').length > 4 && below.length > 0) return false;
  if (below.length === 0) return sorts.some(Boolean);
  return sorts.some((sort, column) => sort && below.some((other) => sortOf(other[column] ?? '') === sort));
}

/** Whether a row of unknown words is like those below it: a number above numbers, or a word that comes again. */
function isLikeTheRest(cells: readonly string[], below: readonly string[][]): boolean {
  const isNumber = (cell = ''): boolean => /^\s*\d+\s*$/.test(cell);
  const counts = cells.filter((cell, at) => isNumber(cell) && Number(cells[at + 1]) === Number(cell) + 1);
  if (below.length === 0 || counts.length > 1 || below.some((other) => other.join() === cells.join())) return false;
  return cells.some(
    (cell, at) =>
      cell.trim() &&
      below.filter((other) => other[at] === cell || (isNumber(cell) && isNumber(other[at]))).length > below.length / 2,
  );
}

/** The row that reads most like a header: by its words, else by standing on top of the records. */
export function findHeader(grid: readonly string[][], own: readonly string[]): HeaderRow {
  const top = grid.slice(0, HEADER_ROWS);
  if (top.some((cells) => cells.length > LIMITS.fileColumns)) throw tooManyColumns();
  const widest = Math.max(0, ...top.map(filledIn));
  const isFull = (cells: string[]): boolean => filledIn(cells) > widest / 2;
  const full = top.flatMap((cells, at) => (isFull(cells) ? [at] : []));
  const rowsBelow = (at: number): string[][] =>
    top
      .slice(at + 1)
      .filter((cells) => filledIn(cells) > 1)
      .slice(0, 3);
  const firstRecord = full.find((at) => isRecord(top[at] ?? [], rowsBelow(at)));
  const scores = top.map((cells) => cells.filter((cell) => isKnownHeader(cell.replace(/\[\w+\].*/, ''), own)).length);
  const best = (rows: number[]): number | undefined => rows.toSorted((a, b) => (scores[b] ?? 0) - (scores[a] ?? 0))[0];
  const at = (index: number, isAbsent = false): HeaderRow => ({
    index,
    known: isAbsent ? 0 : (scores[index] ?? 0),
    isAbsent,
    width: Math.max(0, ...top.slice(index).map((cells) => cells.length)),
  });

  // One known word may be a title or a value. Two may be a summary, if a fuller row of words stands below them.
  const worded = top.flatMap((cells, index) => (cells.some(isValue) && (scores[index] ?? 0) < 3 ? [] : [index]));
  const named = best(worded) ?? 0;
  // Programs that number their rows give that column no header.
  const lacksCorner = (cells: string[]): boolean => !cells[0] && filledIn(cells) === widest - 1;
  const above = top
    .slice(0, firstRecord ?? 0)
    .flatMap((cells, at) => (isFull(cells) || lacksCorner(cells) ? [at] : []));
  const fullest = Math.max(0, ...above.map((index) => filledIn(top[index] ?? [])));
  const onTop = best(above.filter((index) => filledIn(top[index] ?? []) === fullest));
  const isSummary = onTop !== undefined && named < onTop && !isFull(top[named] ?? []);
  // A rota may have Start and End again under each of its days.
  const labels = (top[named] ?? []).filter(Boolean);
  const isDaily = (top[named - 1] ?? []).filter((cell) => weekdayNamed(cell) || looksLikeDay(cell.trim())).length > 1;
  if (isDaily && new Set(labels).size < labels.length - 1) return at(named - 1);
  if ((scores[named] ?? 0) > 1 && !isSummary && worded.length > 0) return at(named);
  if (onTop !== undefined && widest > 1) return at(onTop);
  if (firstRecord !== undefined && (widest > 1 || Math.max(...scores) === 0)) return at(firstRecord, true);
  const first = (widest > 1 ? full[0] : best(full)) ?? 0;
  return at(first, widest > 1 && !scores[first] && isLikeTheRest(top[first] ?? [], rowsBelow(first)));
}
