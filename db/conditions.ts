import { type RawBuilder, sql } from 'kysely';

/** Postgres plans `= any(…)` afresh each time for a list of one, which is the usual length. */
export function isAnyOf(column: string | RawBuilder<unknown>, ids: readonly number[]): RawBuilder<boolean> {
  const value = typeof column === 'string' ? sql.ref(column) : column;
  return ids.length === 1 ? sql`${value} = ${ids[0]}` : sql`${value} = any(${ids})`;
}
