import { sql } from 'kysely';
import { MANY_ROWS } from '../../../db/bulk.ts';
import type { Db } from '../../../db/connect.ts';
import { writableColumns } from './catalogue.ts';
import type { TableTally } from './effects.ts';

const effectsWithOldRows = (changeId: number, table: string) => sql`
  (select * from net_effects(${changeId}) where table_name = ${table}) as effect,
  jsonb_populate_record(null::${sql.table(table)}, effect.before) as earlier`;

async function putBack(db: Db, changeId: number, table: string): Promise<void> {
  // A column added since the change is in no snapshot, and takes its default.
  const { rows } = await sql<{ name: string }>`
    select jsonb_object_keys(before) as name from (
      select before from journal
      where change_id = ${changeId} and table_name = ${table} and before is not null limit 1) as sample`.execute(db);
  const columns = (await writableColumns(db, table)).filter((column) => rows.some(({ name }) => name === column));
  await sql`
    insert into ${sql.table(table)} (${sql.join(columns.map((column) => sql.id(column)))})
    select ${sql.join(columns.map((column) => sql.id('earlier', column)))}
    from ${effectsWithOldRows(changeId, table)} where effect.after is null`.execute(db);
}

/** Only the columns that the change touched are set back, so colleagues' edits to the others survive. */
async function setBack(db: Db, changeId: number, { table, columns }: TableTally): Promise<void> {
  const assignments = (await writableColumns(db, table))
    .filter((column) => columns.includes(column))
    .map(
      (column) => sql`${sql.id(column)} = case when ${sql.lit(column)} = any(effect.columns)
        then ${sql.id('earlier', column)} else ${sql.id('present', column)} end`,
    );
  if (assignments.length === 0) return;
  await sql`
    update ${sql.table(table)} as present set ${sql.join(assignments)}
    from ${effectsWithOldRows(changeId, table)}
    where present.id = effect.row_id and effect.columns is not null`.execute(db);
}

const isCrowd = ({ table, added }: TableTally): boolean => table === 'people' && added >= MANY_ROWS;

async function takeAway(db: Db, changeId: number, tally: TableTally): Promise<void> {
  const added = sql`select row_id from net_effects(${changeId}) where table_name = ${tally.table} and before is null`;
  if (isCrowd(tally)) await sql`select delete_unreferenced_people(array(${added}))`.execute(db);
  await sql`delete from ${sql.table(tally.table)} where id in (${added})`.execute(db);
}

/**
 * Reverts a change, table by table. The journal records this like any other change, so a redo is
 * the revert of a revert. Deletes come last: by then nothing that should survive hangs on them.
 */
export async function revert(db: Db, changeId: number, tallies: readonly TableTally[]): Promise<void> {
  await sql`set constraints all deferred`.execute(db);
  for (const { table, deleted } of tallies) if (deleted) await putBack(db, changeId, table);
  for (const each of tallies) if (each.updated) await setBack(db, changeId, each);
  // Many people go quicker once what refers to them has gone.
  const crowdLast = tallies.toSorted((one, other) => Number(isCrowd(one)) - Number(isCrowd(other)));
  for (const each of crowdLast) if (each.added) await takeAway(db, changeId, each);
  await sql`set constraints all immediate`.execute(db);
}
