import { formatMonth } from '../../engine/fields/calendar-types.ts';
import { rowOf, touches } from '../../engine/journal/effects.ts';
import { type Change, cameOrWent, type Watcher } from '../../engine/journal/watchers.ts';
import { Refusal } from '../../engine/refusal.ts';
import { code, line } from '../../engine/reply/spans.ts';
import type { Scope } from '../../engine/scope.ts';
import { noGainByMerging } from '../approvals/index.ts';
import { byPerson, payManage } from '../people/index.ts';
import { keepEndedMonths } from './ended-months.ts';
import { dropEntries, loadEntries, reconcile } from './ledger.ts';
import { payCalendar } from './months.ts';
import { keepRates } from './rates.ts';
import { wasPaidBefore } from './slip.ts';

export const refusalToDeletePaid = ({ id, name }: { id: number; name: string }): Refusal =>
  new Refusal(
    'conflict',
    line`${name} has been paid, so their record must stay. To end their access, type ${code(`person archive P${id}`)}.`,
  );

const paidPeopleStay: Watcher = {
  tables: ['people', 'pay_entries'],
  async after(change, scope) {
    const gone = change.on('pay_entries').flatMap(({ before, after }) => (before && !after ? [before] : []));
    if (gone.length === 0 || scope.trail.isFinal) return;
    const entriesOf = byPerson(gone.sort((one, other) => one.id - other.id));
    const { opened } = payCalendar(scope);
    const paid = change.on('people').find(({ id, after }) => !after && wasPaidBefore(entriesOf(id), opened));
    if (paid) throw refusalToDeletePaid(rowOf(paid));
  },
};

/** One person has one history: that of the record which has been paid, else the survivor's. */
async function joinHistories(change: Change, scope: Scope): Promise<void> {
  const moved = change.on('pay_entries').filter(({ columns }) => columns.includes('person_id'));
  const survivor = moved[0]?.after?.person_id;
  if (survivor === undefined) return;
  const all = await loadEntries(scope.db, [survivor]);
  const theirs = all.filter((entry) => moved.some(({ id }) => id === entry.id));
  const ours = all.filter((entry) => !theirs.includes(entry));
  const { opened } = payCalendar(scope);
  if (!wasPaidBefore(theirs, opened)) return dropEntries(scope.db, ours.length > 0 ? theirs : []);
  if (!wasPaidBefore(ours, opened)) return dropEntries(scope.db, ours);
  throw new Refusal(
    'conflict',
    line`Both records have been paid for months that have ended, so they cannot become one. Use ${code('person archive')} for the one that should go.`,
  );
}

/** People who are deleted and brought back take their whole history along. */
async function keepThePast(change: Change, scope: Scope): Promise<void> {
  const bystanders = cameOrWent(change, 'people');
  const effects = change
    .on('pay_entries')
    .filter((effect) => effect.columns.length === 0 && !bystanders.has(rowOf(effect).person_id));
  const { opened } = payCalendar(scope);
  const bonus = effects.map(rowOf).find(({ kind, day }) => kind === 'bonus' && day < opened);
  if (bonus) {
    const month = formatMonth(bonus.day.slice(0, 7));
    throw new Refusal('conflict', `That would change a bonus for ${month}, and a month that has ended stays put.`);
  }
  await keepEndedMonths('pay_entries', effects, scope);
}

/** Whatever route changes someone's pay or employment, their entries follow. */
const keepEntries: Watcher = {
  tables: ['people', 'pay_entries'],
  async after(change, scope) {
    await (change.isReversal ? keepThePast : joinHistories)(change, scope);
    const changed = change.on('people').filter((effect) => {
      const { before, after } = effect;
      if (!after || (!before && after.salary === null && after.bonus === null)) return false;
      return touches(effect, 'salary', 'bonus', 'bonus_month', 'started', 'archived', 'kind');
    });
    const owners = change.on('pay_entries').flatMap(({ before, after }) => [before, after]);
    const ids = new Set([...changed.map(({ id }) => id), ...owners.flatMap((entry) => entry?.person_id ?? [])]);
    await reconcile([...ids], scope);
  },
};

export const payRules = [paidPeopleStay, noGainByMerging('pay_entries', payManage, 'pay'), keepEntries, keepRates];
