import { inSlices } from '../../files/slices.ts';
import type { TableRow } from '../../files/table.ts';
import { textOf } from '../../files/table.ts';
import { fieldOf, importing } from '../../records/index.ts';
import { textsIn } from './cell-text.ts';
import { Directory } from './directory.ts';
import type { Plan } from './plan.ts';

/** A row on its way in, and what became of it. */
export interface Entry {
  row: TableRow;
  outcome?: 'added' | 'updated' | 'skipped' | 'rejected' | 'ignored';
  cause?: string;
  /** The record that it became, or that it is a duplicate of. */
  id?: number;
  /** It counts as added in a preview that did not save it. */
  isForecast?: boolean;
}

export const settle = (entry: Entry, outcome: Entry['outcome'], details: Pick<Entry, 'cause' | 'id'>): void => {
  Object.assign(entry, details, { outcome });
};

/** The rows of a file, which may name one another: a manager may come after their reports. */
export class Entries {
  readonly all: Entry[];
  readonly #plan: Plan;
  /** For each text that names a row, the rows that it may mean. */
  readonly #named = new Map<string, Entry[]>();

  constructor(plan: Plan) {
    this.#plan = plan;
    this.all = plan.table.rows.map((row) => {
      if (row.aside) return { row, outcome: 'ignored', cause: row.aside };
      return row.fault ? { row, outcome: 'rejected', cause: row.fault } : { row };
    });
  }

  named(text: string): Entry[] {
    return this.#named.get(text) ?? [];
  }

  /** The rows still to be dealt with, in waves: each comes after the rows that it names. A loop is rejected. */
  async inWaves(): Promise<Entry[][]> {
    const { kind, sources } = this.#plan;
    const inward = sources.filter(({ field }) => {
      const { type } = fieldOf(kind, field);
      return importing.isReference(type) && type.target().table === kind.table;
    });
    if (!inward[0]) return [this.all.filter(({ outcome }) => !outcome)];

    const directory = new Directory();
    const twins = await this.#index(directory);
    const above = new Map<Entry, Entry>();
    for await (const some of inSlices(this.all, 2_000)) {
      for (const entry of some) {
        const texts = inward.flatMap((source) => textsIn(entry.row, source, this.#plan));
        for (const text of texts.filter((other) => !this.#named.has(other)))
          this.#named.set(
            text,
            directory.find(text).map((index) => this.all[index] as Entry),
          );
        const [named, another] = texts.flatMap((text) => this.named(text));
        if (named && !another && named !== entry) above.set(entry, named);
      }
    }
    const depths = this.#depths(above, inward[0].field);
    const waves: Entry[][] = [];
    for (const entry of this.all.filter(({ outcome }) => !outcome)) {
      // Of two rows for one record, the first in the file wins.
      const depth = Math.max(depths.get(entry) ?? 0, depths.get(twins.get(entry) ?? entry) ?? 0);
      waves[depth] ??= [];
      waves[depth].push(entry);
    }
    return waves.filter(Boolean);
  }

  /** Returns, for each row that repeats an email or a number, the row that had it first. */
  async #index(directory: Directory): Promise<Map<Entry, Entry>> {
    const plan = this.#plan;
    const [title, email, number] = [plan.kind.title, 'email', 'id'].map((name) =>
      plan.sources.find(({ field }) => field === name),
    );
    const twins = new Map<Entry, Entry>();
    let index = 0;
    for await (const some of inSlices(this.all, 2_000)) {
      for (const entry of some) {
        const { row } = entry;
        const twin = directory.add(index++, {
          reference: textOf(row.cells[plan.references ?? -1]),
          title: title && textsIn(row, title, plan)[0],
          emails: email && textsIn(row, email, plan),
          number: number && textsIn(row, number, plan)[0],
        });
        if (twin !== undefined) twins.set(entry, this.all[twin] as Entry);
      }
    }
    return twins;
  }

  #depths(above: Map<Entry, Entry>, field: string): Map<Entry, number> {
    const depths = new Map<Entry, number>();
    for (const start of this.all) {
      const path = new Set<Entry>();
      let next: Entry | undefined = start;
      for (; next && !depths.has(next) && !path.has(next); next = above.get(next)) path.add(next);
      const chain = [...path];
      for (const looped of next && path.has(next) ? chain.slice(chain.indexOf(next)) : [])
        settle(looped, 'rejected', { cause: `its ${field} chain loops back to it` });
      let depth = (next && depths.get(next)) ?? -1;
      for (const entry of chain.reverse()) depths.set(entry, ++depth);
    }
    return depths;
  }
}
