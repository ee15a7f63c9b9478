import { LIMITS } from '../engine/in/limits.ts';
import type { Choice } from './choices.ts';

/** Text, or the values of a list where the format has lists of its own. */
export type Cell = string | string[];

/** An occurrence of a series that is cancelled or moved. Both times are as they would be typed. */
export interface Exception {
  original: string;
  movedTo?: string;
}

export interface TableRow {
  /** As a spreadsheet counts, or the record's place in a file that has no rows. */
  number: number;
  cells: Cell[];
  /** Why it cannot be read, as a clause. */
  fault?: string;
  /** Why it is no record, as with money coming in on a bank statement. */
  aside?: string;
  /** What to point out if it is imported, as a clause. */
  remark?: string;
  /** The columns in which a spreadsheet shows an error. */
  errors?: number[];
  exceptions?: Exception[];
  /** The header is given again above it, as for each week of a rota. */
  followsHeader?: boolean;
}

/** What every format is read into: a sheet, or one group of records. */
export interface Table {
  name: string;
  /** The kind of record that the file says these are. */
  noun?: string;
  /** Empty where a column has none. */
  headers: string[];
  rows: TableRow[];
  /** The lines above the header. */
  titles?: string[];
  /** Ways to read the cells that could not be. */
  choices?: Choice[];
  /** A bank's own format, in which money that went out is always negative. */
  isStatement?: boolean;
}

/** What every format is written from. */
export interface Export {
  noun: string;
  plural: string;
  headers: string[];
  /** The headers of the columns that hold numbers. */
  numeric: string[];
  rows: Cell[][];
}

/** A file that cannot be read at all. The message is the cause, as a clause. */
export class Unreadable extends Error {
  readonly code: 'invalid' | 'limit';

  constructor(cause: string, code: Unreadable['code'] = 'invalid') {
    super(cause);
    this.code = code;
  }
}

export const pastLimit = (limit: number, what: string): Unreadable =>
  new Unreadable(`it is past the limit of ${limit.toLocaleString('en')} ${what}`, 'limit');

export const tooManyRows = (): Unreadable => pastLimit(LIMITS.fileRows, 'rows');
export const tooManyColumns = (): Unreadable => pastLimit(LIMITS.fileColumns, 'columns');
export const tooDeep = (): Unreadable => pastLimit(LIMITS.fileDepth, 'levels of nesting');
export const tooLargeUnpacked = (): Unreadable => pastLimit(LIMITS.unpackedBytes / 2 ** 20, 'MB unpacked');
export const hasPassword = (): Unreadable => new Unreadable('it has a password, so save a copy without one');
export const cutOff = (where: string): Unreadable => new Unreadable(`it is cut off or damaged: ${where}`);

export const textOf = (cell: Cell | undefined): string => (Array.isArray(cell) ? cell.join(', ') : (cell ?? ''));

export const isBlank = (cell: Cell | undefined): boolean => textOf(cell).trim() === '';

/** A number whose point is known to be a decimal one. A fourth decimal keeps 4.125 from being read as thousands. */
export const asDecimal = (text: string): string => (/^[+-]?\d{1,3}\.\d{3}$/.test(text) ? `${text}0` : text);

/** A number that the format marks as one. */
export function numberAsText(number: number): string {
  return asDecimal(String(Number.isInteger(number) ? number : Number(number.toPrecision(15))));
}

/** Gathers records that each name their own fields into a table. */
export class TableBuilder {
  readonly table: Table;
  readonly #columns = new Map<string, number>();

  constructor(name: string, noun?: string) {
    this.table = { name, noun, headers: [], rows: [] };
  }

  add(fields: Iterable<readonly [header: string, value: Cell]>, marks: Omit<TableRow, 'number' | 'cells'> = {}): void {
    const { headers, rows } = this.table;
    const cells: Cell[] = [];
    for (const [header, value] of fields) {
      if (!this.#columns.has(header)) this.#columns.set(header, headers.push(header) - 1);
      if (headers.length > LIMITS.fileColumns) throw tooManyColumns();
      const column = this.#columns.get(header) as number;
      const earlier = cells[column];
      if (Array.isArray(earlier)) for (const item of [value].flat()) earlier.push(item);
      else cells[column] = earlier ? [earlier, value].flat() : value;
    }
    if (rows.push({ number: rows.length + 1, cells, ...marks }) > LIMITS.fileRows) throw tooManyRows();
  }
}
