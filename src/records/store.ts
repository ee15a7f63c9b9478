import { sql } from 'kysely';
import { isAnyOf } from '../../db/conditions.ts';
import { stateOf } from '../engine/run/command-run.ts';
import type { Scope } from '../engine/run/scope.ts';
import { visibleRows } from './access.ts';
import { childRowsOf, saveChildRows } from './child-rows.ts';
import { kindIn } from './custom/fields.ts';
import { customColumnsOf, saveCustomValues } from './custom/values.ts';
import { type AnyRow, columnOf, columnSql, fieldSql, type Kind, type Sql } from './kind.ts';

function everyField(declared: Kind, scope: Scope): Sql {
  const kind = kindIn(scope.office, declared);
  const computed = Object.entries(kind.fields).flatMap(([name, field]) =>
    field.childRows || field.computed || field.current ? [name] : [],
  );
  return sql.join([
    sql`${sql.table(kind.table)}.*`,
    ...computed.map((name) => sql`${fieldSql(kind, name, scope)} as ${sql.id(columnOf(kind, name))}`),
  ]);
}

export const hasId = (kind: Kind, ids: readonly number[]): Sql<boolean> => isAnyOf(columnSql(kind, 'id'), ids);

/** `from` and `where` for the rows that the actor may see and that meet the condition. */
export const fromVisible = (kind: Kind, condition: Sql, { actor }: Scope): Sql =>
  sql`from ${sql.table(kind.table)} where ${visibleRows(kind, actor)} and (${condition})`;

/** The records that the actor may see and that meet the condition, in no order. */
export async function loadWhere<R extends AnyRow>(
  kind: Kind<R>,
  condition: Sql,
  scope: Scope,
  { lock = false } = {},
): Promise<R[]> {
  const { rows } = await sql<R>`
    select ${everyField(kind, scope)} ${fromVisible(kind, condition, scope)}
    ${lock ? sql`order by id for no key update of ${sql.table(kind.table)}` : sql``}`.execute(scope.db);
  return rows;
}

/** The records with these ids that the actor may see, in the order of the ids. */
export async function loadRecords<R extends AnyRow>(
  kind: Kind<R>,
  ids: readonly number[],
  scope: Scope,
  { lock = false } = {},
): Promise<R[]> {
  if (ids.length === 0) return [];
  const rows = await loadWhere(kind, hasId(kind, ids), scope, { lock });
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

/** Drafts travel as JSON, so one statement takes any number of them, with arrays and objects as they are. */
const asRows = (kind: Kind, drafts: readonly object[]): Sql =>
  sql`jsonb_populate_recordset(null::${sql.table(kind.table)}, ${JSON.stringify(drafts)}) as draft`;

/** Gives the columns of the kind's own table that a draft sets. */
function columnReader(kind: Kind, { office }: Scope): (draft: object) => string[] {
  const apart = new Set(['id', ...childRowsOf(kind).keys(), ...customColumnsOf(kindIn(office, kind)).keys()]);
  return (draft) =>
    Object.entries(draft).flatMap(([column, value]) => (value === undefined || apart.has(column) ? [] : [column]));
}

/** Saves what the drafts hold for other tables. Returns the records that this changed. */
const saveApart = async (kind: Kind, drafts: readonly AnyRow[], scope: Scope): Promise<Set<number>> =>
  new Set([
    ...(await saveChildRows(kind, drafts, scope)),
    ...(await saveCustomValues(kindIn(scope.office, kind), drafts, scope)),
  ]);

/** Records that were just saved, even those that the change has hidden from the actor. */
async function reread<R extends AnyRow>(kind: Kind<R>, ids: readonly number[], scope: Scope): Promise<R[]> {
  const query = sql<R>`select ${everyField(kind, scope)} from ${sql.table(kind.table)} where ${hasId(kind, ids)}`;
  return (await query.execute(scope.db)).rows;
}

export async function insertRecord<R extends AnyRow>(kind: Kind<R>, draft: Partial<R>, scope: Scope): Promise<R> {
  const columns = sql.join(columnReader(kind, scope)(draft).map((column) => sql.id(column)));
  const { rows } = await sql<R>`
    insert into ${sql.table(kind.table)} (${columns}) select ${columns} from ${asRows(kind, [draft])}
    returning ${everyField(kind, scope)}`.execute(scope.db);
  const row = rows[0] as R;
  stateOf(scope).savedTo = kind.table;
  const listed = await saveApart(kind, [{ ...draft, id: row.id }], scope);
  return listed.size > 0 ? ((await reread(kind, [row.id], scope))[0] as R) : row;
}

/** Adds many records in one statement, with ids that count up from the one given. */
export async function insertRecords(
  kind: Kind,
  drafts: readonly object[],
  firstId: number,
  scope: Scope,
): Promise<void> {
  const { db } = scope;
  const { rows: defaults } = await sql<{ name: string; value: string }>`
    select attname as name, pg_get_expr(adbin, adrelid) as value
    from pg_attrdef join pg_attribute on (attrelid, attnum) = (adrelid, adnum)
    where adrelid = ${kind.table}::regclass`.execute(db);
  const columns = [...new Set(drafts.flatMap(columnReader(kind, scope)))];
  const values = columns.map((column) => {
    const fallback = defaults.find(({ name }) => name === column)?.value ?? 'null';
    return sql`coalesce(${sql.id('draft', column)}, ${sql.raw(fallback)})`;
  });
  const numbered = drafts.map((draft, index) => ({ ...draft, id: firstId + index }));
  await sql`
    insert into ${sql.table(kind.table)} (id, ${sql.join(columns.map((column) => sql.id(column)))})
    select draft.id, ${sql.join(values)} from ${asRows(kind, numbered)}`.execute(db);
  await saveApart(kind, numbered, scope);
}

/** Saves each draft to the record with its id. Returns the records that it changed. */
export async function updateRecords<R extends AnyRow>(
  kind: Kind<R>,
  drafts: readonly (Partial<R> & { id: number })[],
  scope: Scope,
): Promise<R[]> {
  const columnsIn = columnReader(kind, scope);
  const shapes = new Map<string, AnyRow[]>();
  for (const draft of drafts) {
    const shape = columnsIn(draft).join();
    if (shape) (shapes.get(shape) ?? shapes.set(shape, []).get(shape))?.push(draft);
  }
  const changed: R[][] = [];
  for (const [shape, alike] of shapes) {
    const columnsOf = (table: string): Sql => sql.join(shape.split(',').map((column) => sql.id(table, column)));
    // Without this the planner, which takes any JSON for 100 rows, may read the whole table.
    const isDrafted = hasId(
      kind,
      alike.map(({ id }) => id),
    );
    const { rows } = await sql<R>`
      update ${sql.table(kind.table)}
      set ${sql.join(shape.split(',').map((column) => sql`${sql.id(column)} = ${sql.id('draft', column)}`))}
      from ${asRows(kind, alike)}
      where ${isDrafted} and ${columnSql(kind, 'id')} = draft.id
        and row(${columnsOf(kind.table)}) is distinct from row(${columnsOf('draft')})
      returning ${everyField(kind, scope)}`.execute(scope.db);
    changed.push(rows);
    stateOf(scope).savedTo = kind.table;
  }
  const listed = await saveApart(kind, drafts, scope);
  if (listed.size === 0) return changed.flat();
  return reread(kind, [...listed, ...changed.flat().map(({ id }) => id)], scope);
}

export async function deleteRecords(kind: Kind, ids: readonly number[], { db }: Scope): Promise<void> {
  await sql`delete from ${sql.table(kind.table)} where ${hasId(kind, ids)}`.execute(db);
}
