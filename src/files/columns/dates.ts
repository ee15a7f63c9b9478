import { ParseError } from '../../values/parse-error.ts';
import { DAY_MS } from '../../values/time/duration.ts';
import { MONTHS } from '../../values/time/format.ts';
import type { DateOrder } from '../../values/time/reading.ts';
import { monthNamed } from './calendar-names.ts';

const NUMERIC = /^(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?(?=$|[\sT,])/;
const YEAR_FIRST = /^(\d{4})(?:[./年년-] ?(\d\d?)[./月월-] ?(\d\d?)[.日일]?|(\d\d)(\d\d))(?=$|[\sTZ+,(])/;
const WEEKDAY_FIRST = /^\p{L}{2,12}\.?,? +(?=\d{1,4}[./-]\d\d?[./-]\d|\d\d?\S* (de )?\p{L}{3}|\p{L}{3,}\.? \d)/u;
const DAY_THEN_MONTH =
  /^(\d\d?)(?:st|nd|rd|th|er|\.)?[ /-]?(?:de |of )?(\p{L}{3,})\.?,?[ /-]?(?:de )?(\d{4}|\d\d)(?=$|[\sT,])/u;
const MONTH_THEN_DAY = /^(\p{L}{3,})\.?[ /-](\d\d?)(?:st|nd|rd|th)?(?:, ?|[ /-])(\d{4}|\d\d)(?=$|[\sT,])/u;
const NO_YEAR = /^(\d\d?)(\/)(\d\d?)$/;
const SERIAL = /^\d{5}([.,]\d+)?$/;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

/** Apple writes 1604 for a year that is not known. */
export const lacksYear = (text: string): boolean =>
  /^(--\d\d-?\d\d|(1604|0000)-?\d\d-?\d\d|\d\d?[./-]\d\d?\.?|\d\d?[ -]\p{L}{3,}|\p{L}{3,} \d\d?)$/u.test(text);

/** The year before the first of each of Japan's eras, and of the Republic of China. */
const ERAS: Record<string, number> = {
  令和: 2018,
  R: 2018,
  平成: 1988,
  H: 1988,
  昭和: 1925,
  S: 1925,
  民國: 1911,
  '': 1911,
};
const BUDDHIST_ERA = 543;

const inCommonEra = (text: string): string =>
  text
    .replace(/^(?:(令和|平成|昭和|民國|[RHS])(\d{1,3})|(1[01]\d))(?=[年./]\d\d?[月./]\d)/, (_, era = '', year, bare) =>
      String((ERAS[era] ?? 0) + Number(year ?? bare)),
    )
    .replace(/(?<=^\d\d?\/\d\d?\/)25\d\d\b/, (year) => String(Number(year) - BUDDHIST_ERA));

/** Without the name of its weekday, and with separators where a bank has left them out. */
const tidied = (text: string): string =>
  inCommonEra(text)
    .replace(/^\w{3} (\w{3} \d\d?) (\d\d:\d\d):\d\d (?:[A-Z]{2,5}\S* )?(\d{4})$/, '$1 $3 $2')
    .replace(/^(\w{3} \w{3} \d\d \d{4} \d\d:\d\d):\d\d GMT.*$/, '$1')
    .replace(WEEKDAY_FIRST, (word) => (/^(next|last|this|every|in|by)\b/i.test(word) ? word : ''))
    .replace(/^((?:19|20)\d\d[01]\d[0-3]\d)([0-2]\d)([0-5]\d)(?:[0-5]\d(?:\.\d+)?)?(?:\[.*\])?$/, '$1 $2:$3')
    .replace(/^([0-3]\d)([0-3]\d)(20\d\d)$/, '$1/$2/$3');

/** A date whose month is a word. */
function spelledOut(text: string): { year: string; month: number; day: string; rest: string } | undefined {
  const [dayFirst, monthFirst] = [text.match(DAY_THEN_MONTH), text.match(MONTH_THEN_DAY)];
  const [whole = '', day = '', name = '', year = ''] = dayFirst ?? [0, 2, 1, 3].map((at) => monthFirst?.[at]);
  const month = name && monthNamed(name);
  return month ? { year, month, day, rest: text.slice(whole.length) } : undefined;
}

/** Whether a cell is a whole date, with or without a time. */
export function looksLikeDay(cell: string): boolean {
  const text = cell.length > 80 ? '' : tidied(cell);
  const [, year, month, day] = text.match(YEAR_FIRST)?.filter(Boolean).map(Number) ?? [];
  const [whole = '', one, , other] = text.match(NUMERIC) ?? [];
  const rest = year ? text.replace(YEAR_FIRST, '') : whole ? text.slice(whole.length) : spelledOut(text)?.rest;
  if (rest === undefined || /\p{L}{5}|[./-]\d\d?[./-]\d/u.test(rest)) return false;
  if (year) return year > 1899 && year < 2200 && Number(month) <= 12 && Number(day) <= 31;
  return !whole || (Math.min(Number(one), Number(other)) <= 12 && Math.max(Number(one), Number(other)) <= 31);
}

/** The order that a date can only be in; `either` where it could be both, and undefined where there is no doubt. */
function orderShownBy(text: string): DateOrder | 'either' | undefined {
  const [, one = 0, , other = 0] = (tidied(text).match(NUMERIC) ?? text.match(NO_YEAR) ?? []).map(Number);
  if (one === other || Math.min(one, other) > 12 || Math.max(one, other) > 31) return undefined;
  return one > 12 ? 'dmy' : other > 12 ? 'mdy' : 'either';
}

/** What a column's dates say of their order: `either` if nothing, `mixed` if they disagree. */
export function evidenceIn(texts: Iterable<string>): DateOrder | 'either' | 'mixed' | undefined {
  const shown = new Set<ReturnType<typeof orderShownBy>>();
  for (const text of texts) shown.add(orderShownBy(text));
  if (shown.has('dmy') && shown.has('mdy')) return 'mixed';
  return (['dmy', 'mdy', 'either'] as const).find((order) => shown.has(order));
}

/** The order that these dates can only be in, or else the usual one. */
export function orderAmong(texts: Iterable<string>, usual: DateOrder): DateOrder {
  const shown = evidenceIn(texts);
  return shown === 'dmy' || shown === 'mdy' ? shown : usual;
}

function withCentury(year: string, latestYear: number): number {
  if (year.length === 4) return Number(year);
  return latestYear - ((latestYear - Number(year)) % 100);
}

const iso = (...parts: (string | number | undefined)[]): string =>
  parts.map((part) => String(part).padStart(2, '0')).join('-');

/**
 * Respells a file's date so that it can be read in one way only, and gives what follows it. A year
 * of two digits is the last such up to `latestYear`. The field still judges whether the day exists.
 */
export function plainDate(
  cell: string,
  order: DateOrder | undefined,
  latestYear: number,
): { day: string; rest: string } {
  const text = /\d{4}|[./-]\d\d\b|\d[年./]\d+[月./]\d/.test(cell) ? tidied(cell) : cell;
  if (SERIAL.test(text)) {
    const at = new Date(
      EXCEL_EPOCH + Math.round(Number(text.replace(',', '.')) * 1440) * (DAY_MS / 1440),
    ).toISOString();
    return { day: at.slice(0, 10), rest: text.length > 5 ? at.slice(11, 16) : '' };
  }
  const yearFirst = text.match(YEAR_FIRST);
  if (yearFirst) return { day: iso(...yearFirst.slice(1).filter(Boolean)), rest: text.slice(yearFirst[0].length) };

  const [whole, one, , other, year = ''] = text.match(NUMERIC) ?? text.match(NO_YEAR) ?? [];
  if (whole) {
    const shown = orderShownBy(text);
    const used = shown === 'either' ? order : (shown ?? 'dmy');
    if (!used)
      throw new ParseError('its column has both day-first and month-first dates, so give date-order:dmy or mdy');
    const [day, month] = used === 'dmy' ? [one, other] : [other, one];
    if (!year) return { day: `${day} ${MONTHS[Number(month) - 1] ?? month}`, rest: '' };
    return { day: iso(withCentury(year, latestYear), month, day), rest: text.slice(whole.length) };
  }
  const named = spelledOut(text.replace(/,? Year /, ' '));
  // What follows may be a time, but not the rest of a range or a repeat.
  if (!named || !/^$|^[\sT,]+(at )?\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i.test(named.rest)) return { day: text, rest: '' };
  return { day: iso(withCentury(named.year, latestYear), named.month, named.day), rest: named.rest };
}
