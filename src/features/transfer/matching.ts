import type { Scope } from '../../engine/index.ts';
import { Refusal } from '../../engine/index.ts';
import type { Choice, Decision } from '../../files/choices.ts';
import type { Source } from '../../files/columns/contacts.ts';
import { type Column, columnsOf } from '../../files/columns/profile.ts';
import { sourcesOf, type Wanted } from '../../files/columns/sources.ts';
import type { Table } from '../../files/table.ts';
import { fieldOf, type Kind } from '../../records/index.ts';
import { ParseError } from '../../values/parse-error.ts';
import type { Directory } from './directory.ts';

const MOST_TRIED = 12;

export const wantedBy = (kind: Kind): Wanted[] =>
  Object.entries(kind.fields).map(([name, { repeats }]) => ({
    name,
    repeats,
    headers: kind.transfer?.headers?.[name],
  }));

/** The field that says whose a record is, where it would otherwise be the importer's. */
export const ownerFieldOf = ({ fields }: Kind): string | undefined =>
  ['person', 'for'].find((name) => fields[name]?.fallback);

/** Which columns feed which fields. It begins with the headers that are known, and is filled in from the values. */
export class Matching {
  readonly kind: Kind;
  readonly table: Table;
  readonly columns: Column[];
  /** From `map:`. */
  readonly chosen: Map<number, string>;
  readonly people: Directory;
  readonly scope: Scope;
  sources: Source[];
  /** Columns that are read and not stored. */
  readonly consulted = new Set<number>();
  /** Why a column is not taken for what its header says. */
  readonly unfit = new Map<number, string>();
  readonly decisions: Decision[] = [];
  /** Likely uses for columns that are left out. */
  readonly offers: Choice[] = [];
  readonly #found = new Map<number, string>();
  readonly #fixed = new Map<string, Source | undefined>();

  constructor(kind: Kind, table: Table, chosen: Map<number, string>, people: Directory, scope: Scope) {
    this.kind = kind;
    this.table = table;
    this.columns = columnsOf(table);
    this.chosen = chosen;
    this.people = people;
    this.scope = scope;
    this.sources = sourcesOf(table.headers, wantedBy(kind), chosen);
  }

  /** The columns that nothing has claimed. */
  get free(): Column[] {
    const taken = new Set([
      ...this.sources.flatMap(({ columns }) => columns),
      ...this.chosen.keys(),
      ...this.consulted,
    ]);
    return this.columns.filter(({ index }) => !taken.has(index));
  }

  sourceOf(field: string): Source | undefined {
    return this.sources.find((source) => source.field === field);
  }

  /** The columns that feed a field, less the empty ones. */
  columnsFor(field: string): Column[] {
    return (this.sourceOf(field)?.columns ?? []).flatMap((at) => this.columns.find(({ index }) => index === at) ?? []);
  }

  /** Whether the kind has this field, and no column for it. */
  lacks(field: string): boolean {
    return field in this.kind.fields && !this.sourceOf(field)?.columns.length;
  }

  isMapped(field: string): boolean {
    return [...this.chosen.values()].includes(field);
  }

  /** Gives a column to a field, or with '' takes it from the one that its header names. */
  assign(column: Column, field: string): void {
    this.#found.set(column.index, field);
    this.#update();
  }

  /** Feeds a field in a way of its own, or not at all. */
  fix(field: string, source: Source | undefined): void {
    this.#fixed.set(field, source);
    this.#update();
  }

  async reads(field: string, text: string): Promise<boolean> {
    const respelt = this.kind.transfer?.respell?.[field]?.(text) ?? text;
    return !respelt || (await this.#takes(field, text)) || (respelt !== text && this.#takes(field, respelt));
  }

  async #takes(field: string, text: string): Promise<boolean> {
    try {
      await fieldOf(this.kind, field).type.read(text, this.scope);
      return true;
    } catch (error) {
      if (error instanceof ParseError || error instanceof Refusal) return false;
      throw error;
    }
  }

  /** The share of a column's different values that a field can read. */
  async shareRead(field: string, { distinct }: Column): Promise<number> {
    const texts = distinct.slice(0, MOST_TRIED);
    let read = 0;
    for (const text of texts) read += Number(await this.reads(field, text));
    return read / texts.length;
  }

  #update(): void {
    const fixed = [...this.#fixed.values()].flatMap((source) => source ?? []);
    const reserved = fixed.flatMap(({ columns }) => columns.map((column) => [column, ''] as const));
    const settled = new Map([...this.#found, ...this.chosen, ...reserved]);
    const order = Object.keys(this.kind.fields);
    this.sources = [
      ...sourcesOf(this.table.headers, wantedBy(this.kind), settled).filter(({ field }) => !this.#fixed.has(field)),
      ...fixed,
    ].sort((one, other) => order.indexOf(one.field) - order.indexOf(other.field));
  }
}
