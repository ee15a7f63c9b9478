import { sql } from 'kysely';
import type { Scope } from '../../engine/index.ts';
import { inSlices } from '../../files/slices.ts';
import { textOf } from '../../files/table.ts';
import {
  type AnyRow,
  columnOf,
  fieldOf,
  fromVisible,
  idInReference,
  importing,
  type Kind,
  loadRecords,
} from '../../records/index.ts';
import { textsIn } from './cell-text.ts';
import type { StoredRecords } from './directory.ts';
import type { Entry } from './entries.ts';
import { isContact } from './kinds.ts';
import type { Plan } from './plan.ts';
import { fieldAsTexts, valueAsText, valuesOf } from './record-text.ts';

type Draft = Record<string, unknown>;

/** For a row of an export: the record that it came from, and the sources in which it now differs. */
export type Originals = Map<Entry, { id: number; differing: Plan['sources'] }>;

/** The same reference in another office is another record, so a contact must also have these the same. */
const IDENTIFYING = ['name', 'email', 'id'];

/** A spreadsheet gives 4.50 back as 4.5. */
const withoutEndZeros = (amount: string): string => amount.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1');

export async function originalsOf(
  entries: readonly Entry[],
  plan: Plan,
  stored: StoredRecords,
  scope: Scope,
): Promise<Originals> {
  const { kind, references, sources } = plan;
  const originals: Originals = new Map();
  if (references === undefined) return originals;
  for await (const page of inSlices(entries, 1_000)) {
    const ids = page.map(({ row }) => idInReference(kind, textOf(row.cells[references])) ?? 0);
    const records = new Map((await loadRecords(kind, ids, scope)).map((record) => [record.id, record]));
    for (const [index, entry] of page.entries()) {
      const record = records.get(ids[index] as number);
      if (!record) continue;
      const differing: Plan['sources'] = [];
      for (const source of sources) {
        const exported = await fieldAsTexts(kind, source.field, record, stored, scope);
        const isAmount = fieldOf(kind, source.field).type.kind === 'money';
        const [ours, theirs] = [exported, textsIn(entry.row, source, plan)].map((texts) =>
          (isAmount ? texts.map(withoutEndZeros) : texts).join('\n'),
        );
        if (ours !== theirs) differing.push(source);
      }
      const isSameContact = isContact(kind) && !differing.some(({ field }) => IDENTIFYING.includes(field));
      if (differing.length === 0 || isSameContact) originals.set(entry, { id: record.id, differing });
    }
  }
  return originals;
}

async function keepsContactKeys({ table }: Kind, { db }: Scope): Promise<boolean> {
  const { rows } = await sql`
    select from pg_trigger where tgrelid = ${table}::regclass and tgfoid = 'claim_contact_keys'::regproc`.execute(db);
  return rows.length > 0;
}

/** What a row would collide on, and the record that it does collide with. */
export interface Match {
  keys: string[];
  holder?: number;
}

/** Tells which rows are duplicates: by the keys that contacts may not share, or by being identical. */
export class Duplicates {
  /** The ids of the records that have each set of values. */
  readonly #alike = new Map<string, number[]>();
  /** The keys of the rows that a preview counts as added, which the table does not know. */
  readonly #unsaved = new Map<string, number>();
  readonly #fields: string[];
  readonly #plan: Plan;
  readonly #scope: Scope;
  #hasContactKeys: Promise<boolean> | undefined;
  #isLoaded = false;

  constructor(plan: Plan, scope: Scope) {
    const { kind, sources } = plan;
    const owners = Object.keys(kind.fields).filter((name) => columnOf(kind, name) === kind.access.owner);
    const lasting = sources.map(({ field }) => field).filter((name) => !kind.transfer?.movesOn?.includes(name));
    this.#fields = [...new Set([...lasting, ...owners])];
    this.#plan = plan;
    this.#scope = scope;
  }

  async #load(): Promise<void> {
    const [{ kind }, scope] = [this.#plan, this.#scope];
    const { rows } = await sql<AnyRow>`select id ${fromVisible(kind, sql`true`, scope)} order by 1`.execute(scope.db);
    for await (const page of inSlices(
      rows.map(({ id }) => id),
      1_000,
    )) {
      for (const record of await loadRecords(kind, page, scope)) this.#note(this.#likenessOf(record), record.id);
    }
    this.#isLoaded = true;
  }

  /** Whether the table itself would refuse any of these that is a duplicate. */
  async areGuarded(drafts: readonly Draft[]): Promise<boolean> {
    const hasKey = ({ emails, employee_number, birthday, phone_keys }: Draft): boolean =>
      [emails, employee_number, birthday, phone_keys].flat().some(Boolean);
    return (await this.#keepsContactKeys()) && drafts.every(hasKey);
  }

  async match(drafts: readonly Draft[]): Promise<Match[]> {
    if (!this.#isLoaded && !(await this.areGuarded(drafts))) await this.#load();
    const matches = await this.#matchContacts(drafts);
    return drafts.map((draft, index) => {
      const { keys = [], holder } = matches[index] ?? {};
      // Identical rows share their keys, if they have any.
      if (keys.length > 0) return { keys, holder: holder ?? keys.map((key) => this.#unsaved.get(key)).find(Boolean) };
      const likeness = this.#likenessOf(draft);
      const alike = this.#alike.get(likeness);
      return this.#plan.keepsTwins ? { keys, holder: alike?.shift() } : { keys: [likeness], holder: alike?.[0] };
    });
  }

  /** Notes a record that the import has added. */
  added({ keys }: Match, id: number, isForecast = false): void {
    if (keys[0]?.startsWith('[')) this.#note(keys[0], id);
    else if (isForecast) for (const key of keys) this.#unsaved.set(key, id);
  }

  #keepsContactKeys(): Promise<boolean> {
    this.#hasContactKeys ??= keepsContactKeys(this.#plan.kind, this.#scope);
    return this.#hasContactKeys;
  }

  #note(likeness: string, id: number): void {
    if (!this.#alike.get(likeness)?.push(id)) this.#alike.set(likeness, [id]);
  }

  #likenessOf(row: Draft): string {
    const { kind } = this.#plan;
    const texts = this.#fields.map((name) => {
      const field = fieldOf(kind, name);
      const values = valuesOf(field, row[columnOf(kind, name)] ?? field.unremarkable);
      return importing.isReference(field.type)
        ? values
        : values.map((value) => valueAsText(field, value, this.#scope)).sort();
    });
    return JSON.stringify(texts);
  }

  async #matchContacts(drafts: readonly Draft[]): Promise<Match[]> {
    if (!(await this.#keepsContactKeys())) return [];
    const contacts = drafts.map(({ name, emails, employee_number, birthday, phone_keys }) => ({
      name,
      emails,
      employee_number,
      birthday,
      phone_keys,
    }));
    const { rows } = await sql<Match>`
      select to_json(keys) as keys, (
        select holder from unnest(keys) as wanted, lateral (
          select row_id as holder from contact_keys where table_name = ${this.#plan.kind.table} and key = wanted limit 1) as held
        order by wanted like 'id:%' desc, wanted like 'email:%' desc limit 1) as holder
      from jsonb_array_elements(${JSON.stringify(contacts)}) with ordinality as drafts (contact, place),
        lateral (select array(select * from contact_keys_of(contact)) as keys offset 0) as own
      order by place`.execute(this.#scope.db);
    return rows;
  }
}
