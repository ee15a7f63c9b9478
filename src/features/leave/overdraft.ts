import type { Db } from '../../../db/connect.ts';
import { type Effect, rowOf } from '../../engine/journal/effects.ts';
import { type Change, cameOrWent, type Watcher } from '../../engine/journal/watchers.ts';
import { officeToday } from '../../engine/office/today.ts';
import { Refusal } from '../../engine/refusal.ts';
import { yearOf } from '../../values/time/day-list.ts';
import type { Day } from '../../values/time/reading.ts';
import { counted } from '../../values/words.ts';
import { balanceOf, type Ledger } from './balance.ts';
import { isLive, loadLedgers, lockLeave, type StoredLedger } from './ledgers.ts';
import { policyFor, typesIn } from './policy.ts';

/** The rows as the change found them. */
function rewound<R extends { id: number }>(
  rows: readonly R[],
  effects: Effect<R>[],
  belongs = (_: R): boolean => true,
): R[] {
  const changed = new Set(effects.map(({ id }) => id));
  return [
    ...rows.filter(({ id }) => !changed.has(id)),
    ...effects.flatMap(({ before }) => (before && belongs(before) ? [before] : [])),
  ];
}

function ledgerBefore(ledger: StoredLedger, change: Change): Ledger {
  const isTheirs = ({ person_id }: { person_id: number }): boolean => person_id === ledger.id;
  const holidays = new Map(ledger.calendar.holidays);
  for (const { after } of change.on('holidays')) if (after) holidays.delete(after.date);
  for (const { before } of change.on('holidays')) if (before) holidays.set(before.date, before);
  return {
    ...ledger,
    calendar: { ...ledger.calendar, holidays },
    policies: rewound(ledger.policies, change.on('leave_policies')),
    requests: rewound(ledger.requests, change.on('leave_requests'), isTheirs),
    adjustments: rewound(ledger.adjustments, change.on('leave_adjustments'), isTheirs),
  };
}

/** Every year is looked at, because days taken in one may be days that the next had counted on carrying. */
function refuseIfDeeper(ledger: StoredLedger, before: Ledger, today: Day): void {
  const years = new Set([
    ...ledger.requests.filter(isLive).flatMap(({ dates }) => dates.map(yearOf)),
    ...ledger.adjustments.map(({ year }) => year),
  ]);
  for (const type of typesIn(ledger.policies)) {
    for (const year of years) {
      const overdrawn = balanceOf(ledger, type, year, today)?.overdrawn ?? 0;
      const earlier = overdrawn > 0 ? balanceOf(before, type, year, today) : undefined;
      if (overdrawn <= (earlier?.overdrawn ?? 0)) continue;
      const policy = policyFor(ledger.policies, type, year);
      const hints = [
        typeof earlier?.remaining === 'number' && `The balance is ${counted(earlier.remaining, 'day')}.`,
        policy?.accrual === 'monthly' && 'Days are earned month by month.',
        policy?.expires && 'Carried days cover only leave before they expire.',
      ];
      const cause = `That would overdraw the ${type} leave of ${ledger.name} in ${year} by ${counted(overdrawn, 'day')}.`;
      throw new Refusal('conflict', [cause, ...hints].filter(Boolean).join(' '));
    }
  }
}

const everyoneWithLeave = async (db: Db): Promise<number[]> =>
  (await db.selectFrom('leave_requests').select('person_id').distinct().execute()).map((row) => row.person_id);

/**
 * No change may overdraw a balance, or deepen an overdraft. HR may still lower an allowance or drop a
 * holiday knowingly, which is how a balance comes to be negative; an undo may not do it in passing.
 */
export const noOverdraft: Watcher = {
  tables: ['leave_requests', 'leave_adjustments', 'leave_policies', 'holidays', 'people'],
  async after(change, scope) {
    const { db } = scope;
    const isForAll = change.isReversal && change.on('leave_policies').length + change.on('holidays').length > 0;
    const returning = cameOrWent(change, 'people');
    const touched = [...change.on('leave_requests').map(rowOf), ...change.on('leave_adjustments').map(rowOf)]
      .map((row) => row.person_id)
      .filter((id) => !(change.isReversal && returning.has(id)));
    if (touched.length === 0 && !isForAll) return;
    await lockLeave(db);
    for (const ledger of await loadLedgers(db, isForAll ? await everyoneWithLeave(db) : touched)) {
      refuseIfDeeper(ledger, ledgerBefore(ledger, change), officeToday(scope));
    }
  },
};
