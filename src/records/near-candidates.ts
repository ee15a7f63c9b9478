import { sql } from 'kysely';
import type { Scope } from '../engine/run/scope.ts';
import { slipsAllowed } from '../values/words.ts';
import { columnSql, type Kind, type Sql } from './kind.ts';

export interface Place {
  /** True of the rows that the index gives, by hidden fields too. */
  rows: Sql<boolean>;
  /** The same test, for the text that the asker may see. */
  fits(text: Sql): Sql<boolean>;
}

const EVERYWHERE: Place = { rows: sql`true`, fits: () => sql`true` };

/** A table with no more rows than this in the office is read through. */
const FEW_ROWS = 1_000;
const RUN = 4;

/** A gap of two letters hides a letter that is wrong, added or missing, or two that are swapped. */
const withOneSlip = (letters: string[]): string[] =>
  letters.slice(1).map((_, gap) => ` ${letters.slice(0, gap).join('')}*${letters.slice(gap + 2).join('')} `);

/** Two slips nearly always leave one such run whole. */
const runsOf = (letters: string[]): string[] =>
  [' ', ...letters, ' '].flatMap((_, start, spaced) =>
    start + RUN <= spaced.length ? [spaced.slice(start, start + RUN).join('')] : [],
  );

/**
 * The rows among which to look for near spellings, the fewest and likeliest first: those with one of the words as it
 * was typed, those with one slip in the longest word, and those with a part of it.
 */
export async function placesToLook(kind: Kind, words: readonly string[], { db }: Scope): Promise<Place[]> {
  const isLarge = sql`select from counters where table_name = ${kind.table} and last_id > ${FEW_ROWS}`;
  if (!kind.isIndexed || (await isLarge.execute(db)).rows.length === 0) return [EVERYWHERE];

  const longest = words.reduce((best, word) => (word.length > best.length ? word : best));
  const [letters, slips] = [[...longest], slipsAllowed(longest)];
  return [
    words.length > 1 ? words.flatMap((word) => (word.length > 1 ? [` ${word} `] : [])) : [],
    slips > 0 ? withOneSlip(letters) : [],
    slips > 1 ? runsOf(letters) : [],
  ]
    .filter((patterns) => patterns.length > 0)
    .map((patterns) => ({
      rows: sql`${columnSql(kind, 'id')} = any(array(select near_candidates(${kind.table}::regclass, ${patterns})))`,
      fits: (text) => sql`spaced(${text}) like any(array(select spaced_pattern(unnest(${patterns}::text[]))))`,
    }));
}
