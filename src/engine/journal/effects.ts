import { type RawBuilder, sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import type { RecordTable, Row } from '../../../db/tables/index.ts';

/** What a change did to one row, all told. */
export interface Effect<R = Record<string, unknown>> {
  id: number;
  /** Absent where the row was added. */
  before?: R;
  /** Absent where the row was deleted. */
  after?: R;
  /** The columns that an update changed. */
  columns: string[];
}

export interface TableTally {
  table: RecordTable;
  added: number;
  updated: number;
  deleted: number;
  /** The columns that its updates changed. */
  columns: string[];
}

/** Whether the row came, went, or changed in one of these columns. */
export const touches = <R>(effect: Effect<R>, ...columns: (keyof R & string)[]): boolean =>
  !effect.before || !effect.after || columns.some((column) => effect.columns.includes(column));

/** The row as it is now, or as it last was. */
export const rowOf = <R>(effect: Effect<R>): R => (effect.after ?? effect.before) as R;

/** The tables that a change touched, in the order that it came to them. */
export async function tally(db: Db, changeId: number): Promise<TableTally[]> {
  const { rows } = await sql<Omit<TableTally, 'columns'> & { shapes: string[][] | null }>`
    select table_name as table, count(*) filter (where before is null) as added,
      count(columns) as updated, count(*) filter (where after is null) as deleted,
      jsonb_agg(distinct columns) filter (where columns is not null) as shapes
    from net_effects(${changeId}) group by table_name order by min(last_entry)`.execute(db);
  return rows.map(({ shapes, ...counts }) => ({ ...counts, columns: [...new Set(shapes?.flat())] }));
}

export interface Writes {
  table: RecordTable;
  entries: number;
  /** No row has more than one entry, so the entries are the net effects. */
  isOnceEach: boolean;
}

/** Quicker than `tally`, but it also names a table whose rows ended as they began. */
export const tablesWritten = (changeId: number, since = 0): RawBuilder<Writes> => sql`
  select table_name as table, count(*) as entries, count(*) = count(distinct row_id) as "isOnceEach"
  from journal where change_id = ${changeId} and id > ${since} group by table_name`;

interface Side {
  effect_id: number;
  effect_side: 'before' | 'after';
  effect_columns: string[] | null;
}

interface Narrowing {
  where?: RawBuilder<boolean>;
  limit?: number;
  since?: number;
  isOnceEach?: boolean;
}

/** Each row as the change found it and as it left it. Postgres rebuilds them, so days and amounts keep their types. */
export function sidesOf(
  changeId: number,
  table: RecordTable,
  { where, limit, since = 0, isOnceEach }: Narrowing,
): RawBuilder<Side> {
  const asRow = (snapshot: string) => sql`jsonb_populate_record(null::${sql.table(table)}, ${sql.raw(snapshot)})`;
  const isWanted = where
    ? sql`where exists (select from ${asRow('coalesce(effect.after, effect.before)')} as ${sql.table(table)} where ${where})`
    : sql``;
  const net = isOnceEach
    ? sql`(select *, id as last_entry from journal where change_id = ${changeId} and id > ${since} offset 0) as entries`
    : sql`net_effects(${changeId}, ${since})`;
  return sql`
    select effect.row_id as effect_id, effect.columns as effect_columns, side.name as effect_side, state.*
    from (
      select * from (select * from ${net} where table_name = ${table} order by last_entry offset 0) as effect
      ${isWanted} ${limit ? sql`limit ${sql.lit(limit)}` : sql``}) as effect,
    lateral (values ('before', effect.before), ('after', effect.after)) as side (name, snapshot),
    ${asRow('side.snapshot')} as state
    where side.snapshot is not null order by effect.last_entry`;
}

export function effectsIn<R>(sides: readonly Side[]): Effect<R>[] {
  const effects = new Map<number, Effect<R>>();
  for (const { effect_id: id, effect_side: side, effect_columns: columns, ...row } of sides) {
    const effect = effects.get(id) ?? { id, columns: columns ?? [] };
    effect[side] = row as R;
    effects.set(id, effect);
  }
  return [...effects.values()];
}

/** A change's effects on one table. */
export const effectsOn = async <Table extends RecordTable>(
  db: Db,
  changeId: number,
  table: Table,
  narrowing: Narrowing = {},
): Promise<Effect<Row<Table>>[]> => effectsIn((await sidesOf(changeId, table, narrowing).execute(db)).rows);

/** Stands for what a change found and set out to alter. It differs if a colleague got there in between. */
export async function fingerprint(db: Db, changeId: number): Promise<string> {
  const { rows } = await sql<{ digest: string }>`
    select md5(coalesce(string_agg(line, ';' order by line), '')) as digest from (
      select concat_ws(' ', table_name, before -> 'id',
        case when columns is not null then (select jsonb_object_agg(name, before -> name) from unnest(columns) as name) end) as line
      from net_effects(${changeId})) as lines`.execute(db);
  return rows[0]?.digest ?? '';
}

/** The rows as the change found them. */
export function rewound<R extends { id: number }>(
  rows: readonly R[],
  effects: Effect<R>[],
  belongs = (_: R): boolean => true,
): R[] {
  const changed = new Set(effects.map(({ id }) => id));
  return [
    ...rows.filter(({ id }) => !changed.has(id)),
    ...effects.flatMap(({ before }) => (before && belongs(before) ? [before] : [])),
  ];
}
