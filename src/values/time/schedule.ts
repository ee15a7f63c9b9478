import { RRuleTemporal } from 'rrule-temporal';
import { inZone } from './zone.ts';

/** When something happens: once, or by an RFC 5545 rule that keeps wall-clock time in its zone. */
export interface Schedule {
  zone: string;
  /** The first occurrence, as an ISO instant. */
  start: string;
  repeat?: { rule: string; summary: string };
}

/** The first few occurrences after an instant. */
export function occurrencesAfter({ start, zone, repeat }: Schedule, after: Date, limit: number): Date[] {
  if (!repeat) return new Date(start) > after ? [new Date(start)] : [];
  const rule = new RRuleTemporal({ rruleString: repeat.rule, dtstart: inZone(new Date(start), zone) });
  const found: Date[] = [];
  while (found.length < limit) {
    const next = rule.next(found.at(-1) ?? after);
    if (!next) break;
    found.push(new Date(next.epochMilliseconds));
  }
  return found;
}

/** Of the occurrences from `first` (itself one) up to and including `until`: how many, and the latest. */
export function occurrencesUpTo(schedule: Schedule, first: Date, until: Date): { count: number; latest: Date } {
  let [count, latest] = [1, first];
  for (;;) {
    const [next] = occurrencesAfter(schedule, latest, 1);
    if (!next || next > until) return { count, latest };
    [count, latest] = [count + 1, next];
  }
}
