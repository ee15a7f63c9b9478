import { daysOfMonth, lengthOf, yearOf } from '../../values/time/day-list.ts';
import type { Day } from '../../values/time/reading.ts';
import { type Absence, type Calendar, costOn } from './counting.ts';
import { type Policy, policyFor } from './policy.ts';

/** All that one person's balances follow from. */
export interface Ledger {
  started: Day | null;
  addedOn: Day;
  calendar: Calendar;
  policies: readonly Policy[];
  requests: readonly (Absence & { type: string; status: string })[];
  adjustments: readonly { type: string; year: number; days: number }[];
}

/** remaining = allowance + carried - taken - pending. With no limit, allowance and remaining are null. */
export interface Balance {
  type: string;
  year: number;
  /** With the adjustments. Under monthly accrual, as earned by the end of `earnedBy`. */
  allowance: number | null;
  adjusted: number;
  /** Less those that expired. */
  carried: number;
  expired: number;
  taken: number;
  pending: number;
  remaining: number | null;
  /** A month, 1 to 12. */
  earnedBy: number;
  /** How many of the year's days are booked without cover on the day that they fall. */
  overdrawn: number;
}

interface Charge {
  day: Day;
  days: number;
  status: string;
}

const monthOf = (day: Day): number => Number(day.slice(5, 7));
const total = (entries: readonly { days: number }[]): number => entries.reduce((sum, { days }) => sum + days, 0);

function chargesOf({ requests, calendar }: Ledger, type: string, year: number): Charge[] {
  return requests
    .filter((request) => request.type === type && ['pending', 'approved'].includes(request.status))
    .flatMap((request) =>
      request.dates
        .filter((day) => yearOf(day) === year)
        .map((day) => ({ day, days: costOn(request, calendar, day), status: request.status })),
    )
    .filter(({ days }) => days > 0);
}

/** The allowance for the months up to this one, less the time before the person started, to the nearest half day. */
function earned({ allowance, accrual }: Policy, started: Day | null, year: number, month: number): number {
  const monthsMissed =
    !started || yearOf(started) < year
      ? 0
      : (yearOf(started) - year) * 12 +
        monthOf(started) -
        1 +
        (Number(started.slice(8)) - 1) / lengthOf(daysOfMonth(started.slice(0, 7)));
  const months = Math.max(0, (accrual === 'monthly' ? month : 12) - monthsMissed);
  return Math.round(((allowance ?? 0) * months) / 6) / 2;
}

function carriedInto(ledger: Ledger, { type, carry }: Policy, year: number): number {
  if (carry === 0 || year <= yearOf(ledger.started ?? ledger.addedOn)) return 0;
  const left = balanceOf(ledger, type, year - 1, `${year}-01-01`)?.remaining ?? 0;
  return Math.min(carry, Math.max(0, left));
}

/** A balance as it stands on `today`. Undefined if there was no such type of leave in that year. */
export function balanceOf(ledger: Ledger, type: string, year: number, today: Day): Balance | undefined {
  const policy = policyFor(ledger.policies, type, year);
  if (!policy) return undefined;
  const charges = chargesOf(ledger, type, year);
  const taken = total(charges.filter(({ status }) => status === 'approved'));
  const pending = total(charges) - taken;
  const adjusted = total(ledger.adjustments.filter((entry) => entry.type === type && entry.year === year));
  const booked = { type, year, adjusted, taken, pending };
  if (policy.allowance === null)
    return { ...booked, allowance: null, carried: 0, expired: 0, remaining: null, earnedBy: 12, overdrawn: 0 };

  const brought = carriedInto(ledger, policy, year);
  const expiry = `${year}-${policy.expires ?? '12-31'}`;
  // Carried days are spent first, on whatever falls before they expire.
  const spent = Math.min(brought, total(charges.filter(({ day }) => day <= expiry)));
  const carried = policy.expires && today > expiry ? spent : brought;

  const allowanceBy = (month: number): number => earned(policy, ledger.started, year, month) + adjusted;
  const shortfallBy = (month: number): number =>
    total(charges.filter(({ day }) => monthOf(day) <= month)) - spent - allowanceBy(month);
  const bookedMonths = [...new Set(charges.map(({ day }) => monthOf(day)))];
  const isAccruing = policy.accrual === 'monthly' && yearOf(today) === year;
  const earnedBy = isAccruing ? Math.max(monthOf(today), ...bookedMonths) : 12;
  return {
    ...booked,
    allowance: allowanceBy(earnedBy),
    carried,
    expired: brought - carried,
    remaining: allowanceBy(earnedBy) + carried - taken - pending,
    earnedBy,
    overdrawn: Math.max(0, ...bookedMonths.map(shortfallBy), -allowanceBy(12) - carried),
  };
}
