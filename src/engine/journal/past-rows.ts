import { type RawBuilder, sql } from 'kysely';

/** A relation of `row_id` and `snapshot`: every state of a table's rows that the journal holds. */
export const snapshotsOf = (table: string): RawBuilder<unknown> => sql`
  (select row_id, snapshot from journal, lateral (values (before), (after)) as sides (snapshot)
   where table_name = ${table}) as past`;

/** Selects the ids that a stored backup's rows refer to in one column. */
export const referredToInBackup = (
  backupId: number,
  { child, column }: { child: string; column: string },
): RawBuilder<unknown> => sql`
  select (saved ->> ${column})::integer from backup_parts, jsonb_array_elements(rows) as saved
  where backup_id = ${backupId} and table_name = ${child}`;
