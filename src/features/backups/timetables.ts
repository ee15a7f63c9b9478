import { sql } from 'kysely';
import type { RecordTable, Row } from '../../../db/tables/index.ts';
import type { Feature } from '../../engine/feature.ts';
import type { OfficeScope } from '../../engine/scope.ts';
import { LEFT_OUT } from './tables.ts';

const ROWS_AT_ONCE = 200;

/** Fires each row that is due, once. */
export async function fireDue(scope: OfficeScope, features: readonly Feature[]): Promise<void> {
  const timetables = features.flatMap((feature) => feature.timetables ?? []);
  for (const { table, due, fire } of timetables.filter((timetable) => !(timetable.table in LEFT_OUT))) {
    for (let last: number | undefined = 0; last !== undefined; ) {
      const { rows }: { rows: Row<RecordTable>[] } = await sql<Row<RecordTable>>`
        select * from ${sql.table(table)} where ${sql.ref(due)} <= ${scope.now} and id > ${last}
        order by id limit ${ROWS_AT_ONCE}`.execute(scope.db);
      for (const row of rows) await fire(row, scope);
      last = rows.at(-1)?.id;
    }
  }
}

/**
 * Lets everything that the restored rows think is still to come happen, and throws the letters away.
 * Series then go on from now, and what follows from the date, such as interest, is up to date.
 */
export async function catchUpInSilence(scope: OfficeScope): Promise<void> {
  const { db, changeId, registry } = scope;
  await sql`create temporary table pg_temp.cancelled_letters on commit drop as select id from outbox where state = 'cancelled'`.execute(
    db,
  );
  await fireDue(scope, registry.features);
  await db.deleteFrom('outbox').where('change_id', '=', changeId).execute();
  await sql`
    update outbox set state = 'cancelled'
    where state = 'queued' and id in (select id from pg_temp.cancelled_letters)`.execute(db);
}
