import { expectManyRows, flushSearch, MANY_ROWS } from '../../../db/bulk.ts';
import type { Scope } from '../../engine/index.ts';
import { inSlices } from '../../files/slices.ts';
import { isBlank } from '../../files/table.ts';
import { columnOf, importing } from '../../records/index.ts';
import type { Conventions } from './conventions.ts';
import { StoredRecords } from './directory.ts';
import { Duplicates, type Match, type Originals, originalsOf } from './duplicates.ts';
import { Entries, type Entry, settle } from './entries.ts';
import { ROWS_TRIED } from './forecast.ts';
import { Ids } from './ids.ts';
import { isContact } from './kinds.ts';
import { Overlap } from './overlap.ts';
import type { Plan } from './plan.ts';
import { causeOf, RowReader, type Values } from './row-reader.ts';
import { type Addition, type Update, Writer } from './writer.ts';

const BATCH = 2_000;

interface Batch {
  candidates: Addition[];
  /** Rows of an export, which name their record. */
  known: Update[];
}

interface Manner {
  overwrites: boolean;
  forecasts: boolean;
}

export interface Result {
  entries: Entry[];
  remarks: Map<string, Set<Entry>>;
}

/** Takes a file's rows through reading, permissions, duplicates and saving, a batch at a time. */
export class Importer {
  readonly #plan: Plan;
  readonly #scope: Scope;
  readonly #overwrites: boolean;
  readonly #overlap: Overlap;
  readonly #entries: Entries;
  readonly #stored: StoredRecords;
  readonly #reader: RowReader;
  readonly #duplicates: Duplicates;
  readonly #writer: Writer;
  /** The owners and sets of fields that have been authorised: the answer is the same for every such row. */
  readonly #authorised = new Set<string>();
  /** The records that an earlier row has stood for. A later row does not overwrite them. */
  readonly #spokenFor = new Set<number>();
  #isAllNew: boolean;
  /** Once so many more rows have been saved, the rest are only checked. */
  #leftToTry: number;

  constructor(plan: Plan, conventions: Conventions, { overwrites, forecasts }: Manner, scope: Scope) {
    this.#leftToTry = forecasts ? ROWS_TRIED : Infinity;
    this.#plan = plan;
    this.#scope = scope;
    this.#overwrites = overwrites;
    this.#isAllNew = !overwrites;
    this.#overlap = new Overlap(scope);
    this.#entries = new Entries(plan);
    this.#stored = new StoredRecords(this.#overlap.scope);
    this.#reader = new RowReader(plan, conventions, this.#entries, this.#stored, this.#overlap.scope);
    this.#duplicates = new Duplicates(plan, scope);
    this.#writer = new Writer(plan.kind, new Ids(plan.kind, plan.table.rows.length, scope), scope);
  }

  async run(): Promise<Result> {
    const { kind, table } = this.#plan;
    const label = `${this.#scope.run.isConfirmed ? 'Importing' : 'Checking'} ${kind.plural}`;
    const originals = await originalsOf(this.#entries.all, this.#plan, this.#stored, this.#scope);

    const isLong = table.rows.length > BATCH;
    let done = 0;
    for (const wave of await this.#entries.inWaves()) {
      try {
        for await (const batch of inSlices(wave, BATCH)) {
          if (isLong) this.#scope.request.onProgress?.({ label, fraction: done / table.rows.length });
          const read = await this.#read(batch, originals);
          await this.#overlap.save(() => this.#take(read));
          done += batch.length;
        }
      } finally {
        await this.#overlap.saved();
      }
    }
    if (isLong && kind.isIndexed) await flushSearch(this.#scope.db, kind.table);
    return { entries: this.#entries.all, remarks: this.#reader.remarks };
  }

  async #read(batch: readonly Entry[], originals: Originals): Promise<Batch> {
    const read: Batch = { candidates: [], known: [] };
    const readOne = async (entry: Entry): Promise<void> => {
      const original = originals.get(entry);
      const values = await this.#reader.read(
        entry,
        original?.differing.filter(({ field }) => this.#overwrites || this.#plan.newFields.includes(field)),
      );
      if (original) read.known.push({ entry, values, id: original.id });
      else read.candidates.push({ entry, values, draft: await this.#draft(values, entry) });
    };
    for await (const some of inSlices(batch, 50)) {
      for (const entry of some)
        await this.#overlap
          .read(() => readOne(entry))
          .catch((error) => settle(entry, 'rejected', { cause: causeOf(error) }));
    }
    return read;
  }

  async #take({ candidates, known }: Batch): Promise<void> {
    if (candidates.length + known.length > MANY_ROWS) await expectManyRows(this.#scope.db);
    const updates = known.flatMap(({ entry, values, id }) => this.#asDuplicate(entry, values, id));
    await this.#writer.update(updates);
    // Looking for duplicates is a waste until one turns up.
    this.#isAllNew &&= this.#leftToTry > 0 && (await this.#addIfAllNew(candidates));
    for (let waiting = this.#isAllNew ? [] : candidates; waiting.length > 0; ) waiting = await this.#save(waiting);
    this.#leftToTry -= candidates.filter(({ entry }) => entry.outcome === 'added').length;
  }

  async #addIfAllNew(candidates: readonly Addition[]): Promise<boolean> {
    if (candidates.length === 0) return true;
    const isGuarded = await this.#duplicates.areGuarded(candidates.map(({ draft }) => draft));
    return isGuarded && this.#writer.addAllOrNone(candidates);
  }

  /** A list of employee numbers and salaries has no names, and can still update contacts. */
  #isNameless(values: Values): boolean {
    return this.#overwrites && isContact(this.#plan.kind) && values.name === undefined;
  }

  async #draft(values: Values, entry: Entry): Promise<Values> {
    const [{ kind }, scope] = [this.#plan, this.#overlap.scope];
    const own = kind.transfer?.draft;
    if (own) return own(kind, values, scope, (clause) => this.#reader.remark(clause, entry));
    const draft: Values = await importing.draftRecord(
      kind,
      this.#isNameless(values) ? { ...values, name: '?' } : values,
      scope,
    );
    for (const name of kind.transfer?.statuses ?? []) draft[columnOf(kind, name)] = values[name];
    const given = importing.givenIn(values);
    const key = `${draft[kind.access.owner ?? '']} ${given}`;
    // A kind's own way of adding does its own checks.
    if (!kind.transfer?.add && !this.#authorised.has(key)) await importing.authoriseDraft(kind, draft, given, scope);
    this.#authorised.add(key);
    return draft;
  }

  /** Returns the rows that collide with another of these. They are duplicates only once that one is in. */
  async #save(candidates: readonly Addition[]): Promise<Addition[]> {
    const matches = await this.#duplicates.match(candidates.map(({ draft }) => draft));
    const claimed = new Set<string>();
    const additions = new Map<Addition, Match>();
    const updates: Update[] = [];
    const waiting: Addition[] = [];
    for (const [index, candidate] of candidates.entries()) {
      const match = matches[index] as Match;
      if (match.holder) updates.push(...this.#asDuplicate(candidate.entry, candidate.values, match.holder));
      else if (this.#isNameless(candidate.values))
        settle(candidate.entry, 'rejected', { cause: 'it matches no record, and a new one needs a name' });
      else if (match.keys.some((key) => claimed.has(key))) waiting.push(candidate);
      else {
        for (const key of match.keys) claimed.add(key);
        additions.set(candidate, match);
      }
    }
    await this.#writer.update(updates);
    await (this.#leftToTry > 0
      ? this.#writer.add([...additions.keys()])
      : this.#writer.forecast([...additions.keys()]));
    for (const [{ entry }, match] of additions) {
      if (!entry.id) continue;
      this.#duplicates.added(match, entry.id, entry.isForecast);
      this.#spokenFor.add(entry.id);
    }
    return waiting;
  }

  #asDuplicate(entry: Entry, values: Values, id: number): Update[] {
    const overwrites = this.#overwrites && !this.#spokenFor.has(id);
    const kept = Object.entries(values).filter(([field]) => this.#plan.newFields.includes(field));
    const fillsIn = !overwrites && kept.length > 0 && !this.#spokenFor.has(id);
    this.#spokenFor.add(id);
    if (fillsIn) return [{ entry, values: Object.fromEntries(kept), id }];
    if (!overwrites) settle(entry, 'skipped', { id });
    // An email that stands in for a missing name must not replace a real one.
    const columns = this.#plan.sources.find(({ field }) => field === 'name')?.columns ?? [];
    const hasName = columns.some((column) => !isBlank(entry.row.cells[column]));
    const { name: _, ...others } = values;
    return overwrites ? [{ entry, values: hasName ? values : others, id }] : [];
  }
}
