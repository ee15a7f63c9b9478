import { Temporal } from 'temporal-polyfill';
import { Misread } from '../misread.ts';
import { MONTHS } from './format.ts';
import type { Day, Reading } from './reading.ts';
import { weekdayNamed } from './weekdays.ts';
import { inZone } from './zone.ts';

/** Where a day lies when the phrase leaves that open, as `Friday` or `3 March` do. */
export type Lean = 'future' | 'past' | 'nearest';

const OFFSETS = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);

function numbersIn(text: string, reading: Reading): (number | undefined)[] {
  const parts = text
    .replace(/(?<=\d)(st|nd|rd|th)\b/g, '')
    .split(/[\s,./-]+/)
    .filter(Boolean);
  const monthAt = parts.findIndex(
    (part) => part.length > 2 && MONTHS.some((name) => name.toLowerCase().startsWith(part)),
  );
  const numbers = parts.map((part, index) =>
    index === monthAt ? MONTHS.findIndex((name) => name.toLowerCase().startsWith(part)) + 1 : Number(part),
  );
  const [first = 0, second = 0, third] = numbers;
  if (numbers.length < 2 || numbers.length > 3 || !numbers.every(Number.isInteger))
    throw new Misread('it is not a day');
  if (first > 999) return [first, second, third ?? 0];
  const isMonthFirst = monthAt >= 0 ? monthAt === 0 : second > 12 || (first <= 12 && reading.dateOrder === 'mdy');
  return isMonthFirst ? [third, first, second] : [third, second, first];
}

export function readDay(phrase: string, reading: Reading, lean: Lean = 'future'): Day {
  const text = phrase.trim().toLowerCase();
  const today = inZone(reading.now, reading.zone).toPlainDate();
  const weekday = weekdayNamed(text);
  const offset = weekday ? (weekday - today.dayOfWeek + (lean === 'past' ? -7 : 7)) % 7 : OFFSETS.get(text);
  if (offset !== undefined) return today.add({ days: offset }).toString();

  const [year, month = 0, day = 0] = numbersIn(text, reading);
  if (year !== undefined && (year < 1900 || year > 2200)) throw new Misread('its year needs four digits');
  try {
    const date = Temporal.PlainDate.from({ year: year ?? today.year, month, day }, { overflow: 'reject' });
    const direction = lean === 'past' ? -1 : 1;
    const isOnWrongSide = year === undefined && Temporal.PlainDate.compare(today, date) === direction;
    return (isOnWrongSide ? date.add({ years: direction }) : date).toString();
  } catch {
    throw new Misread('there is no such day');
  }
}
