import { inWords } from '../words.ts';
import { MONTHS } from './format.ts';
import { ordinal } from './number-words.ts';
import type { DayPattern } from './repeat-days.ts';
import type { Schedule } from './schedule.ts';
import { formatClock } from './time-of-day.ts';
import { WEEKDAYS } from './weekdays.ts';

const FREQUENCIES = {
  minute: 'MINUTELY',
  hour: 'HOURLY',
  day: 'DAILY',
  week: 'WEEKLY',
  month: 'MONTHLY',
  year: 'YEARLY',
};

export interface Pace {
  unit: keyof typeof FREQUENCIES;
  interval: number;
}

/** A repeat as it was understood, but for where it begins and ends. */
export interface Rule extends Pace, DayPattern {
  /** Seconds since midnight, in order. Empty for every so many minutes or hours, round the clock. */
  times: number[];
  /** Set where `times` are every so many minutes or hours of a part of the day. */
  within?: Pace;
  /** Seconds past the hour, where a repeat round the clock names them. */
  pastHour?: number;
  weekStart?: number;
}

const codeOf = (weekday: number): string => WEEKDAYS[weekday - 1]?.slice(0, 2).toUpperCase() ?? '';

function clockParts(times: number[]): number[][] {
  return [3600, 60, 1].map((size) =>
    [...new Set(times.map((time) => Math.floor(time / size) % 60))].sort((a, b) => a - b),
  );
}

/** Writes a rule as RFC 5545 has it. SKIP, from RFC 7529, moves a day that a month lacks to that month's last. */
export function repeatOf(rule: Rule): NonNullable<Schedule['repeat']> {
  const { weekdays, places, isPooled, monthDays, times } = rule;
  const isGrid = times.length === clockParts(times).reduce((product, part) => product * part.length, 1);
  const [hours, minutes, seconds] = clockParts(isGrid ? times : times.slice(0, 1));
  const codes = weekdays.map(codeOf);
  const parts = {
    FREQ: FREQUENCIES[rule.unit],
    INTERVAL: rule.interval > 1 && rule.interval,
    BYMONTH: rule.months,
    BYWEEKNO: rule.weeks,
    BYYEARDAY: rule.yearDays,
    BYMONTHDAY: monthDays,
    BYDAY: places.length > 0 && !isPooled ? places.flatMap((place) => codes.map((code) => `${place}${code}`)) : codes,
    BYSETPOS: isPooled && places,
    BYHOUR: hours,
    BYMINUTE: minutes,
    BYSECOND: seconds,
    WKST: rule.weekStart && codeOf(rule.weekStart),
    ...(weekdays.length === 0 && monthDays.some((day) => day > 28) && { RSCALE: 'GREGORIAN', SKIP: 'BACKWARD' }),
  };
  const written = Object.entries(parts).flatMap(([name, value]) => (value && `${value}` ? `${name}=${value}` : []));
  return { rule: written.join(';'), summary: summaryOf(rule), ...(!isGrid && { times }) };
}

const paceInWords = ({ unit, interval }: Pace): string =>
  interval === 1 ? `every ${unit}` : `every ${interval} ${unit}s`;
const placeInWords = (place: number): string =>
  place > 0 ? ordinal(place) : place === -1 ? 'last' : `${ordinal(-place)} last`;

function placesInWords(places: number[]): string {
  const [first = 0] = places;
  const isRun = places.length > 2 && places.every((place, index) => place === first + index);
  return `the ${isRun ? `${placeInWords(first)} to ${placeInWords(first + places.length - 1)}` : inWords(places.map(placeInWords))}`;
}

function daysInWords(rule: Rule): string {
  const { unit, interval, weekdays, places, monthDays, yearDays, weeks } = rule;
  const names =
    `${weekdays}` === '1,2,3,4,5'
      ? 'weekday'
      : inWords(
          weekdays.map((day) => WEEKDAYS[day - 1] ?? ''),
          rule.isPooled ? 'or' : 'and',
        );
  const months = inWords(rule.months.map((month) => MONTHS[month - 1] ?? ''));
  const numbered = [...monthDays, ...yearDays];
  if (interval === 1 && names && places.length + numbered.length + weeks.length === 0)
    return `every ${names}${months && ` in ${months}`}`;
  const numbers =
    numbered.length > 0 &&
    `${placesInWords(numbered)}${yearDays.length > 0 || numbered.some((day) => day < 0) ? ' day' : ''}`;
  const named = places.length > 0 ? `${placesInWords(places)} ${names}` : names === 'weekday' ? 'weekdays' : names;
  const days = [named, numbers].filter(Boolean).join(' ');
  return [
    paceInWords(rule),
    days && `on ${days}`,
    weeks.length > 0 && `of week ${inWords(weeks.map(String))}`,
    months && `${unit === 'year' && days ? 'of' : 'in'} ${months}`,
    rule.weekStart && `(weeks start on ${WEEKDAYS[rule.weekStart - 1]})`,
  ]
    .filter(Boolean)
    .join(' ');
}

function summaryOf(rule: Rule): string {
  const clocks = rule.times.map(formatClock);
  const days = daysInWords(rule);
  if (rule.pastHour !== undefined) return `${days} at ${formatClock(rule.pastHour).slice(2)}`;
  if (rule.within) return `${paceInWords(rule.within)} from ${clocks[0]} to ${clocks.at(-1)}, ${days}`;
  return clocks.length > 0 ? `${days} at ${inWords(clocks)}` : days;
}
