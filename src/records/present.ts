import { sql } from 'kysely';
import { isAnyOf } from '../../db/conditions.ts';
import { plainText } from '../engine/reply/plain.ts';
import { joined, line, strong, type Text } from '../engine/reply/spans.ts';
import type { Scope } from '../engine/run/scope.ts';
import { abridge, tidy } from '../values/words.ts';
import { seesOn, visibleRows } from './access.ts';
import { kindIn } from './custom/fields.ts';
import { type AnyRow, columnOf, type Kind, type RecordField, referenceOf } from './kind.ts';
import { isReference, titlesOf } from './reference-type.ts';

const LONGEST_TITLE = 200;

/** A record as one reader may see it. Every card, row, preview and audit line is made from this. */
export interface Presented {
  id: number;
  reference: string;
  title: string;
  /** The visible fields, by name. An empty one has empty text. */
  shown: Record<string, Text>;
  data: Record<string, unknown>;
}

const valuesIn = (field: RecordField, stored: unknown): unknown[] =>
  stored === null || stored === undefined ? [] : field.repeats ? (stored as unknown[]) : [stored];

/** What deleted records were called. Only the journal's rows still refer to such. */
async function lastTitles(kind: Kind, ids: number[], { db, actor }: Scope): Promise<{ id: number; title: string }[]> {
  if (ids.length === 0 || typeof kind.title !== 'string') return [];
  const table = sql.table(kind.table);
  const { rows } = await sql<{ id: number; title: string }>`
    select row_id as id, journal.before ->> ${columnOf(kind, kind.title)} as title
    from journal, jsonb_populate_record(null::${table}, journal.before) as ${table}
    where table_name = ${kind.table} and row_id = any(${ids}) and journal.after is null and ${visibleRows(kind, actor)}
    order by journal.id`.execute(db);
  return rows;
}

/** The titles of the records that these rows refer to, by field and id. */
async function referredTitles(kind: Kind, rows: readonly AnyRow[], scope: Scope): Promise<Map<string, string>> {
  const titles = new Map<string, string>();
  for (const [name, field] of Object.entries(kind.fields)) {
    if (!isReference(field.type)) continue;
    const target = field.type.target();
    const referred = new Set(rows.flatMap((row) => valuesIn(field, row[columnOf(kind, name)]) as number[]));
    // Only a command about people can have renamed the actor since they were loaded.
    const { actor } = scope;
    if (target.table === 'people' && kind.table !== 'people' && referred.delete(actor.id))
      titles.set(`${name} ${actor.id}`, actor.name);
    const ids = [...referred];
    if (ids.length === 0) continue;
    const query = sql<{
      id: number;
      title: string;
    }>`select * from ${titlesOf(target, scope)} where ${isAnyOf('id', ids)}`;
    const { rows: found } = await query.execute(scope.db);
    const gone = ids.filter((id) => !found.some((record) => record.id === id));
    for (const id of gone) titles.set(`${name} ${id}`, referenceOf(target, id));
    for (const { id, title } of [...found, ...(await lastTitles(target, gone, scope))])
      titles.set(`${name} ${id}`, title);
  }
  return titles;
}

/** A title is only a handle: the card gives a long field in full. */
function titleOf(kind: Kind, shown: Presented['shown']): string {
  const { title } = kind;
  const plain = (): Record<string, string> =>
    Object.fromEntries(Object.entries(shown).map(([name, text]) => [name, plainText(text)]));
  return abridge(tidy(typeof title === 'string' ? plainText(shown[title] ?? []) : title(plain())), LONGEST_TITLE);
}

export async function present(declared: Kind, records: readonly AnyRow[], scope: Scope): Promise<Presented[]> {
  const kind = kindIn(scope.office, declared);
  const rows = (await kind.arrange?.(records, scope)) ?? records;
  const titles = await referredTitles(kind, rows, scope);
  return rows.map((row) => {
    const reference = referenceOf(kind, row.id);
    const shown: Presented['shown'] = {};
    const data: Presented['data'] = { ref: reference };
    for (const [name, field] of Object.entries(kind.fields)) {
      if (!seesOn(kind, field, row, scope.actor)) continue;
      const values = valuesIn(field, row[columnOf(kind, name)]);
      if (values.length === 0) {
        shown[name] = [];
        data[name] = field.repeats ? [] : null;
        continue;
      }
      const titleFor = (value: unknown): string | undefined => titles.get(`${name} ${value}`);
      shown[name] = joined(values.map((value) => titleFor(value) ?? field.type.show(value, scope)));
      const plain = values.map((value) => titleFor(value) ?? field.type.toData(value, scope));
      data[name] = field.repeats ? plain : (plain[0] ?? null);
    }
    return { id: row.id, reference, title: titleOf(kind, shown), shown, data };
  });
}

export async function presentOne(kind: Kind, row: AnyRow, scope: Scope): Promise<Presented> {
  return (await present(kind, [row], scope))[0] as Presented;
}

/** One line that tells a record from its namesakes. */
export function summaryOf(kind: Kind, { title, reference, shown }: Presented): Text {
  const details = kind.columns.flatMap((name) => (name !== kind.title && shown[name]?.length ? [shown[name]] : []));
  return joined([line`${strong(title)} (${reference})`, ...details], ' · ');
}

/** A field as a list shows it. Long free text is left for the card. */
export function cellOf(kind: Kind, { shown }: Presented, name: string): Text {
  const text = shown[name] ?? [];
  return kind.fields[name]?.type.kind === 'paragraph' ? [abridge(tidy(plainText(text)), LONGEST_TITLE)] : text;
}
