import { sql } from 'kysely';
import { type Block, say } from '../engine/reply/reply.ts';
import { joined, line } from '../engine/reply/spans.ts';
import type { Scope } from '../engine/run/scope.ts';
import { slipsAllowed } from '../values/words.ts';
import { allOf, anyOf, columnSql, fieldOf, type Kind, type Sql } from './kind.ts';
import type { Place } from './near-candidates.ts';
import { placesToLook } from './near-candidates.ts';
import { present, summaryOf } from './present.ts';
import { visibleText } from './search.ts';
import { fromVisible, loadRecords } from './store.ts';

const OFFERED = 5;
const MOST_WORDS = 4;
const LONGEST_WORD = 60;
const MOST_COMPARED = 2_000;

const holds = (text: Sql, piece: string): Sql<boolean> => sql`strpos(${text}, (select fold(${piece}))) > 0`;

/**
 * A quick test that rules most rows out. The word is cut into one more piece than it may have slips, with a
 * letter left out between them in case two are swapped, so a near spelling holds at least one piece whole.
 */
function holdsPieceOf(text: Sql, word: string): Sql<boolean> {
  const [letters, count] = [[...word], slipsAllowed(word) + 1];
  const start = (piece: number): number => Math.round((piece * (letters.length + 1)) / count);
  const pieces = Array.from({ length: count }, (_, piece) =>
    letters.slice(start(piece), start(piece + 1) - 1).join(''),
  );
  return anyOf(pieces.map((piece) => holds(text, piece)));
}

/**
 * Selects `id` and `spelt`, the visible text. Comparing spellings is slow, so it takes only the rows with the
 * most of the words' letter triples.
 */
function rowsToCompare(kind: Kind, words: readonly string[], place: Place, scope: Scope): Sql {
  const isShort = (name: string): boolean =>
    name === kind.title || ['name', 'text'].includes(fieldOf(kind, name).type.kind);
  const mayBeNear = (text: Sql): Sql<boolean>[] => words.map((word) => holdsPieceOf(text, word));
  // The stored text is quicker to test, but it has hidden fields too, and so never decides alone.
  const narrowing = [
    place.rows,
    ...Object.values(kind.usually ?? {}),
    ...(kind.isIndexed ? mayBeNear(columnSql(kind, 'search')) : []),
  ];
  const triples = words.flatMap((word) => [...word.matchAll(/(?=(.{3}))/gu)].map(([, triple = '']) => triple));
  const scores = triples.map((triple) => sql`(${holds(sql`spelt`, triple)})::integer`);
  return sql`
    select id, spelt from (
      select ${columnSql(kind, 'id')}, ${visibleText(kind, scope, isShort)} as spelt
      ${fromVisible(kind, allOf(narrowing), scope)} offset 0) as visible
    where ${allOf([place.fits(sql`spelt`), ...mayBeNear(sql`spelt`)])}
    order by ${sql.join([sql`0::integer`, ...scores], sql` + `)} desc, id limit ${sql.lit(MOST_COMPARED)}`;
}

async function nearestIds(kind: Kind, words: readonly string[], place: Place, scope: Scope): Promise<number[]> {
  // Postgres counts two swapped letters as two slips, so the same letters in another order get one more.
  const letters = (word: unknown) => sql`array(select unnest(string_to_array(${word}, null)) order by 1)`;
  const distances = words.map((word) => {
    const [typed, allowed] = [sql`(select left(fold(${word}), ${sql.lit(LONGEST_WORD)}))`, slipsAllowed(word)];
    return sql`(
      select min(slips) from (
        select known, levenshtein_less_equal(left(known, ${sql.lit(LONGEST_WORD)}), ${typed}, ${allowed + 1}) as slips
        from (select unnest(string_to_array(spaced(spelt), ' ')) as known) as pieces
        where abs(length(known) - length(${typed})) <= ${allowed} offset 0) as compared
      where slips <= ${allowed} or (slips = ${allowed + 1} and ${letters(sql`known`)} = ${letters(typed)}))`;
  });
  const { rows } = await sql<{ id: number }>`
    select id from (
      select id, ${sql.join(distances, sql` + `)} as slips
      from (${rowsToCompare(kind, words, place, scope)}) as likely offset 0) as scored
    where slips is not null order by slips, id limit ${OFFERED}`.execute(scope.db);
  return rows.map((row) => row.id);
}

/** Offers the records whose names and short fields nearly hold every word. */
export async function nearSpellings(kind: Kind, words: readonly string[], scope: Scope): Promise<Block[]> {
  if (words.length === 0 || words.length > MOST_WORDS || words.some((word) => word.length > LONGEST_WORD)) return [];
  let ids: number[] = [];
  for (const place of await placesToLook(kind, words, scope)) {
    ids = await nearestIds(kind, words, place, scope);
    if (ids.length > 0) break;
  }
  if (ids.length === 0) return [];

  const near = await present(kind, await loadRecords(kind, ids, scope), scope);
  return [
    say`Near spellings:\n${joined(
      near.map((record) => line`• ${summaryOf(kind, record)}`),
      '\n',
    )}`,
  ];
}
