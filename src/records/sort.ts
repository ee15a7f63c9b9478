import { sql } from 'kysely';
import { coreSettings } from '../engine/office/core-settings.ts';
import type { Scope } from '../engine/run/scope.ts';
import { ParseError } from '../values/parse-error.ts';
import { inWords, nearest } from '../values/words.ts';
import { refuseIfHidden, seesOnEveryRow } from './access.ts';
import { rankSql } from './filter.ts';
import { columnSql, fieldOf, fieldSql, type Kind, type Sql } from './kind.ts';
import { isReference, titleSql } from './reference-type.ts';
import { isText } from './search.ts';

const ROOT_COLLATION = 'und-x-icu';

export interface SortKey {
  name: string;
  isDescending: boolean;
}

/** The alphabet of the office's language: Swedish puts Ö after Z, German beside O. */
export async function collationOf({ db, office }: Scope): Promise<Sql> {
  const language = office.get(coreSettings.language);
  if (language === 'en') return sql`collate ${sql.id(ROOT_COLLATION)}`;
  const { rows } = await sql`select from pg_collation where collname = ${`${language}-x-icu`}`.execute(db);
  return sql`collate ${sql.id(rows.length > 0 ? `${language}-x-icu` : ROOT_COLLATION)}`;
}

/** `name`, `kpi desc`, `department, -started`. */
export function readSortKeys(kind: Kind, typed: string, { actor }: Scope): SortKey[] {
  return typed.split(',').map((piece) => {
    const [, minus, word = '', direction] =
      piece
        .trim()
        .toLowerCase()
        .match(/^(-)?([\w-]+)(?:\s+(asc|desc|dsc)\w*)?$/) ?? [];
    const name = Object.keys(kind.fields).find((key) => key === word || fieldOf(kind, key).short === word);
    if (name) {
      refuseIfHidden(kind, name, actor);
      return { name, isDescending: minus !== undefined || direction?.startsWith('d') === true };
    }
    const sortable = Object.keys(kind.fields).filter((key) => seesOnEveryRow(fieldOf(kind, key), actor));
    const guess = nearest(word, sortable);
    throw new ParseError(
      guess
        ? `there is no such field (did you mean ${guess}?)`
        : `it takes ${inWords(sortable, 'or')}, then desc if wanted`,
    );
  });
}

function sortSql(kind: Kind, name: string, collation: Sql, scope: Scope): Sql {
  const { type, repeats, sortedAs } = fieldOf(kind, name);
  if (sortedAs) return sortedAs(scope);
  const value = repeats ? sql`${fieldSql(kind, name, scope)}[1]` : fieldSql(kind, name, scope);
  if (isReference(type)) return sql`${titleSql(type, value, scope)} ${collation}`;
  if (type.kind === 'phone') return sql`nullif(regexp_replace(${value}, '[^0-9]', '', 'g'), '')::numeric`;
  if (type.kind === 'choice') return rankSql(type, value);
  if (type.kind === 'when') return sql`(${value} ->> 'start')::timestamptz`;
  if (type.kind === 'channel') return sql`(${value} ->> 'name') ${collation}`;
  return isText(kind, name) ? sql`${value} ${collation}` : value;
}

/** The asked keys, then the kind's own order, then the id, so that the order is always the same. */
export async function orderSql(kind: Kind, keys: readonly SortKey[], scope: Scope, isSearch = false): Promise<Sql> {
  const collation = await collationOf(scope);
  const asked = keys.map(
    ({ name, isDescending }) =>
      sql`${sortSql(kind, name, collation, scope)} ${sql.raw(isDescending ? 'desc' : 'asc')} nulls last`,
  );
  const usual =
    (await kind.order?.(collation, scope, isSearch)) ??
    (typeof kind.title === 'string' ? [sortSql(kind, kind.title, collation, scope)] : []);
  return sql.join([...asked, ...usual, columnSql(kind, 'id')]);
}
