import { sourcesOf } from '../../src/files/columns/sources.ts';
import { readTables } from '../../src/files/read.ts';

export const CONTACT = ['name', 'email…', 'phone…', 'address', 'postcode', 'birthday', 'tag…', 'note', 'link…'];
export const PERSON = [...CONTACT, 'position', 'department', 'manager', 'id', 'started', 'salary'];

export const tablesIn = async (content) => (await readTables(Buffer.from(content))).tables;

/** A table's rows as text by field, less what is empty. A field that repeats ends in an ellipsis. */
export function rowsOf(table, names) {
  const fields = names.map((name) => ({ name: name.replace('…', ''), repeats: name.endsWith('…') }));
  const sources = sourcesOf(table.headers, fields);
  return table.rows.map(({ cells }) =>
    Object.fromEntries(
      sources.map(({ field, take }) => [field, take(cells).flat().join(' | ')]).filter(([, text]) => text),
    ),
  );
}

export const rowsIn = async (content, names = PERSON) => rowsOf((await tablesIn(content))[0], names);
