import type { Column } from '../columns/profile.ts';
import { keyOf } from '../columns/spellings.ts';
import type { Table, TableRow } from '../table.ts';

/** What a row comes to in the columns that are added, with any marks that it gets. */
export type Derived = Partial<TableRow> & { cells: string[] };

/** A table in which some columns give way to new ones at the end, so that `map:` can still name the others by place. */
export function withColumns(
  table: Table,
  replaced: readonly Column[],
  added: string[],
  derive: (row: TableRow) => Derived[],
): Table {
  const isReplaced = (at: number): boolean => replaced.some(({ index }) => index === at);
  const headers = table.headers.map((header, at) =>
    isReplaced(at) ? '' : added.includes(keyOf(header)) ? `${header} (in the file)` : header,
  );
  const rows = table.rows.flatMap((row) => {
    const kept = headers.map((_, at) => (isReplaced(at) ? '' : (row.cells[at] ?? '')));
    return (row.aside || row.fault ? [{ cells: [] }] : derive(row)).map((derived) => ({
      ...row,
      ...derived,
      cells: [...kept, ...derived.cells],
    }));
  });
  return { ...table, headers: [...headers, ...added], rows };
}
