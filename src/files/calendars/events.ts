import { ParseError } from '../../values/parse-error.ts';
import { partsOf, ruleText } from '../../values/time/rule-parts.ts';
import { WEEKDAYS } from '../../values/time/weekdays.ts';
import type { Calendar, Component } from './components.ts';
import { splitAt } from './repeats.ts';
import { asDay, instantOf, type Span, type Stamp, spanOf, spansIn, stampText } from './stamps.ts';
import { UTC, Zones } from './zones.ts';

export interface Details {
  title: string;
  location: string;
  description: string;
  isPrivate: boolean;
}

export interface Timing extends Span {
  rules: string[];
  /** Rules for the occurrences that are left out. */
  exclusions: string[];
  extras: Span[];
  /** The occurrences that are left out, or held at another time. */
  exceptions: { original: Stamp; movedTo?: Stamp }[];
  /** Of one that stands in for an occurrence of a series: where the series puts it. */
  original?: Stamp;
  /** It stands in for the later occurrences too. */
  isOnward: boolean;
}

export interface CalendarEvent extends Details {
  uid: string;
  revision: number;
  /** Absent where there is a fault. */
  timing?: Timing;
  fault?: string;
  aside?: string;
}

const OUTDATED = 'the file has a later version of it';

/** Google writes a series in UTC and means it on the calendar's clock. */
function onUsualClock(start: Stamp, { usual }: Zones): Stamp {
  const name = start.zone === UTC && usual?.nameFrom(start.local);
  const local = name && instantOf(start).toZonedDateTimeISO(name).toPlainDateTime();
  return local && local.day === start.local.day ? { local, isDay: false, zone: usual } : start;
}

function timingOf(event: Component, zones: Zones): Timing {
  if (event.brokenLine) throw new ParseError(`its line “${event.brokenLine.slice(0, 40)}” cannot be read`);
  const { start, end } = spanOf(event, zones);
  const spans = (name: string): Span[] => spansIn(event, name, zones, start.zone ?? zones.usual);
  const original = spans('recurrence-id')[0]?.start;
  // A changed occurrence often repeats the rule of its series, and means nothing by it.
  const rules = original ? [] : [...new Set(event.all('rrule').map(({ value }) => value))];
  return {
    start: rules.length > 0 ? onUsualClock(start, zones) : start,
    end,
    rules,
    exclusions: original ? [] : event.all('exrule').map(({ value }) => value),
    extras: original ? [] : spans('rdate'),
    exceptions: original ? [] : spans('exdate').map((span) => ({ original: span.start })),
    original,
    isOnward: /FUTURE/i.test(event.all('recurrence-id')[0]?.parameters.range ?? ''),
  };
}

/** Runs work on one event, which is marked if it fails. */
export function orFault(event: CalendarEvent, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof ParseError || error instanceof RangeError)) throw error;
    event.fault = error instanceof ParseError ? error.message : 'its times are out of range';
    event.timing = undefined;
  }
}

function eventOf(component: Component, zones: Zones): CalendarEvent {
  const event: CalendarEvent = {
    uid: component.text('uid'),
    revision: Number(component.text('sequence')) || 0,
    title: component.text('summary'),
    location: component.text('location'),
    description: component.text('description'),
    // RFC 5545: a class that is not known is private.
    isPrivate: !/^(PUBLIC|)$/i.test(component.text('class')),
    aside: /^CANCELL?ED$/i.test(component.text('status')) ? 'it is cancelled' : undefined,
  };
  orFault(event, () => {
    event.timing = timingOf(component, zones);
  });
  return event;
}

/** Some feeds give all their events one UID, so a revision must also keep the title or the start. */
function setAsideOldRevisions(events: readonly CalendarEvent[]): void {
  const latest = new Map<string, CalendarEvent>();
  for (const event of events) {
    const { uid, timing, title } = event;
    if (!uid || !timing) continue;
    const marks = timing.original
      ? [`for ${instantOf(timing.original)}`]
      : [`at ${instantOf(timing.start)}`, `as ${title}`];
    for (const key of marks.map((mark) => `${uid} ${mark}`)) {
      const other = latest.get(key) ?? event;
      const [older, newer] = other.revision > event.revision ? [event, other] : [other, event];
      if (older.revision < newer.revision) older.aside = OUTDATED;
      latest.set(key, newer);
    }
  }
}

/** The rule of a series whose occurrences all move as this one does. */
function movedRule(rule: string, from: Stamp, to: Stamp): string {
  const parts = partsOf(rule);
  const days = from.local.toPlainDate().until(to.local.toPlainDate()).days;
  const { BYDAY, BYHOUR, BYMINUTE, BYMONTHDAY, BYYEARDAY, FREQ } = parts;
  if (BYHOUR || BYMINUTE || (days !== 0 && (BYMONTHDAY || BYYEARDAY || (BYDAY && FREQ !== 'WEEKLY'))))
    throw new ParseError('it moves the rest of its series in a way that no rule can say');
  const codes = WEEKDAYS.map((name) => name.slice(0, 2).toUpperCase());
  const moved = (list: string): string =>
    list.replace(/[A-Z]{2}/g, (code) => codes.at((codes.indexOf(code) + days) % 7) ?? code);
  return ruleText({ ...parts, ...(BYDAY && days !== 0 && { BYDAY: moved(BYDAY), WKST: moved(parts.WKST ?? 'MO') }) });
}

const isBefore = (one: Stamp, other: Stamp): boolean => instantOf(one).since(instantOf(other)).sign < 0;

/** Ends a series where a changed occurrence takes over the rest of it. */
function handOver(series: Timing, rest: Timing, original: Stamp): void {
  const halves = series.rules.map((rule) => splitAt(rule, series.start, original));
  const shift = instantOf(rest.start).since(instantOf(original));
  const later = series.exceptions.filter((exception) => !isBefore(exception.original, original));
  rest.rules = halves.map(([, rule]) => movedRule(rule, original, rest.start));
  const moved = (stamp: Stamp): Stamp => ({ ...stamp, local: stamp.local.add(shift) });
  rest.exceptions = later.map(({ original: was, movedTo }) => ({ original: moved(was), movedTo }));
  rest.extras = series.extras
    .filter(({ start }) => isBefore(original, start))
    .map(({ start }) => ({ start: moved(start) }));
  series.extras = series.extras.filter(({ start }) => isBefore(start, original));
  series.rules = halves.map(([rule]) => rule);
  series.exceptions.push({ original });
}

const lengthOf = ({ start, end = start }: Timing): string => instantOf(end).since(instantOf(start)).toString();

/** An occurrence that was only moved stays in its series. One that differs otherwise becomes an event of its own. */
function foldInto(series: CalendarEvent, changed: CalendarEvent): void {
  changed.isPrivate ||= series.isPrivate;
  changed.title ||= series.title;
  changed.aside ??= series.aside;
  const [ours, theirs] = [series.timing, changed.timing];
  if (!ours || !theirs?.original) return;
  const original = ours.start.isDay ? asDay(theirs.original) : theirs.original;
  const isDropped = ours.exceptions.some((other) => stampText(other.original) === stampText(original));
  if (isDropped && changed.revision < series.revision) changed.aside ??= OUTDATED;
  if (theirs.isOnward) {
    handOver(ours, theirs, original);
    return;
  }
  const isAlike = (['title', 'location', 'description', 'isPrivate'] as const).every(
    (key) => changed[key] === series[key],
  );
  const isMoved = isAlike && lengthOf(ours) === lengthOf(theirs) && ours.start.isDay === theirs.start.isDay;
  ours.exceptions.push({ original, movedTo: isMoved && !changed.aside ? theirs.start : undefined });
  const isInPlace = stampText(theirs.start) === stampText(original);
  if (isMoved)
    changed.aside ??= isInPlace
      ? 'it is an occurrence that its series has already'
      : 'it is a moved occurrence, which is kept with its series';
}

export function eventsOf(calendar: Calendar): CalendarEvent[] {
  const zones = new Zones(calendar);
  const events = calendar.events.map((component) => eventOf(component, zones));
  setAsideOldRevisions(events);
  const current = events.filter(({ uid, aside }) => uid && aside !== OUTDATED);
  const series = new Map(current.filter(({ timing }) => !timing?.original).map((event) => [event.uid, event]));
  for (const event of current) if (event.timing?.rules.length) series.set(event.uid, event);

  // Single changes come first, so that a later part of the series takes its own along.
  const turnOf = ({ timing }: CalendarEvent): number =>
    timing?.isOnward && timing.original ? timing.original.local.toZonedDateTime('UTC').epochMilliseconds : -8e15;
  const changes = current.filter(({ timing }) => timing?.original).sort((one, other) => turnOf(one) - turnOf(other));
  for (const changed of changes) {
    const whole = series.get(changed.uid);
    if (whole) orFault(changed, () => foldInto(whole, changed));
    if (changed.timing?.isOnward) series.set(changed.uid, changed);
  }
  return events;
}
