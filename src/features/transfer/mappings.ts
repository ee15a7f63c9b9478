import { echo, Refusal } from '../../engine/index.ts';
import { headerOf } from '../../files/columns/profile.ts';
import { NAME_PART_FIELDS } from '../../files/columns/sources.ts';
import { keyOf } from '../../files/columns/spellings.ts';
import { FEE } from '../../files/statements/fees.ts';
import type { Table } from '../../files/table.ts';
import type { Kind } from '../../records/index.ts';
import { nearest } from '../../values/words.ts';
import { isContact } from './kinds.ts';
import type { Mapping } from './options.ts';

/** The column that a header, or a place such as `#3`, names. */
export function columnNamed(table: Table, typed: string, option: string): number {
  const headers = table.headers.map((header, column) => header || headerOf(table, column));
  const place = Number(typed.match(/^#(\d+)$/)?.[1] ?? 0) - 1;
  const column = [headers.indexOf(typed), headers[place] ? place : -1, headers.map(keyOf).indexOf(keyOf(typed))].find(
    (index) => index >= 0,
  );
  if (column !== undefined) return column;
  const guess = nearest(typed, headers);
  throw new Refusal('invalid', `${option}: the file has no such column.${guess ? ` Did you mean ${guess}?` : ''}`, {
    keepsFile: true,
  });
}

/** The field that `map:` gives each column, or '' to leave it out. */
export function chosenIn(kind: Kind, table: Table, mappings: readonly Mapping[]): Map<number, string> {
  const hasNames = isContact(kind) || 'person' in kind.fields || 'for' in kind.fields;
  const names = [
    ...Object.keys(kind.fields),
    ...(hasNames ? NAME_PART_FIELDS : []),
    ...(kind.noun === 'expense' ? [FEE] : []),
  ];
  const chosen = new Map<number, string>();
  for (const { header, field: typed } of mappings) {
    const option = `map ${echo(`${header}=${typed}`)}`;
    const refuse = (cause: string, guess?: string): Refusal =>
      new Refusal('invalid', `${option}: ${cause}.${guess ? ` Did you mean ${guess}?` : ''}`, { keepsFile: true });
    const column = columnNamed(table, header, option);
    const field = /^(|none|ignore|skip)$/.test(typed)
      ? ''
      : names.find((name) => keyOf(name) === keyOf(typed) || kind.fields[name]?.short === typed);
    if (field === undefined) throw refuse(`${kind.plural} have no such field`, nearest(typed, names));
    chosen.delete(column);
    if (field && !kind.fields[field]?.repeats && [...chosen.values()].includes(field))
      throw refuse(`another column is mapped to ${field}, which holds one value`);
    chosen.set(column, field);
  }
  return chosen;
}
