import { abridge, distinctBy } from '../../values/words.ts';
import { isError } from '../cells.ts';
import { leavingOut, whichColumn } from '../choices.ts';
import type { Cell } from '../table.ts';
import { type Table, type TableRow, textOf } from '../table.ts';
import { looksLikeDay } from './dates.ts';
import { figureIn } from './figures.ts';
import { fold, HINTS, unglued } from './vocabulary.ts';

const SAMPLE_ROWS = 400;
/** Files have a stray total or a slip in any column. */
const MOST = 0.7;
const EMAIL = /^[^\s@]+@[^\s@]+\.\p{L}+$/u;
const CLOCK = /^(\d\d?[:.h][0-5]\d(:\d\d)?( ?[ap]m)?|\d\d? ?[ap]m)$/i;
const NAME_WORD = String.raw`(?:\p{Lu}[\p{L}\p{M}'’.-]*|van|von|de[lnr]?|d[aiou]s?|l[ae]|bin|al)`;
const FULL_NAME = new RegExp(`^${NAME_WORD}(?:(?:, ?| +)${NAME_WORD}){1,4}$|^[\\p{sc=Han}\\p{sc=Hangul} ]{2,5}$`, 'u');

const looksLikeNumber = (text: string): boolean => !!figureIn(text) || /^-?\d[.,\d]*e[+-]?\d+$/i.test(text);
export const looksLikeEmail = (text: string): boolean => text.length < 255 && EMAIL.test(text);
export const looksLikeClock = (text: string): boolean => CLOCK.test(text);
export const looksLikeFullName = (text: string): boolean => text.length < 60 && FULL_NAME.test(text);

/** A column with no header goes by its place. */
export const headerOf = ({ headers }: Table, column: number): string =>
  abridge(headers[column] || `Column ${column + 1}`, 60);

/** What a column's name and a sample of its values say of it. */
export class Column {
  readonly index: number;
  readonly label: string;
  /** Its header, folded. */
  readonly words: string;
  /** One for each row of the sample, blank or not. */
  readonly cells: string[];
  readonly values: string[];
  readonly distinct: string[];
  readonly #unglued: string;

  constructor(table: Table, index: number, sample: readonly TableRow[]) {
    this.index = index;
    this.label = headerOf(table, index);
    this.words = fold(table.headers[index] ?? '');
    this.#unglued = unglued(this.words);
    this.cells = sample.map(({ cells }) => textOf(cells[index]).trim());
    const filled = this.cells.filter(Boolean);
    this.values = filled.every(isError) ? filled : filled.filter((text) => !isError(text));
    this.distinct = [...new Set(this.values)];
  }

  in({ cells }: { cells: readonly Cell[] }): string {
    return textOf(cells[this.index]).trim();
  }

  /** Whether its header has a word of any of these. */
  hints(...hints: RegExp[]): boolean {
    return hints.some((hint) => hint.test(this.words) || hint.test(this.#unglued));
  }

  shareOf(fits: (text: string) => unknown): number {
    return this.values.filter(fits).length / Math.max(1, this.values.length);
  }

  mostly(fits: (text: string) => unknown): boolean {
    return this.shareOf(fits) >= MOST;
  }

  /** The share of rows that have something in it. */
  get filled(): number {
    return this.values.length / Math.max(1, this.cells.length);
  }

  /** A bare number is a spreadsheet's day only under a header that says so. */
  get holdsDays(): boolean {
    const isNamed = this.hints(HINTS.day);
    if (!isNamed && this.hints(HINTS.identifier, HINTS.amount) && this.mostly((text) => /^\d+$/.test(text)))
      return false;
    return this.mostly((text) => looksLikeDay(text) || (isNamed && /^[2-5]\d{4}([.,]\d+)?$/.test(text)));
  }

  get holdsNumbers(): boolean {
    // Under such a header, a cell that is no amount rejects its row and does not disqualify the column.
    const isNamed = this.hints(HINTS.amount, HINTS.salary, HINTS.balance);
    return (isNamed ? this.shareOf(looksLikeNumber) >= 0.5 : this.mostly(figureIn)) && !this.holdsDays;
  }

  get holdsText(): boolean {
    return this.mostly((text) => /\p{L}{2}/u.test(text) && !figureIn(text) && !looksLikeDay(text));
  }

  /** Its name with a first value, for a button or a question. */
  get shown(): string {
    return `${this.label} (${abridge(this.values[0] ?? 'empty', 24)})`;
  }
}

/** The columns that have anything in them. */
export function columnsOf(table: Table): Column[] {
  const rows = table.rows.filter(({ aside, fault }) => !aside && !fault);
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  // In runs, so that a running balance can still be followed.
  const sample = rows.filter((_, at) => Math.floor(at / 20) % step === 0);
  return table.headers.flatMap((_, index) => {
    const column = new Column(table, index, sample);
    if (column.values.length > 0) return [column];
    const rare = step > 1 ? rows.filter((row) => column.in(row)).slice(0, SAMPLE_ROWS) : [];
    if (rare.length === 0) return [];
    column.values.push(...rare.map((row) => column.in(row)));
    column.distinct.push(...new Set(column.values));
    return [column];
  });
}

/** Narrows a choice by each test in turn. A test that nothing passes is skipped. */
export const preferring = <T>(items: readonly T[], ...tests: ((item: T) => unknown)[]): T[] =>
  tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), [...items]);

/** Leaves out a column that only repeats an earlier one. */
export const withoutCopies = (columns: readonly Column[]): Column[] =>
  distinctBy(columns, ({ cells }) => cells.join('\n'));

/** Before today stands in for every row's day, asks about the columns that may be days in a form that is not known. */
export function askForDays(columns: readonly Column[]): void {
  const mayBeDay = (text: string): boolean =>
    text.length < 32 && /\d{6}|\d\D{1,5}\d|\d \p{L}{3}|\p{L}{3} \d/u.test(text);
  const possible = columns.filter(
    (column) =>
      column.mostly(mayBeDay) && !column.hints(HINTS.identifier, HINTS.amount, HINTS.extra, HINTS.description),
  );
  if (possible.length > 0)
    throw whichColumn(
      'Which column has the day of each row?',
      'date',
      possible,
      leavingOut('None: use today', possible),
    );
}
