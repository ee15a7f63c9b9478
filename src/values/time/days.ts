import { Temporal } from 'temporal-polyfill';
import { attempt, Misread } from '../misread.ts';
import { type Lean, readDay } from './day.ts';
import type { Day, Reading } from './reading.ts';
import { inZone } from './zone.ts';

/** Both ends are included. */
export interface Days {
  from: Day;
  to: Day;
}

/** A calendar month, as `2027-03`. */
export type Month = string;

const STEPS: Record<string, number> = { last: -1, this: 0, next: 1 };

export function readMonth(phrase: string, reading: Reading, lean: Lean = 'past'): Month {
  const step =
    STEPS[
      phrase
        .trim()
        .toLowerCase()
        .replace(/ month$/, '')
    ];
  if (step !== undefined)
    return inZone(reading.now, reading.zone).add({ months: step }).toPlainDate().toString().slice(0, 7);
  return readDay(/^\d{4}-\d\d$/.test(phrase) ? `${phrase}-01` : `1 ${phrase}`, reading, lean).slice(0, 7);
}

/** A day, a range of days, a week or a month. */
export function readDays(phrase: string, reading: Reading, lean: Lean = 'future'): Days {
  const step =
    STEPS[
      phrase
        .trim()
        .toLowerCase()
        .replace(/ week$/, '')
    ];
  if (step !== undefined) {
    const today = inZone(reading.now, reading.zone).toPlainDate();
    const monday = today.add({ days: 7 * step + 1 - today.dayOfWeek });
    return { from: monday.toString(), to: monday.add({ days: 6 }).toString() };
  }
  const [first = '', last] = phrase.replace(/^from /i, '').split(/\.\.| to /i);
  const from = readDay(attempt(() => readDay(first, reading, lean)) ?? first.replace(/^next /i, ''), reading, lean);
  const start = new Date(Temporal.PlainDate.from(from).toZonedDateTime(reading.zone).epochMilliseconds);
  const to = last === undefined ? from : readDay(last, { ...reading, now: start });
  if (to < from) throw new Misread('it ends before it begins');
  return { from, to };
}
