import { MONTHS } from '../../values/time/format.ts';

const ISO = String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`;
const WITH_YEAR = String.raw`(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?![\d:])`;
const YEARLESS = String.raw`(\d\d?)/(\d\d?)(?!\d)`;
const DATE = new RegExp(String.raw`(?<![\d:])(?:${ISO}|${WITH_YEAR}|${YEARLESS})`, 'g');

const twoDigits = (number: string): string => number.padStart(2, '0');

function spell(typed: string, day: string, month: string, year = ''): string {
  if (year.length === 4) return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  const monthName = MONTHS[Number(month) - 1];
  return monthName ? `${Number(day)} ${monthName} ${year}`.trim() : typed;
}

/** Writes day-first dates so that they read the same in any `date-order`. Whether they exist is for the field to say. */
export const withPlainDates = (typed: string): string =>
  typed
    .replace(/^(\d\d?)[-.](\d\d?)(?=$|[\s@])/, '$1/$2')
    .replace(/(?<=\d[-/.]\d+)(?:\s*@\s*|\s+)([01]\d|2[0-3])([0-5]\d)$/, ' $1:$2')
    .replace(/\s*@\s*/, ' at ')
    .replace(/(?<=[/.]\d+)-(?=\d+[/.])/, ' to ')
    .replace(DATE, (all, day, _, month, year, bareDay, bareMonth) =>
      day || bareDay ? spell(all, day ?? bareDay, month ?? bareMonth, year) : all,
    );

/** `1/3/2027 2/3/2027` is two days. Anything but a row of dates is one value. */
export function eachDate(typed: string): string[] {
  const words = typed.split(/[\s,]+/).filter(Boolean);
  return words.length > 1 && words.every((word) => /^\d+([-/.]\d+){1,2}$/.test(word)) ? words : [typed];
}
