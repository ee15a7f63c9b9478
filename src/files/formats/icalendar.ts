import ICAL from 'ical.js';
import { cutOff, type Exception, type Table, TableBuilder, Unreadable } from '../table.ts';
import { type Component, momentsIn, type Times, timesOf } from './calendar-times.ts';
import { Outline } from './outline.ts';

interface Entry extends Times {
  title?: string;
  location?: string;
  description?: string;
  aside?: string;
  uid?: string;
  /** Of a series: the occurrences that are left out or moved. */
  exceptions?: Exception[];
  /** Of one that stands in for an occurrence of a series: where the series puts it. */
  original?: string;
  isOnward?: boolean;
}

function eventsIn(text: string): Component[] {
  const outline = new Outline();
  for (const [, word = ''] of text.matchAll(/^(BEGIN|END):/gim)) {
    if (/begin/i.test(word)) outline.open();
    else outline.close();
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

function entryOf(event: Component): Entry {
  const text = (name: string): string => String(event.getFirstPropertyValue(name) ?? '');
  try {
    return {
      ...timesOf(event),
      title: text('summary'),
      location: text('location'),
      description: text('description'),
      aside: text('status') === 'CANCELLED' ? 'it is cancelled' : undefined,
      uid: text('uid'),
      exceptions: event.hasProperty('rrule') ? momentsIn(event, 'exdate').map((original) => ({ original })) : undefined,
      original: momentsIn(event, 'recurrence-id')[0],
      isOnward: !!event.getFirstProperty('recurrence-id')?.getParameter('range'),
    };
  } catch {
    // The library reads a value only when it is asked for, and throws plain errors.
    return { fault: 'its time or time zone cannot be read' };
  }
}

const isAllDay = ({ when = '' }: Entry): boolean => !/\d:\d\d/.test(when);

/** An occurrence that was only moved stays in its series. One that differs otherwise becomes an event of its own. */
function foldIntoSeries(entries: Entry[]): void {
  const allSeries = new Map(entries.filter(({ uid, exceptions }) => uid && exceptions).map((one) => [one.uid, one]));
  for (const entry of entries) {
    const { original, uid, when, aside, fault } = entry;
    const series = allSeries.get(uid);
    if (!original || !series || series.fault) continue;
    if (entry.isOnward) {
      series.fault = 'its series changes part of the way through, which cannot be kept';
      entry.fault = series.fault;
      continue;
    }
    const isAlike = (['title', 'location', 'description', 'seconds'] as const).every(
      (key) => entry[key] === series[key],
    );
    const isMoved = isAlike && isAllDay(entry) === isAllDay(series) && !aside && !fault;
    series.exceptions?.push({ original, movedTo: isMoved ? when : undefined });
    if (isMoved) entry.aside = 'it is a moved occurrence, which is kept with its series';
  }
}

export function readCalendar(text: string): Table {
  const entries = eventsIn(text).map(entryOf);
  foldIntoSeries(entries);
  const builder = new TableBuilder('', 'event');
  for (const {
    title = '',
    when = '',
    end = '',
    location = '',
    description = '',
    aside,
    fault,
    exceptions,
  } of entries) {
    const marks = aside ? { aside } : fault ? { fault } : exceptions?.length ? { exceptions } : {};
    builder.add(Object.entries({ title, when, end, location, description }), marks);
  }
  return builder.table;
}
