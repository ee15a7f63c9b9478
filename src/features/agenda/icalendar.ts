import type { ICalEventData } from 'ical-generator';
import {
  type Actor,
  type AgendaEntry,
  type Attachment,
  type OfficeScope,
  type Period,
  periods,
} from '../../engine/index.ts';
import { addDays } from '../../values/time/day-list.ts';
import type { Days } from '../../values/time/days.ts';
import { isoInstant } from '../../values/time/format.ts';
import type { Day } from '../../values/time/reading.ts';
import { dayAt, inZone } from '../../values/time/zone.ts';
import { teamAbsences } from '../leave/index.ts';
import type { Team } from '../people/index.ts';
import { nameOfTeam } from '../people/index.ts';
import { entriesFor } from './entries.ts';
import { plainRuleOf } from './plain-rule.ts';
import { describeZone } from './time-zone.ts';
import { sequencesOf } from './versions.ts';

const [DAYS_BACK, DAYS_AHEAD] = [90, 730];
/** As many occurrences of one series as the engine lists. */
const MOST_WRITTEN_OUT = 1_000;

const compact = (at: Date): string => isoInstant(at).replace(/[-:]/g, '');

/** A series that calendar programs would not read as Deskhand does becomes an entry for each occurrence. */
function writtenOut(entry: AgendaEntry, days: Days, today: Day, zone: string): AgendaEntry[] {
  const all = periods.occurrencesIn(entry, days, zone);
  // The past of a dense series would leave no room for what is to come.
  const kept = all.length < MOST_WRITTEN_OUT ? all : periods.occurrencesIn(entry, { ...days, from: today }, zone);
  return kept.map(({ period, original }) => ({
    ...entry,
    key: original ? `${entry.key}-${compact(original)}` : entry.key,
    period,
    series: undefined,
  }));
}

function timesOf(period: Period, zone = 'UTC'): ICalEventData {
  if (periods.isAllDay(period))
    return { allDay: true, start: new Date(period.from), end: new Date(addDays(period.to, 1)) };
  const { start, end } = period;
  return zone === 'UTC'
    ? { start, end }
    : { timezone: zone, start: inZone(start, zone), end: end && inZone(end, zone) };
}

/** A series is one component with its rule, and one more for each occurrence that was moved. */
function componentsOf({ period, series }: AgendaEntry): ICalEventData[] {
  if (!series) return [timesOf(period)];
  const { zone } = series.schedule;
  const local = (at: Date): string => inZone(at, zone).toPlainDateTime().toString().replace(/[-:]/g, '');
  const cancelled = series.exceptions.flatMap(({ original, period }) =>
    period ? [] : [zone === 'UTC' ? `EXDATE:${compact(original)}` : `EXDATE;TZID=${zone}:${local(original)}`],
  );
  const moved = series.exceptions.flatMap(({ original, period }) =>
    period ? [{ ...timesOf(period, zone), recurrenceId: zone === 'UTC' ? original : inZone(original, zone) }] : [],
  );
  return [
    { ...timesOf(period, zone), repeating: [`RRULE:${plainRuleOf(series.schedule)}`, ...cancelled].join('\n') },
    ...moved,
  ];
}

/** A person's own calendar, holding what they may see. It is for them alone, whoever asks for it. */
export const calendarFileOf = (person: Actor, scope: OfficeScope): Promise<Attachment> =>
  calendarFile(person, person.name, (days, inner) => entriesFor(person, days, inner), scope);

/** Who of a team is out, as this person may know it. */
export async function absenceFileOf(person: Actor, team: Team, scope: OfficeScope): Promise<Attachment> {
  const name = ['Who is out', await nameOfTeam(team, scope)].filter(Boolean).join(', ');
  // One's own leave is in both calendars, under different titles.
  const entriesIn: Source = async (days, inner) =>
    (await teamAbsences(days, team, inner, person)).map((entry) => ({ ...entry, key: `out-${entry.key}` }));
  return calendarFile(person, name, entriesIn, scope);
}

type Source = (days: Days, scope: OfficeScope) => Promise<AgendaEntry[]>;

async function calendarFile(person: Actor, name: string, entriesIn: Source, outer: OfficeScope): Promise<Attachment> {
  const { db, office, now } = outer;
  const zone = person.facts.timezone ?? office.zone;
  const today = dayAt(now, zone);
  const days = { from: addDays(today, -DAYS_BACK), to: addDays(today, DAYS_AHEAD) };
  const offered = await entriesIn(days, { ...outer, zone });
  const names = new Set(offered.flatMap(({ series }) => series?.schedule.zone ?? []));
  const zones = new Map([...names].map((name) => [name, describeZone(name, new Date(days.from))]));
  const isSayable = ({ period, series }: AgendaEntry): boolean =>
    !!series && !periods.isAllDay(period) && !!zones.get(series.schedule.zone) && !!plainRuleOf(series.schedule);
  const entries = offered.flatMap((entry) => (isSayable(entry) ? [entry] : writtenOut(entry, days, today, zone)));
  const sequences = await sequencesOf(entries, person, outer);
  // The moment of its founding tells this office from the first one of another installation.
  const { created_at } = await db
    .selectFrom('offices')
    .select('created_at')
    .where('id', '=', office.id)
    .executeTakeFirstOrThrow();

  const { default: ical } = await import('ical-generator');
  const calendar = ical({
    name: `${name}, ${office.name}`,
    prodId: { company: 'Deskhand', product: 'Agenda' },
    timezone: { name: null, generator: (name) => zones.get(name) ?? null },
  });
  for (const entry of entries) {
    for (const component of componentsOf(entry)) {
      calendar.createEvent({
        ...component,
        id: `${entry.key}@${office.id}.${(+created_at).toString(36)}.deskhand`,
        sequence: sequences.get(entry.key),
        stamp: now,
        summary: entry.title,
        location: entry.location,
        description: entry.description,
      });
    }
  }
  return { name: 'calendar.ics', mediaType: 'text/calendar', content: Buffer.from(`${calendar.toString()}\r\n`) };
}
