import pg from 'pg';

export type DatabaseError = pg.DatabaseError;

const hasState = (error: unknown, pattern: RegExp): error is DatabaseError =>
  error instanceof pg.DatabaseError && pattern.test(error.code ?? '');

/** A unique, exclusion, foreign key or check constraint turned the change down. */
export const isConstraintViolation = (error: unknown): error is DatabaseError =>
  hasState(error, /^23(50[135]|514|P01)$/);

/** Postgres gave this transaction up to let another finish; a second try is safe. */
export const isDeadlock = (error: unknown): boolean => hasState(error, /^(40P01|40001)$/);

/** A wait for a lock outlasted `lock_timeout`. */
export const isLockTimeout = (error: unknown): boolean => hasState(error, /^55P03$/);

/** The server, the database or the user has no connection left. */
export const isServerFull = (error: unknown): boolean => hasState(error, /^53300$/);

const NETWORK_CODES = /^(ECONNREFUSED|ECONNRESET|EPIPE|ENOENT|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)$/;
// pg and kysely give these no code.
const LOST_CONNECTION =
  /^(Connection terminated|Postgres connection has been discarded|timeout exceeded when trying to connect|Client .* not queryable)/;

/** The server is down, starting, stopping, full or out of reach. */
export function isUnreachable(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return hasState(error, /^(08|57P0|53300)/);
  if (!(error instanceof Error)) return false;
  return NETWORK_CODES.test((error as NodeJS.ErrnoException).code ?? '') || LOST_CONNECTION.test(error.message);
}

/** A migration has changed a table under a prepared statement. A second try prepares it anew. */
export const isStalePlan = (error: unknown): boolean =>
  hasState(error, /^0A000$/) && error.routine === 'RevalidateCachedQuery';
