import { addDays } from '../../values/time/day-list.ts';
import { formatDayWithWeekday } from '../../values/time/format.ts';
import type { DateOrder } from '../../values/time/reading.ts';
import { Doubt } from '../choices.ts';
import { monthNamed, weekdayNamed } from '../columns/calendar-names.ts';
import { looksLikeDay } from '../columns/dates.ts';
import { fold } from '../columns/vocabulary.ts';
import { dayOf, type LayoutContext } from './context.ts';

interface DayParts {
  weekday?: number;
  date?: number;
  month?: number;
}

const DATE_IN_TEXT = /\d{1,4}[./-]\d\d?[./-]\d{2,4}|\d\d?\w* \p{L}{3,} \d{4}|\p{L}{3,} \d\d?, \d{4}/u;
const SEARCHED_DAYS = 1_100;

/** The whole date in a header or a title, as it is written. */
export const dateIn = (text: string): string | undefined =>
  [text, text.match(DATE_IN_TEXT)?.[0] ?? ''].find(looksLikeDay);

/** `Mon`, `Mon 4`, `4 Jan`, `Mon 4/1` or `4`: a header that leaves a part of its date to be understood. */
export function partsOfDay(header: string, order: DateOrder = 'dmy'): DayParts | undefined {
  const plain = header.replace(/\(-\d\)/, '').replace(/(?<=\d)(st|nd|rd|th|日|일)(?!\p{L})/u, ' ');
  if (/\d:\d/.test(header)) return undefined;
  const whole = weekdayNamed(plain);
  if (whole) return { weekday: whole };
  const words = fold(plain.replace(/(?<=\d)[月월]/, '/').replace(/(?<=\d)(?=\p{L})/u, ' ')).split(' ');
  const [one, other, more] = words.filter((word) => /^\d\d?$/.test(word)).map(Number);
  const names = words.filter((word) => !/^\d\d?$/.test(word));
  if (more || names.length > 2 || !names.every((word) => weekdayNamed(word) || monthNamed(word))) return undefined;
  // `Mar` is March beside a number, and Tuesday before a whole date or alone.
  const month = one && !other ? names.map(monthNamed).findLast(Boolean) : undefined;
  const weekday = (month ? names.slice(0, -1) : names).map(weekdayNamed).find(Boolean);
  if (!other) return weekday || (one && one <= 31) ? { weekday, date: one, month } : undefined;
  return order === 'dmy' ? { weekday, date: one, month: other } : { weekday, date: other, month: one };
}

const fits = (day: string, { weekday, date, month }: DayParts = {}): boolean =>
  (!weekday || (new Date(day).getUTCDay() || 7) === weekday) &&
  (!date || Number(day.slice(8)) === date) &&
  (!month || Number(day.slice(5, 7)) === month);

function next(from: string, parts: DayParts | undefined, days: number): string | undefined {
  for (let ahead = 0; ahead < days; ahead++) if (fits(addDays(from, ahead), parts)) return addDays(from, ahead);
  return undefined;
}

/** The first day that fits, going by a title: `Week of 4 January 2027`, `March 2027`. */
function firstDayUnder(title: string, first: DayParts | undefined, context: LayoutContext): string | undefined {
  const written = dateIn(title);
  const named = written && dayOf(written, context);
  if (named) return next(addDays(named, /\bend/i.test(title) ? -6 : 0), first, 7);
  const year = title.match(/20\d\d/)?.[0];
  const month =
    Number(title.match(/20\d\d[年/-] ?(\d\d?)(?!\d)/)?.[1]) || fold(title).split(' ').map(monthNamed).find(Boolean);
  if (!year || !first?.date) return undefined;
  if (first.month) return next(`${year}-01-01`, first, 366);
  return month && month <= 12 ? next(`${year}-${String(month).padStart(2, '0')}-01`, first, 31) : undefined;
}

function nearest(today: string, parts: DayParts): string | undefined {
  for (let away = 0; away < SEARCHED_DAYS; away++) {
    const day = [addDays(today, away), addDays(today, -away)].find((one) => fits(one, parts));
    if (day) return day;
  }
  return undefined;
}

/** Each day follows the one before it. Undefined if these headers make no such run. */
function runFrom(first: string | undefined, parts: DayParts[], longestGap = 62): string[] | undefined {
  const days: string[] = [];
  for (const part of parts) {
    const last = days.at(-1);
    const day = last ? next(addDays(last, 1), part, longestGap) : first && fits(first, part) && first;
    if (!day) return undefined;
    days.push(day);
  }
  return days;
}

/** The days of columns whose headers are not whole dates. `after` is the last day of the part of the chart above. */
export function daysFor(headers: string[], title: string, after: string | undefined, context: LayoutContext): string[] {
  const { today, order, starting } = context;
  const readings = [order, order === 'dmy' ? 'mdy' : 'dmy'].flatMap((one) => {
    const parts = headers.map((header) => partsOfDay(header, one as DateOrder) ?? {});
    // In Spanish and French, `Mar 5` among other weekdays is a Tuesday.
    const weekly = parts.map((part) => (part.month === 3 && !part.weekday ? { weekday: 2, date: part.date } : part));
    return [parts, weekly];
  });
  const runs = readings.flatMap((parts) => {
    const [first = {}] = parts;
    const given = after ? undefined : starting;
    const following = after && next(addDays(after, first.month ? -31 : first.date ? -6 : 1), first, 400);
    const day =
      given ?? firstDayUnder(title, first, context) ?? following ?? (first.month ? nearest(today, first) : undefined);
    const run = runFrom(day, parts);
    return run ? [run] : [];
  });
  const lengthOf = (run: string[]): number => Date.parse(run.at(-1) ?? '') - Date.parse(run[0] ?? '');
  const [closest] = runs.toSorted((one, other) => lengthOf(one) - lengthOf(other));
  if (closest) return closest;

  const from = addDays(today, readings[0]?.some(({ date }) => date) ? -30 : -6);
  const days = Array.from({ length: 400 }, (_, ahead) => addDays(from, ahead))
    .filter((day) => readings.some((parts) => runFrom(day, parts, 7)))
    .slice(0, 3);
  throw new Doubt(
    `Which day is the rota’s first column, ${headers[0]}? For another, add starting: and the day.`,
    days.map((one) => ({ label: formatDayWithWeekday(one), options: [['starting', one]] })),
  );
}
