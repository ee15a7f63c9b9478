import { sql } from 'kysely';
import type { ValueKind } from '../engine/fields/value-type.ts';
import type { Scope } from '../engine/run/scope.ts';
import { seesOnEveryRow } from './access.ts';
import { customColumnsOf, holdersOfWord } from './custom/values.ts';
import { allOf, anyOf, columnSql, fieldOf, fieldSql, type Kind, type Sql } from './kind.ts';
import { isReference, titleSql } from './reference-type.ts';

const TEXT_KINDS: readonly ValueKind[] = ['name', 'text', 'paragraph', 'email', 'phone', 'link'];

export const isText = (kind: Kind, name: string): boolean => TEXT_KINDS.includes(fieldOf(kind, name).type.kind);

export function textOfField(kind: Kind, name: string, scope: Scope): Sql {
  const { type, repeats, alsoSearched } = fieldOf(kind, name);
  const value = fieldSql(kind, name, scope);
  if (isReference(type)) return titleSql(type, value, scope);
  const text = repeats ? sql`joined(${value})` : value;
  return alsoSearched ? sql`${text} || E'\n' || joined(${columnSql(kind, alsoSearched)})` : text;
}

/** A row's text as the actor may see it, folded: a private field counts only where it is theirs to see. */
export function visibleText(kind: Kind, scope: Scope, wanted = (_name: string): boolean => true): Sql {
  const { actor } = scope;
  const texts = Object.entries(kind.fields).flatMap(([name, field]) => {
    // The index holds only a row's own text, so an indexed kind is not searched by the names that it refers to.
    const isSearched = isText(kind, name) || (isReference(field.type) && !field.repeats && !kind.isIndexed);
    if (!isSearched || !wanted(name)) return [];
    const text = textOfField(kind, name, scope);
    if (seesOnEveryRow(field, actor)) return [text];
    const { owner } = kind.access;
    return field.seenBy?.owner && owner
      ? [sql`case when ${columnSql(kind, owner)} = ${actor.id} then ${text} end`]
      : [];
  });
  return sql`fold(concat_ws(E'\n', ${sql.join([sql`''`, ...texts])}))`;
}

/** `~word` asks for a whole word. */
export const withoutTilde = (typed: string): string => typed.replace(/^~(?=\S)/, '');

/** Narrows to the rows that the index says hold every word, in any field, hidden ones too. Never enough alone. */
export function candidatesFor(kind: Kind, typed: readonly string[]): Sql<boolean>[] {
  if (!kind.isIndexed || typed.length === 0) return [];
  const words = typed.map(withoutTilde);
  const id = columnSql(kind, 'id');
  const holders = (some: string[]): Sql => sql`select search_candidates(${kind.table}::regclass, ${some})`;
  if (customColumnsOf(kind).size === 0) return [sql`${id} = any(array(${holders(words)}))`];
  return words.map((word) => sql`${id} in (${holders([word])} union all ${holdersOfWord(kind, word)})`);
}

/** As a subquery, the pattern is worked out once and not for each row. */
export const contains = (foldedText: Sql, word: string): Sql<boolean> =>
  withoutTilde(word) === word
    ? sql`${foldedText} like (select '%' || like_pattern(${word}) || '%')`
    : sql`${foldedText} ~ (select word_pattern(${withoutTilde(word)}))`;

export interface Wanted {
  all: string[];
  any: string[];
  none: string[];
}

/** With `only`, the words are looked for in those fields alone. */
export function searchConditions(
  kind: Kind,
  { all, any, none }: Wanted,
  scope: Scope,
  only?: readonly string[],
): Sql<boolean>[] {
  const text = visibleText(kind, scope, (name) => only?.includes(name) ?? true);
  // Text that is worked out, such as a district, is not in the index.
  const isAllStored = Object.entries(kind.fields).every(([name, { computed }]) => !computed || !isText(kind, name));
  const holdsAll = (words: string[]): Sql<boolean> =>
    allOf([...(isAllStored ? candidatesFor(kind, words) : []), ...words.map((word) => contains(text, word))]);
  return [
    holdsAll(all),
    ...(any.length > 0 ? [anyOf(any.map((word) => holdsAll([word])))] : []),
    ...none.map((word) => sql<boolean>`not ${contains(text, word)}`),
  ];
}
