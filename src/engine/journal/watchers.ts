import { sql } from 'kysely';
import type { RecordTable, Row } from '../../../db/tables/index.ts';
import type { Scope } from '../scope.ts';
import { type Effect, effectsOn, tablesWritten } from './effects.ts';

/** The change that a watcher is looking at. */
export interface Change {
  /** Whether it is an undo or a redo. */
  isReversal: boolean;
  /** Its effects on one of the tables that the watcher names. */
  on<Table extends RecordTable>(table: Table): Effect<Row<Table>>[];
}

/**
 * Runs after every change to its tables, by whatever route: a command, an import, an undo. It may
 * refuse the change or follow it up, which is why no feature needs undo code. It is not run again
 * for what watchers themselves write.
 */
export interface Watcher {
  tables: RecordTable[];
  after(change: Change, scope: Scope): Promise<void>;
}

/** Runs the watchers on what they have not yet seen of the change. Returns whether there was any. */
export async function runWatchers(scope: Scope): Promise<boolean> {
  const since = scope.trail.watchedUpTo;
  const { db, changeId, registry } = scope;

  // Read before any watcher writes, so that each sees the change as the command made it.
  const effects = new Map<string, unknown[]>();
  for (const table of await tablesWritten(db, changeId, since)) {
    const isWatched = registry.watchers.some(({ tables }) => tables.includes(table));
    const found = await effectsOn(db, changeId, table, { since, limit: isWatched ? undefined : 1 });
    if (found.length > 0) effects.set(table, found);
  }
  const watchers = registry.watchers.filter(({ tables }) => tables.some((table) => effects.has(table)));
  const change: Change = {
    isReversal: scope.trail.reverts !== undefined,
    on: <Table extends RecordTable>(table: Table) => (effects.get(table) ?? []) as Effect<Row<Table>>[],
  };
  for (const watcher of watchers) await watcher.after(change, scope);
  return effects.size > 0;
}

/** Runs them in the middle of a command, so that it can answer a refusal itself. They never see that part again. */
export async function runWatchersSoFar(scope: Scope): Promise<void> {
  if (!(await runWatchers(scope))) return;
  const { rows } = await sql<{ id: number }>`
    select max(id) as id from journal where change_id = ${scope.changeId} and id > ${scope.trail.watchedUpTo ?? 0}`.execute(
    scope.db,
  );
  scope.trail.watchedUpTo = rows[0]?.id;
}

/** The ids of the rows that a change added to a table or deleted from it. What hangs on them only came or went along. */
export const cameOrWent = (change: Change, table: RecordTable): Set<number> =>
  new Set(change.on(table).flatMap(({ id, before, after }) => (before && after ? [] : [id])));
