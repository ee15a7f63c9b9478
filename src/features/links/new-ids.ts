import type { Sides } from './sides.ts';

/** By table: ids up to `upTo` go up `by` so much. The SQL function `renumbered` reads the same. */
export type Shifts = Record<string, { upTo: number; by: number }>;

export const renumbered = (id: number, table: string, { [table]: shift }: Shifts): number =>
  shift && id <= shift.upTo ? id + shift.by : id;

/**
 * An id that both offices have given out is retired in both. An old button or a remembered reference then
 * finds its own record or none, and never the other office's.
 */
export function planShifts([host, guest]: Sides): { host: Shifts; guest: Shifts; counters: Record<string, number> } {
  const plan = { host: {} as Shifts, guest: {} as Shifts, counters: { ...host.counters, ...guest.counters } };
  for (const [table, ours] of Object.entries(host.counters)) {
    const theirs = guest.counters[table];
    if (!theirs) continue;
    const highest = Math.max(ours, theirs);
    // Other rows all move, because ledgers go by the order of their ids.
    const moved = (last: number): number => (table === 'people' ? Math.min(ours, theirs) : last);
    plan.host[table] = { upTo: moved(ours), by: highest };
    plan.guest[table] = { upTo: moved(theirs), by: highest + moved(ours) };
    plan.counters[table] = highest + moved(ours) + moved(theirs);
  }
  return plan;
}
