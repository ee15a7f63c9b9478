import { sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import { isConstraintViolation } from '../../../db/errors.ts';
import { withNext } from '../../../db/together.ts';
import { Refusal } from './refusal.ts';
import type { Scope } from './scope.ts';

export const rollBackTo = async (db: Db, savepoint: string): Promise<void> => {
  await sql`rollback to savepoint ${sql.id(savepoint)}`.execute(db);
};

/**
 * Runs work that may be turned down. If it is, by a Refusal or by a constraint, its writes are
 * rolled back and the refusal is returned; the transaction goes on.
 */
export async function orRefusal<T>(scope: Scope, savepoint: string, work: () => Promise<T>): Promise<T | Refusal> {
  await withNext(scope.db, sql`savepoint ${sql.id(savepoint)}`);
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal || isConstraintViolation(error))) throw error;
    await rollBackTo(scope.db, savepoint);
    if (error instanceof Refusal) return error;

    const explain = scope.registry.explainer(error.constraint ?? '');
    if (explain) return explain(error, scope);
    if (error.code === '23514') throw error; // A value got past its field's checks: that is our fault.
    return new Refusal('conflict', 'That clashes with another record, or with a change made at the same moment.');
  }
}
