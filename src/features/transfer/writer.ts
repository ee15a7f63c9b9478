import { isDeepStrictEqual } from 'node:util';
import { sql } from 'kysely';
import { isConstraintViolation } from '../../../db/errors.ts';
import { journal, Refusal, type Scope, topicOf } from '../../engine/index.ts';
import {
  columnOf,
  fieldOf,
  importing,
  isWritable,
  type Kind,
  loadRecords,
  updateRecords,
} from '../../records/index.ts';
import { ParseError } from '../../values/parse-error.ts';
import { counted } from '../../values/words.ts';
import { type Entry, settle } from './entries.ts';
import type { Ids } from './ids.ts';
import { causeOf, type Values } from './row-reader.ts';

export interface Addition {
  entry: Entry;
  values: Values;
  draft: Values;
}

export interface Update {
  entry: Entry;
  values: Values;
  id: number;
}

const SAVEPOINT = 'batch';
/** Each refusal costs a dozen round trips to find. */
const MOST_REFUSED = 1_000;

/** Saves rows in batches. A batch that a constraint or a watcher refuses is halved until the rows at fault stand alone. */
export class Writer {
  readonly #kind: Kind;
  readonly #ids: Ids;
  readonly #scope: Scope;
  #refused = 0;

  constructor(kind: Kind, ids: Ids, scope: Scope) {
    this.#kind = kind;
    this.#ids = ids;
    this.#scope = scope;
  }

  add(additions: readonly Addition[]): Promise<void> {
    return this.#save(additions, (some) => this.#insert(some));
  }

  async addAllOrNone(additions: readonly Addition[]): Promise<boolean> {
    return !(await this.#attempt(() => this.#insert(additions)));
  }

  /** Counts rows as added, and saves nothing. */
  forecast(additions: readonly Addition[]): Promise<void> {
    return this.#ids.use(additions.length, async (first) => {
      for (const [index, { entry }] of additions.entries()) {
        settle(entry, 'added', { id: first + index });
        entry.isForecast = true;
      }
    });
  }

  update(updates: readonly Update[]): Promise<void> {
    const [kind, scope] = [this.#kind, this.#scope];
    return this.#save(updates, async (some) => {
      const records = await loadRecords(
        kind,
        some.map(({ id }) => id),
        scope,
        { lock: true },
      );
      const byId = new Map(records.map((record) => [record.id, record]));
      const drafts = [];
      for (const { id, values } of some) {
        const record = byId.get(id);
        if (!record) throw new Refusal('conflict', `It is a duplicate of a ${kind.noun} that you cannot change.`);
        const changes = Object.entries(values).filter(([name, value]) => {
          const field = fieldOf(kind, name);
          return isWritable(field) && !isDeepStrictEqual(value, record[columnOf(kind, name)]);
        });
        if (changes.length > 0)
          drafts.push(await importing.editDraft(kind, record, Object.fromEntries(changes), scope));
      }
      const changed = new Set((await updateRecords(kind, drafts, scope)).map(({ id }) => id));
      await journal.runWatchersSoFar(scope);
      for (const { entry, id } of some) settle(entry, changed.has(id) ? 'updated' : 'skipped', { id });
    });
  }

  async #insert(additions: readonly Addition[]): Promise<void> {
    const [kind, scope] = [this.#kind, this.#scope];
    const finish = async (ids: number[]): Promise<void> => {
      for (const [index, { entry }] of additions.entries()) {
        const { exceptions } = entry.row;
        if (exceptions) await kind.transfer?.addExceptions?.(ids[index] as number, exceptions, scope);
      }
      await journal.runWatchersSoFar(scope);
      await this.#keepQuiet(additions, ids);
      for (const [index, { entry }] of additions.entries()) settle(entry, 'added', { id: ids[index] });
    };
    if (kind.transfer?.add) {
      const ids: number[] = [];
      for (const { values } of additions) ids.push((await kind.transfer.add(values, scope)).id);
      return finish(ids);
    }
    return this.#ids.use(additions.length, async (first) => {
      await importing.insertRecords(
        kind,
        additions.map(({ draft }) => draft),
        first,
        scope,
      );
      await finish(additions.map((_, index) => first + index));
    });
  }

  /** What was decided long ago is no news. Only a request that still waits goes to its approvers. */
  async #keepQuiet(additions: readonly Addition[], ids: readonly number[]): Promise<void> {
    if (!this.#kind.fields.decider) return;
    const decided = ids.filter((_, index) => additions[index]?.draft.status !== 'pending');
    await this.#scope.outbox.cancelQueued(
      this.#scope,
      decided.map((id) => topicOf(this.#kind.table, id)),
    );
  }

  async #save<T extends { entry: Entry }>(
    items: readonly T[],
    write: (some: readonly T[]) => Promise<void>,
  ): Promise<void> {
    const [first] = items;
    if (!first) return;
    const refusal = await this.#attempt(() => write(items));
    if (!refusal) return;
    if (items.length > 1) {
      const middle = Math.ceil(items.length / 2);
      await this.#save(items.slice(0, middle), write);
      return this.#save(items.slice(middle), write);
    }
    settle(first.entry, 'rejected', { cause: causeOf(refusal) });
    if (++this.#refused <= MOST_REFUSED) return;
    const where = `The last was row ${first.entry.row.number}: ${refusal.message}`;
    throw new Refusal(
      'limit',
      `More than ${counted(MOST_REFUSED, 'row')} break a rule, so nothing was imported. ${where}`,
    );
  }

  async #attempt(write: () => Promise<void>): Promise<Refusal | undefined> {
    const { db } = this.#scope;
    const result = await journal.orRefusal(this.#scope, SAVEPOINT, write).catch(async (error: unknown) => {
      if (!(error instanceof ParseError || isConstraintViolation(error))) throw error;
      await journal.rollBackTo(db, SAVEPOINT);
      return new Refusal('invalid', error instanceof ParseError ? error.message : 'Its values do not fit together.');
    });
    await sql`release savepoint ${sql.id(SAVEPOINT)}`.execute(db);
    return result ?? undefined;
  }
}
