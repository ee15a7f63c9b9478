import { refuseSelfDealing } from '../../engine/access/holders.ts';
import type { Watcher } from '../../engine/journal/watchers.ts';
import { coreSettings } from '../../engine/office/core-settings.ts';
import { officeToday } from '../../engine/office/today.ts';
import type { Scope } from '../../engine/scope.ts';
import { yearOf } from '../../values/time/day-list.ts';
import type { Day } from '../../values/time/reading.ts';
import { people } from '../people/index.ts';
import { balanceOf } from './balance.ts';
import { loadLedger } from './ledgers.ts';
import { typesIn } from './policy.ts';

/** A start long ago can be corrected freely: it moves neither a balance in use nor this month's pay. */
async function matters(starts: readonly (Day | null)[], scope: Scope): Promise<boolean> {
  const today = officeToday(scope);
  if (starts.some((started) => started && started > `${today.slice(0, 7)}-01`)) return true;
  const ledger = await loadLedger(scope.db, scope.actor.id);
  const [before, after] = starts.map((started) =>
    typesIn(ledger.policies)
      .map((type) => balanceOf({ ...ledger, started }, type, yearOf(today), today)?.remaining)
      .join(),
  );
  return before !== after;
}

/** The start sets one's allowance. The working week sets what leave costs, and which hours are overtime. */
export const noNewTermsForOneself: Watcher = {
  tables: ['people'],
  async after(change, scope) {
    const { before, after } = change.on('people').find(({ id }) => id === scope.actor.id) ?? {};
    if (!before || !after) return;
    const { manage } = people.access;
    const [was, is] = [before, after].map(({ workdays }) =>
      (workdays ?? scope.office.get(coreSettings.workdays)).toSorted().join(),
    );
    if (was !== is) await refuseSelfDealing(scope, manage, 'change your own workdays');
    if (before.started !== after.started && (await matters([before.started, after.started], scope)))
      await refuseSelfDealing(scope, manage, 'move your own leave balance or pay by changing when you started');
  },
};
