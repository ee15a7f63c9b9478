import { command } from '../../engine/command.ts';
import { year } from '../../engine/fields/calendar-types.ts';
import { optional, required } from '../../engine/fields/field.ts';
import { text } from '../../engine/fields/text-types.ts';
import { officeToday } from '../../engine/office/today.ts';
import { Refusal } from '../../engine/refusal.ts';
import { type Block, heading, note, type Reply, say, table } from '../../engine/reply/reply.ts';
import { strong } from '../../engine/reply/spans.ts';
import type { Scope } from '../../engine/scope.ts';
import { recordKind } from '../../records/kind.ts';
import { oneOf } from '../../records/targets.ts';
import { yearOf } from '../../values/time/day-list.ts';
import { MONTHS } from '../../values/time/format.ts';
import { counted } from '../../values/words.ts';
import { personField, refuseIfNotStaff, refuseIfOutOfReach } from '../approvals/index.ts';
import { people, personOrMe } from '../people/index.ts';
import { type Balance, balanceOf } from './balance.ts';
import { dayCount, leaveType } from './field-types.ts';
import { loadLedger, loadPolicies, type StoredLedger } from './ledgers.ts';
import { leaveManage, SEE_LEAVE, seenIn } from './permissions.ts';
import { formatExpiry } from './policies.ts';
import { policyFor, typesIn, USUAL_TYPE } from './policy.ts';

const signed = (days: number): string => `${days > 0 ? '+' : ''}${days}`;

function remarksOn(
  { type, year, earnedBy, carried, expired }: Balance,
  { policies, adjustments }: StoredLedger,
): Block[] {
  const expires = policyFor(policies, type, year)?.expires;
  const remarks = [
    earnedBy < 12 && `earned month by month; this is the allowance up to the end of ${MONTHS[earnedBy - 1]}`,
    expires && expired > 0 && `${counted(expired, 'carried day')} expired on ${formatExpiry(expires)}`,
    expires && expired === 0 && carried > 0 && `carried days last until ${formatExpiry(expires)}`,
    ...adjustments
      .filter((entry) => entry.type === type && entry.year === year)
      .map(({ days, reason }) => `the allowance includes ${signed(days)} (${reason})`),
  ];
  return remarks.flatMap((remark) => (remark ? [note`${type}: ${remark}.`] : []));
}

async function showBalances(personId: number, year: number, type: string | undefined, scope: Scope): Promise<Reply> {
  const ledger = await loadLedger(scope.db, personId);
  const balances = (type ? [type] : typesIn(ledger.policies)).flatMap(
    (name) => balanceOf(ledger, name, year, officeToday(scope)) ?? [],
  );
  if (balances.length === 0) throw new Refusal('not_found', `There was no ${type} leave in ${year}.`);
  const rows = balances.map(({ type, allowance, carried, taken, pending, remaining }) => [
    type,
    allowance ?? 'no limit',
    carried,
    taken,
    pending,
    remaining ?? 'no limit',
  ]);
  const records = balances.map(({ earnedBy, overdrawn, ...shown }) => ({ person: ledger.name, ...shown }));
  return {
    blocks: [
      heading(`Leave of ${ledger.name} in ${year}`),
      table(['Type', 'Allowance', 'Carried', 'Taken', 'Pending', 'Remaining'], rows),
      ...balances.flatMap((balance) => remarksOn(balance, ledger)),
    ],
    data: { records, total: records.length },
  };
}

const leaveBalance = command({
  name: 'leave balance',
  summary: 'Show what someone has taken and has left of each type of leave',
  examples: ['leave balance', 'leave balance Ben type:annual'],
  permission: 'member',
  target: personOrMe,
  fields: { year: optional(year), type: optional(leaveType) },
  async run({ target: person, fields }, scope) {
    await refuseIfOutOfReach(scope, SEE_LEAVE, person.id);
    if (person.kind !== 'staff') throw new Refusal('invalid', `${person.name} is a contact, and has no leave.`);
    return showBalances(person.id, fields.year ?? yearOf(officeToday(scope)), fields.type, scope);
  },
});

const adjustedDays = dayCount(-366, '2');
const adjustmentReason = text('Worked on a holiday');

/** It has no verbs: `leave adjust` adds one, and the balance lists them. */
export const adjustments = recordKind({
  noun: 'leave adjustment',
  plural: 'leave adjustments',
  prefix: 'LA',
  table: 'leave_adjustments',
  title: ({ person, type, year }) => `${person}, ${type}, ${year}`,
  columns: [],
  fields: {
    person: personField(SEE_LEAVE),
    type: { type: leaveType },
    year: { type: year },
    days: { type: adjustedDays },
    reason: { type: adjustmentReason },
  },
  access: {
    view: 'member',
    manage: leaveManage,
    visibleTo: seenIn('leave_adjustments'),
  },
  examples: { target: 'LA1', edit: '', list: '', find: '' },
});

const leaveAdjust = command({
  name: 'leave adjust',
  summary: 'Add days to someone’s allowance for a year, or take some away',
  examples: ['leave adjust Ben days:2 reason:Worked on a holiday'],
  permission: leaveManage,
  target: oneOf(people),
  fields: {
    days: required(adjustedDays),
    reason: required(adjustmentReason),
    type: optional(leaveType),
    year: optional(year),
  },
  async run({ target: person, fields }, scope) {
    const { days, reason, type = USUAL_TYPE, year = yearOf(officeToday(scope)) } = fields;
    await refuseIfNotStaff(person.id, scope.db);
    if (days === 0) throw new Refusal('invalid', 'An adjustment of 0 days would change nothing.');
    if ((policyFor(await loadPolicies(scope.db), type, year)?.allowance ?? null) === null)
      throw new Refusal('invalid', `There is no allowance of ${type} leave in ${year} to adjust.`);
    await scope.db.insertInto('leave_adjustments').values({ person_id: person.id, type, year, days, reason }).execute();
    const shown = await showBalances(person.id, year, type, scope);
    return { ...shown, blocks: [say`Adjusted by ${strong(signed(days))}.`, ...shown.blocks] };
  },
});

export const balanceCommands = [leaveBalance, leaveAdjust];
