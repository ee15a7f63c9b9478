import Big from 'big.js';
import type { Row } from '../../../db/tables/index.ts';
import { type Amount, roundAmount } from '../../values/money.ts';
import { addDays, daysOfMonth, eachDay } from '../../values/time/day-list.ts';
import type { Month } from '../../values/time/days.ts';
import type { Day } from '../../values/time/reading.ts';
import { monthHours, overtimeRate, pensionRate, type Rate, rateOn } from './rates.ts';

export type Entry = Row<'pay_entries'>;

export const FIGURES = ['base', 'bonus', 'overtime', 'gross', 'pension'] as const;

/** gross = base + bonus + overtime. The pension is the office's contribution on top. */
export type Slip = Record<(typeof FIGURES)[number], Amount> & { days: number; minutes: number };

export const sumOf = (entries: readonly { amount: Big.BigSource }[]): Big =>
  entries.reduce((sum, { amount }) => sum.plus(amount), new Big(0));

export const ofKind = (entries: readonly Entry[], kind: Entry['kind']): Entry[] =>
  entries.filter((entry) => entry.kind === kind);

export const bonusIn = (entries: readonly Entry[], month: Month): Big =>
  sumOf(ofKind(entries, 'bonus').filter(({ day }) => day.startsWith(month)));

const salaryOn = (entries: readonly Entry[], day: Day): Big =>
  sumOf(entries.filter((entry) => entry.kind === 'salary' && entry.day <= day));

/** From the day that they started, as that was known when the month ended, to the day that they left. */
function daysPaid(entries: readonly Entry[], days: readonly Day[]): Day[] {
  const standings = ofKind(entries, 'standing');
  const atEndOf = (day: Day): Entry | undefined => standings.findLast((entry) => entry.day <= day) ?? standings[0];
  const started = atEndOf(days.at(-1) as Day)?.started ?? '';
  const isEmployed = (day: Day): boolean => !!(atEndOf(day)?.employed || atEndOf(addDays(day, -1))?.employed);
  return days.filter((day) => day >= started && isEmployed(day) && salaryOn(entries, day).gt(0));
}

interface Terms {
  rates: readonly Rate[];
  currency: string;
}

/** One person's month, from their entries in order and their minutes of overtime by day. */
export function slipOf(
  entries: readonly Entry[],
  overtimeByDay: ReadonlyMap<Day, number>,
  month: Month,
  { rates, currency }: Terms,
): Slip {
  const days = eachDay(daysOfMonth(month));
  const paid = daysPaid(entries, days).map((day) => ({ day, amount: salaryOn(entries, day) }));
  const pensions = paid.map(({ day, amount }) => ({ amount: amount.times(rateOn(rates, pensionRate, day)) }));

  // Dividing last keeps an exact half cent from coming out a hair short.
  const byHours = new Map<string, Big>();
  for (const [day, minutes] of overtimeByDay) {
    const hours = rateOn(rates, monthHours, day);
    const weight = salaryOn(entries, day)
      .times(minutes)
      .times(rateOn(rates, overtimeRate, day));
    byHours.set(hours, weight.plus(byHours.get(hours) ?? 0));
  }
  const extras = [...byHours].map(([hours, weight]) => ({ amount: weight.div(new Big(hours).times(60)) }));

  const base = roundAmount(sumOf(paid).div(days.length), currency);
  const bonus = roundAmount(bonusIn(entries, month), currency);
  const overtime = roundAmount(sumOf(extras), currency);
  return {
    days: paid.length,
    minutes: [...overtimeByDay.values()].reduce((sum, minutes) => sum + minutes, 0),
    base,
    bonus,
    overtime,
    gross: roundAmount(new Big(base).plus(bonus).plus(overtime), currency),
    pension: roundAmount(sumOf(pensions).div(days.length * 100), currency),
  };
}

/** Whether they had a salary or a bonus in any month before this day, the first of one. */
export function wasPaidBefore(entries: readonly Entry[], opened: Day): boolean {
  const [first = opened] = entries.map(({ day }) => day).sort();
  for (let month = first.slice(0, 7); `${month}-01` < opened; ) {
    const range = daysOfMonth(month);
    if (bonusIn(entries, month).gt(0) || daysPaid(entries, eachDay(range)).length > 0) return true;
    month = addDays(range.to, 1).slice(0, 7);
  }
  return false;
}
