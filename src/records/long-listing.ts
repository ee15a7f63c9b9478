import { sql } from 'kysely';
import { Refusal } from '../engine/run/refusal.ts';
import type { Scope } from '../engine/run/scope.ts';
import { visibleRows } from './access.ts';
import { allOf, columnSql, type Kind, type Sql } from './kind.ts';
import { orderSql } from './sort.ts';

/** The kind's table as it stood before a change, and all after it, were made. */
function tableBefore({ table }: Kind, changeId: number): Sql {
  const later = sql`journal where table_name = ${table} and change_id > ${changeId}`;
  return sql`(
    select * from ${sql.table(table)} where not exists (select from ${later} and row_id = ${sql.id(table, 'id')})
    union all
    select earlier.* from (select distinct on (row_id) before from ${later} order by row_id, id) as first_entry,
      jsonb_populate_record(null::${sql.table(table)}, before) as earlier
    where before is not null) as ${sql.table(table)}`;
}

/**
 * A list with no filter keeps only its first rows. This fills in the rest of the actor's, from the records as they
 * were when it was made, so `listed` and row numbers mean what they would have meant then.
 */
export async function completeListing(kind: Kind, scope: Scope): Promise<void> {
  if (!kind.count) return;
  const { db, actor } = scope;
  const isTheirs = sql`person_id = ${actor.id} and kind = ${kind.noun}`;
  const { rows } = await sql<{ listed_in: number; ids: number[]; total: number }>`
    select listed_in, ids, total from listings where ${isTheirs} and total is not null`.execute(db);
  const [listing] = rows;
  if (!listing) return;

  const id = columnSql(kind, 'id');
  const wasListed = allOf([visibleRows(kind, actor), ...Object.values(kind.usually ?? {})]);
  const { rows: fitting } = await sql<{ fits: boolean }>`
    update listings set total = null, ids = ids || array(
      select ${id}::bigint from ${tableBefore(kind, listing.listed_in)}
      where ${wasListed} and ${id} <> all(${listing.ids}) order by ${await orderSql(kind, [], scope)})
    where ${isTheirs} returning cardinality(ids) <= ${listing.total} as fits`.execute(db);
  if (fitting[0]?.fits) return;
  // A change that was under way at the time, such as an import, has landed since.
  throw new Refusal('conflict', `There are more ${kind.plural} than when you listed them. Please list them again.`, {
    buttons: [{ label: `List ${kind.plural}`, command: `${kind.noun} list` }],
  });
}
