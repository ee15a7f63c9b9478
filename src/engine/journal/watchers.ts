import { sql } from 'kysely';
import type { RecordTable, Row } from '../../../db/tables/index.ts';
import { together } from '../../../db/together.ts';
import { dayAt } from '../../values/time/zone.ts';
import { officeToday } from '../office/today.ts';
import { stateOf } from '../run/command-run.ts';
import type { OfficeScope, Scope } from '../run/scope.ts';
import { type Effect, effectsIn, effectsOn, sidesOf, tablesWritten } from './effects.ts';

/** The change that a watcher is looking at. */
export interface Change {
  /** Whether it is an undo or a redo. */
  isReversal: boolean;
  /** Of an undo or a redo: when the change that it reverts was made. */
  revertedAt?: Date;
  /** Whether it is the restoring of a backup, which counts as a reversal too. */
  isRestore?: boolean;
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
  /** It keeps the actor from favouring themselves. Such watchers, and no others, also judge a restore. */
  isAgainstSelfDealing?: boolean;
  after(change: Change, scope: Scope): Promise<void>;
}

/** By table. One that the change left as it was is absent, and one that nobody watches may have no rows. */
async function readEffects(watchers: readonly Watcher[], scope: Scope): Promise<Map<string, unknown[]>> {
  const { watchedUpTo: since, rowsWritten, savedTo } = stateOf(scope);
  const { db, changeId } = scope;
  const isWatched = (table: RecordTable): boolean => watchers.some(({ tables }) => tables.includes(table));
  // Most commands save one record, so its table is asked about along with the others' names.
  const likely = savedTo && isWatched(savedTo) ? [sidesOf(changeId, savedTo, { since, isOnceEach: true })] : [];
  const [written, sides] = await together(db, tablesWritten(changeId, since), ...likely);

  const effects = new Map<string, unknown[]>();
  for (const { table, entries, isOnceEach } of written) {
    rowsWritten.set(table, (rowsWritten.get(table) ?? 0) + entries);
    if (isOnceEach && !isWatched(table)) effects.set(table, []);
    else if (isOnceEach && table === savedTo && sides) effects.set(table, effectsIn(sides));
    else {
      const found = await effectsOn(db, changeId, table, {
        since,
        isOnceEach,
        limit: isWatched(table) ? undefined : 1,
      });
      if (found.length > 0) effects.set(table, found);
    }
  }
  return effects;
}

async function watch(watchers: readonly Watcher[], route: Omit<Change, 'on'>, scope: Scope): Promise<boolean> {
  // Read before any watcher writes, so that each sees the change as the command made it.
  const effects = await readEffects(watchers, scope);
  const change: Change = {
    ...route,
    on: <Table extends RecordTable>(table: Table) => (effects.get(table) ?? []) as Effect<Row<Table>>[],
  };
  for (const watcher of watchers) {
    if (watcher.tables.some((table) => effects.has(table))) await watcher.after(change, scope);
  }
  return effects.size > 0;
}

/** Runs the watchers on what they have not yet seen of the change. Returns whether there was any. */
export function runWatchers(scope: Scope): Promise<boolean> {
  const { reverts, revertedAt } = stateOf(scope);
  return watch(scope.registry.watchers, { isReversal: reverts !== undefined, revertedAt }, scope);
}

/** Refuses a restore, filed under the scope's change, that would favour the actor. */
export async function judgeRestore(scope: Scope): Promise<void> {
  const rules = scope.registry.watchers.filter(({ isAgainstSelfDealing }) => isAgainstSelfDealing);
  await watch(rules, { isReversal: true, isRestore: true }, scope);
}

/** Runs them in the middle of a command, so that it can answer a refusal itself. They never see that part again. */
export async function runWatchersSoFar(scope: Scope): Promise<void> {
  if (!(await runWatchers(scope))) return;
  const { rows } = await sql<{ id: number }>`
    select max(id) as id from journal where change_id = ${scope.changeId} and id > ${stateOf(scope).watchedUpTo ?? 0}`.execute(
    scope.db,
  );
  stateOf(scope).watchedUpTo = rows[0]?.id;
}

/** The ids of the rows that a change added to a table or deleted from it. What hangs on them only came or went along. */
export const cameOrWent = (change: Change, table: RecordTable): Set<number> =>
  new Set(change.on(table).flatMap(({ id, before, after }) => (before && after ? [] : [id])));

/** Whether it is the undo or the redo of something that was done in a month which has ended since. */
export const revertsEndedMonth = ({ revertedAt }: Change, scope: OfficeScope): boolean =>
  revertedAt !== undefined && dayAt(revertedAt, scope.office.zone).slice(0, 7) < officeToday(scope).slice(0, 7);
