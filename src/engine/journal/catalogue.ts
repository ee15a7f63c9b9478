import { sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';

/** A column that refers to a row in another table, or in its own. */
export interface Link {
  child: string;
  column: string;
  parent: string;
  /** Whether deleting the parent deletes the child. */
  cascades: boolean;
}

/** The references between journalled tables, and from them to files, as Postgres knows them. */
export async function journalledLinks(db: Db): Promise<Link[]> {
  const { rows } = await sql<Link>`
    select conrelid::regclass::text as child, attname as column, confrelid::regclass::text as parent,
      confdeltype = 'c' as cascades
    from pg_constraint join pg_attribute on attrelid = conrelid and attnum = conkey[2]
    where contype = 'f' and conrelid in (select tgrelid from pg_trigger where tgfoid = 'write_journal'::regproc)
    order by conname`.execute(db);
  return rows;
}

/** The columns that can be written to, less the office's. */
export async function writableColumns(db: Db, table: string): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select attname as name from pg_attribute
    where attrelid = ${table}::regclass and attnum > 0 and not attisdropped and attgenerated = ''
      and attname <> 'office_id'`.execute(db);
  return rows.map((row) => row.name);
}
