import type { RecordTable, Row } from '../../../db/tables/index.ts';
import type { Scope } from '../scope.ts';
import { type Effect, effectsOn, type TableTally } from './effects.ts';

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

export async function runWatchers(scope: Scope, tallies: readonly TableTally[]): Promise<void> {
  const touched = new Set<string>(tallies.map(({ table }) => table));
  const watchers = scope.registry.watchers.filter(({ tables }) => tables.some((table) => touched.has(table)));

  // Read before any watcher writes, so that each sees the change as the command made it.
  const effects = new Map<string, unknown[]>();
  for (const table of new Set(watchers.flatMap((watcher) => watcher.tables))) {
    effects.set(table, touched.has(table) ? await effectsOn(scope.db, scope.changeId, table) : []);
  }
  const change: Change = {
    isReversal: scope.trail.reverts !== undefined,
    on: <Table extends RecordTable>(table: Table) => (effects.get(table) ?? []) as Effect<Row<Table>>[],
  };
  for (const watcher of watchers) await watcher.after(change, scope);
}
