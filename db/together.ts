import { type RawBuilder, sql } from 'kysely';
import type { Db } from './connect.ts';

/** A connection holds back a statement that begins so. The rows that it returns are filled in later. */
export const WITH_NEXT = '/* with next */ ';

const heldBack = <R>(statement: RawBuilder<R>): RawBuilder<R> => sql`/* with next */ ${statement}`;

/**
 * Sends a statement along with the next one of its transaction, to save a round trip. If it fails, the next one
 * does, so it must be one that no constraint refuses.
 */
export async function withNext(db: Db, statement: RawBuilder<unknown>): Promise<void> {
  await heldBack(statement).execute(db);
}

/** Runs statements in order, in one round trip, and gives the rows of each. */
export async function together<Rows extends unknown[]>(
  db: Db,
  ...statements: { [Index in keyof Rows]: RawBuilder<Rows[Index]> }
): Promise<{ [Index in keyof Rows]: Rows[Index][] }> {
  const results: unknown[][] = [];
  for (const [index, statement] of statements.entries())
    results.push((await (index < statements.length - 1 ? heldBack(statement) : statement).execute(db)).rows);
  return results as { [Index in keyof Rows]: Rows[Index][] };
}
