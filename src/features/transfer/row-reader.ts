import Big from 'big.js';
import { LRUCache } from 'lru-cache';
import { echo, Refusal, type Scope } from '../../engine/index.ts';
import { lacksYear } from '../../files/columns/dates.ts';
import { figureIn } from '../../files/columns/figures.ts';
import { textOf } from '../../files/table.ts';
import { fieldOf, importing, type Kind, type Values } from '../../records/index.ts';
import { roundAmount } from '../../values/money.ts';
import { ParseError } from '../../values/parse-error.ts';
import { textsIn } from './cell-text.ts';
import type { Conventions } from './conventions.ts';
import type { StoredRecords } from './directory.ts';
import type { Entries, Entry } from './entries.ts';
import { isContact } from './kinds.ts';
import type { Plan } from './plan.ts';

export type { Values };

/** Sorts of value that are slow to read and come up again and again. */
const REMEMBERED = ['day', 'money', 'when', 'text', 'weekdays'];
/** Where the file has such a column, a row that leaves it empty does not get the default. */
const UNSAID: Record<string, string> = {
  person: 'it does not say whose it is',
  for: 'it does not say whose it is',
  date: 'it has no date',
  type: 'it does not say what type it is',
};
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\p{Cs}/u;
const MANGLED_NUMBER = /^\d[.,]\d+E\+\d+$/;

/** The cause of a refusal or a misreading, as a clause. Any other error is thrown on. */
export function causeOf(error: unknown): string {
  if (error instanceof Refusal || error instanceof ParseError) return error.message.replace(/\.$/, '');
  throw error;
}

/** Reads rows into values by field name, through the same field types as typed commands. */
export class RowReader {
  /** What was passed over without rejecting its row, and where. */
  readonly remarks = new Map<string, Set<Entry>>();
  readonly #known = new LRUCache<string, object | string>({ max: 50_000 });
  readonly #plan: Plan;
  readonly #conventions: Conventions;
  readonly #entries: Entries;
  readonly #stored: StoredRecords;
  readonly #scope: Scope;

  constructor(plan: Plan, conventions: Conventions, entries: Entries, stored: StoredRecords, scope: Scope) {
    this.#plan = plan;
    this.#conventions = conventions;
    this.#entries = entries;
    this.#stored = stored;
    this.#scope = scope;
  }

  /** Throws a ParseError that names every fault of the row. */
  async read(entry: Entry, sources = this.#plan.sources): Promise<Values> {
    const values: Values = {};
    const faults: string[] = [];
    const { whenBlank = {} } = this.#plan.kind.transfer ?? {};
    for (const source of sources) {
      const name = source.field;
      const read: unknown[] = [];
      const error = entry.row.errors?.find((column) => source.columns.includes(column));
      const terms = this.#plan.terms.get(name)?.(entry.row) ?? {};
      if (error !== undefined || terms.fault) {
        faults.push(terms.fault ?? `its ${name} is a spreadsheet error, ${textOf(entry.row.cells[error ?? 0]).trim()}`);
        continue;
      }
      for (const text of textsIn(entry.row, source, this.#plan)) {
        try {
          const value = terms.omission ? this.remark(terms.omission, entry) : await this.#value(name, text, entry);
          if (value !== undefined) read.push(terms.isYearly && figureIn(text) ? this.#twelfthOf(value) : value);
        } catch (error) {
          faults.push(`${name} ${echo(text.toWellFormed().replace(/\p{Cc}/gu, ' '))}: ${causeOf(error)}`);
        }
      }
      if (read.length > 0) values[name] = fieldOf(this.#plan.kind, name).repeats ? read : read[0];
      else if (UNSAID[name] && fieldOf(this.#plan.kind, name).fallback && faults.length === 0)
        faults.push(UNSAID[name]);
      else if (name in whenBlank) values[name] = whenBlank[name];
    }
    if (faults.length > 0) throw new ParseError(faults.join('; '));
    if (entry.row.remark) this.remark(entry.row.remark, entry);
    return values;
  }

  #twelfthOf(amount: unknown): string {
    return roundAmount(new Big(amount as string).div(12), this.#scope.office.currency);
  }

  #value(name: string, text: string, entry: Entry): unknown {
    const { type } = fieldOf(this.#plan.kind, name);
    if (UNPRINTABLE.test(text)) throw new ParseError('it holds a control character or a broken one');
    if (name !== 'note' && MANGLED_NUMBER.test(text) && !(type.kind === 'money' && figureIn(text)))
      throw new ParseError('a spreadsheet has rounded its digits away');
    if (name === 'birthday' && lacksYear(text)) return this.remark('a birthday with no year is left empty', entry);
    if (type.kind === 'day' && lacksYear(text))
      this.remark('a date has no year, so the nearest that fits is taken', entry);
    if (importing.isReference(type)) return this.#reference(name, type.target(), text, entry);
    if (!REMEMBERED.includes(type.kind) || name === 'id') return this.#typed(name, text);
    const key = `${name} ${text}`;
    return this.#known.get(key) ?? this.#remember(key, name, text);
  }

  async #remember(key: string, name: string, text: string): Promise<unknown> {
    const value = await this.#typed(name, text);
    this.#known.set(key, value as string);
    return value;
  }

  async #typed(name: string, text: string): Promise<unknown> {
    const { type } = fieldOf(this.#plan.kind, name);
    const respelt = this.#plan.kind.transfer?.respell?.[name]?.(text);
    if (respelt === '') return undefined;
    const [first = text, second = respelt] = this.#conventions.spellings.get(name)?.(text) ?? [];
    try {
      return await type.read(first, this.#scope);
    } catch (error) {
      if (!(error instanceof ParseError) || !second || second === first) throw error;
      return type.read(second, this.#scope);
    }
  }

  /** A row of the file comes before a stored record of the same name. */
  async #reference(name: string, target: Kind, text: string, entry: Entry): Promise<number | undefined> {
    const rows = target.table === this.#plan.kind.table ? this.#entries.named(text) : [];
    const [row] = rows;
    // Rejecting a person for their manager would also shut out everyone below them.
    const miss = (cause: string): undefined => {
      if (!isContact(this.#plan.kind) || !/^(manager|deputy|location)$/.test(name)) throw new ParseError(cause);
      return this.remark(`the ${name} is left out: ${cause}`, entry);
    };
    if (rows.length > 1) return miss('it fits more than one row, so give an email or a number');
    if (row === entry) return this.remark(`a ${name} that names its own row is left empty`, entry);
    if (row?.id) return row.id;

    const [id, another] = await this.#stored.find(target, text);
    if (another) return miss(`it fits more than one ${target.noun}, so give an email or a reference`);
    if (id) return id;
    return miss(row ? `that is row ${row.row.number}, which is not imported` : `there is no such ${target.noun}`);
  }

  remark(remark: string, entry: Entry): undefined {
    this.remarks.set(remark, (this.remarks.get(remark) ?? new Set<Entry>()).add(entry));
    return undefined;
  }
}
