import { RRuleTemporal } from 'rrule-temporal';
import { Temporal } from 'temporal-polyfill';
import { ParseError } from '../../values/parse-error.ts';
import { formatDay } from '../../values/time/format.ts';
import { type Parts, partsOf, ruleText } from '../../values/time/rule-parts.ts';
import type { Timing } from './events.ts';
import { instantOf, type Stamp, stampOf } from './stamps.ts';

const MOST_TIMES = 1_000;
const DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

/** The first times of a rule, on the clock of its start, up to `last` if that is given. */
function timesOf(parts: Parts, start: Stamp, last?: Temporal.PlainDateTime): Temporal.PlainDateTime[] {
  const until = parts.UNTIL && instantOf(stampOf(parts.UNTIL.padEnd(15, 'T235959'), start.zone));
  const localOf = (time: { toPlainDateTime(): object }) => Temporal.PlainDateTime.from(String(time.toPlainDateTime()));
  const isWithin = (local: Temporal.PlainDateTime): boolean =>
    !(last && local.since(last).sign > 0) && !(until && instantOf({ ...start, local }).since(until).sign > 0);
  try {
    const rruleString = ruleText({ ...parts, UNTIL: undefined });
    return new RRuleTemporal({ rruleString, dtstart: start.local.toZonedDateTime('UTC'), maxIterations: 50_000 })
      .all((time, index) => index < MOST_TIMES && time.year < 2200 && isWithin(localOf(time)))
      .map(localOf);
  } catch {
    // The library throws a plain error when it has looked for too long.
    throw new ParseError('the times that its EXRULE leaves out cannot be worked out');
  }
}

/** One rule for both, where the exclusion takes the same weekdays out of every week. */
function withoutWeekdays(rule: Parts, { FREQ, BYDAY, WKST: _, ...more }: Parts): Parts | undefined {
  const days = rule.BYDAY?.split(',') ?? (rule.FREQ === 'DAILY' ? DAYS : []);
  const left = days.filter((day) => !BYDAY?.includes(day));
  const isPlain = /DAILY|WEEKLY/.test(FREQ ?? '') && BYDAY && Object.keys(more).length === 0;
  const isFit = !rule.COUNT && !rule.BYSETPOS && left.length > 0 && days.every((day) => DAYS.includes(day));
  return isPlain && isFit ? { ...rule, BYDAY: left.join() } : undefined;
}

/** Works an event's EXRULEs into its rules or its cancelled occurrences. One that never ends is followed only so far. */
export function withoutExclusions(timing: Timing): Timing & { remark?: string } {
  const { start } = timing;
  if (timing.exclusions.length === 0) return timing;
  const exceptions = [...timing.exceptions];
  let remark: string | undefined;
  const rules = timing.rules.map((text) => {
    let rule = partsOf(text);
    for (const exclusion of timing.exclusions.map(partsOf)) {
      const merged = withoutWeekdays(rule, exclusion);
      const times = merged ? [start.local] : timesOf(rule, start);
      const excluded = timesOf(exclusion, start, times.at(-1));
      const ours = new Set(times.map(String));
      exceptions.push(
        ...excluded.filter((local) => ours.has(String(local))).map((local) => ({ original: { ...start, local } })),
      );
      rule = merged ?? rule;
      const hasEnded = (exclusion.COUNT || exclusion.UNTIL) && timesOf(exclusion, start).length === excluded.length;
      const known =
        excluded.length === MOST_TIMES ? excluded.at(-1) : times.length === MOST_TIMES && !hasEnded && times.at(-1);
      if (!known) continue;
      const day = known.toPlainDate().toString();
      rule = { ...rule, COUNT: undefined, UNTIL: day.replaceAll('-', '') };
      remark = `the series ends on ${formatDay(day)}, since the days that its EXRULE leaves out are kept only so far`;
    }
    return ruleText(rule);
  });
  return { ...timing, rules, exceptions, remark };
}
