import ICAL from 'ical.js';
import { Temporal } from 'temporal-polyfill';
import { LIMITS } from '../../engine/limits.ts';
import { inWords } from '../../values/words.ts';
import { cutOff, type Table, TableBuilder, tooDeep, Unreadable } from '../table.ts';

type Component = InstanceType<typeof ICAL.Component>;
type Time = InstanceType<typeof ICAL.Time>;
type Rule = InstanceType<typeof ICAL.Recur>;

const UNITS: Record<string, string> = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' };
const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const ORDINALS: Record<string, string> = { 1: 'first', 2: 'second', 3: 'third', 4: 'fourth', '-1': 'last' };

const dayNamed = (code: string): string => DAYS.find((day) => day.toUpperCase().startsWith(code.slice(-2))) ?? code;

const isIana = (zone: string): boolean => zone.includes('/') && !/\s/.test(zone) && !zone.startsWith('/');

/** An instant where the file gives a zone, a day for an all-day event, else a time in the reader's zone. */
function momentOf(time: Time, zone: string): string {
  if (time.isDate) return time.toString();
  if (isIana(zone))
    return Temporal.PlainDateTime.from(time.toString().replace('Z', '')).toZonedDateTime(zone).toInstant().toString();
  if (time.zone.tzid !== 'floating') return Temporal.Instant.fromEpochMilliseconds(time.toUnixTime() * 1000).toString();
  if (zone) throw new RangeError('unknown zone');
  return time.toString().replace('T', ' ').slice(0, 16);
}

/** UNTIL is an instant in UTC. Its own day counts only if the series' time of day has come by then. */
function lastDayOf(until: Time, start: Time, zone: string): string {
  const text = until.toString();
  if (until.isDate || start.isDate) return text.slice(0, 10);
  const local =
    isIana(zone) && text.endsWith('Z')
      ? Temporal.Instant.from(text).toZonedDateTimeISO(zone).toPlainDateTime()
      : Temporal.PlainDateTime.from(text.replace('Z', ''));
  return local.subtract({ hours: start.hour, minutes: start.minute }).toPlainDate().toString();
}

/** A repeat as it would be typed. Undefined for one that cannot be said without dropping a part of it. */
function repeatOf({ freq, interval, parts, count, until }: Rule, start: Time, zone: string): string | undefined {
  const { BYDAY: days = [], BYMONTHDAY: dates = [start.day], BYMONTH: months = [start.month], ...others } = parts;
  const unit = UNITS[freq];
  const isPlain = Object.keys(others).length === 0 && `${dates}` === `${start.day}` && `${months}` === `${start.month}`;
  if (!unit || !isPlain || (parts.BYMONTH && unit !== 'year')) return undefined;
  let every = interval > 1 ? `every ${interval} ${unit}s` : `every ${unit}`;
  const ordinal = ORDINALS[days[0]?.slice(0, -2) ?? ''];
  if (unit === 'week' && days.length > 0) every += ` on ${inWords(days.map(dayNamed))}`;
  else if (unit === 'month' && ordinal && days.length === 1)
    every = `on the ${ordinal} ${dayNamed(`${days}`)} of ${every}`;
  else if (days.length > 0) return undefined;

  const [day, time] = start.toString().split('T');
  const place = isIana(zone) ? ` ${zone}` : time?.endsWith('Z') ? ' UTC' : '';
  const ending = count ? ` ${count} times` : until ? ` until ${lastDayOf(until, start, zone)}` : '';
  return `${every}${time ? ` at ${time.slice(0, 5)}${place}` : ''} starting ${day}${ending}`;
}

function timesOf(component: Component): { when?: string; end?: string; days?: number; fault?: string } {
  const zoneOf = (name: string): string => String(component.getFirstProperty(name)?.getParameter('tzid') ?? '');
  if (!component.hasProperty('dtstart')) return { fault: 'it has no start' };
  const { startDate, endDate } = new ICAL.Event(component, { exceptions: [] });
  const hasEnd = !startDate.isDate && (component.hasProperty('dtend') || component.hasProperty('duration'));
  const end = hasEnd ? momentOf(endDate, zoneOf(component.hasProperty('dtend') ? 'dtend' : 'dtstart')) : undefined;
  const rule = component.getFirstPropertyValue('rrule') as Rule | null;
  if (['exdate', 'rdate', 'recurrence-id'].some((name) => component.hasProperty(name)))
    return { fault: 'it is part of a series with exceptions, which cannot be kept' };
  const when = rule ? repeatOf(rule, startDate, zoneOf('dtstart')) : momentOf(startDate, zoneOf('dtstart'));
  const days = startDate.isDate ? endDate.subtractDate(startDate).toSeconds() / 86_400 : undefined;
  return when ? { when, end, days } : { fault: `its repeat, ${rule}, cannot be kept` };
}

function eventsIn(text: string): Component[] {
  let depth = 0;
  for (const [, word = ''] of text.matchAll(/^(BEGIN|END):/gim)) {
    depth += /begin/i.test(word) ? 1 : -1;
    if (depth > LIMITS.fileDepth) throw tooDeep();
  }
  if (!/END:VCALENDAR\s*$/i.test(text.slice(-200))) throw cutOff('it has no END:VCALENDAR');
  const unfolded = text
    .replace(/\r+\n?/g, '\n')
    .replace(/\n[ \t]/g, '')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
  try {
    const parsed = ICAL.parse(unfolded);
    const calendars: unknown[][] = typeof parsed[0] === 'string' ? [parsed] : parsed;
    return calendars.flatMap((calendar) => new ICAL.Component(calendar).getAllSubcomponents('vevent'));
  } catch {
    throw new Unreadable('it is not a well-formed iCalendar file');
  }
}

export function readCalendar(text: string): Table {
  const builder = new TableBuilder('', 'event');
  for (const event of eventsIn(text)) {
    try {
      const [title = '', location = '', description = '', status] = [
        'summary',
        'location',
        'description',
        'status',
      ].map((name) => String(event.getFirstPropertyValue(name) ?? ''));
      const { when = '', end = '', days = 1, fault } = timesOf(event);
      const marks = status === 'CANCELLED' ? { aside: 'it is cancelled' } : fault ? { fault } : {};
      builder.add(
        Object.entries({ title, when, end, location, description, days: days > 1 ? String(days) : '' }),
        marks,
      );
    } catch (error) {
      if (error instanceof Unreadable) throw error;
      // The library reads a value only when it is asked for, and throws plain errors.
      builder.add([], { fault: 'its time or time zone cannot be read' });
    }
  }
  return builder.table;
}
