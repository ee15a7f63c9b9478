import { loadActors } from '../../engine/access/actor.ts';
import { type AgendaEntry, agendaSources, type Period } from '../../engine/agenda.ts';
import { occurrencesIn, overlap, stretchOf } from '../../engine/periods.ts';
import { type Block, note, say } from '../../engine/reply/reply.ts';
import { joined, line, type Text } from '../../engine/reply/spans.ts';
import type { Scope } from '../../engine/scope.ts';
import { addDays } from '../../values/time/day-list.ts';
import { dayAt } from '../../values/time/zone.ts';
import { attendeesOf, pointOutUnreachable } from './attendees.ts';
import { type EventRow, planned, stillAhead } from './occurrences.ts';
import { showPeriod } from './timing.ts';

const OCCURRENCES_CHECKED = 5;
const PEOPLE_CHECKED = 30;

/** Points out who is taken up at an event's next times, or at the one given. Only what the actor may see is named. */
export async function pointOutClashes(
  event: EventRow & { guest_ids?: unknown },
  scope: Scope,
  only?: Period,
): Promise<Block[]> {
  const { actor, zone, db, now } = scope;
  if (event.status === 'cancelled') return [];
  const ahead = stillAhead(await planned(event, scope), now, OCCURRENCES_CHECKED).map(({ period }) => period);
  const periods = only ? [only] : ahead;
  const [first, last] = [periods[0], periods.at(-1)];
  if (!first || !last) return [note`That is in the past, so nobody is invited or reminded.`];

  // A day more at each end covers attendees in other zones.
  const days = {
    from: addDays(dayAt(stretchOf(first, zone).start, zone), -1),
    to: addDays(dayAt(stretchOf(last, zone).end, zone), 1),
  };
  const sources = agendaSources(scope);
  const known = new Set<string>();
  for (const source of sources) {
    const entries = [
      ...(await source.forPerson(actor, days, scope)),
      ...((await source.forEveryone?.(days, scope)) ?? []),
    ];
    for (const { key } of entries) known.add(key);
  }
  const inWords = ({ kind, key, title }: AgendaEntry): string =>
    kind === 'leave' ? 'is on leave' : known.has(key) ? `has ${title}` : 'is busy';

  const attendees = (await attendeesOf(event.id, scope)).filter(({ isGoing }) => isGoing !== false);
  const checked = attendees.slice(0, PEOPLE_CHECKED).map(({ id }) => id);
  const clashes: Text[] = [];
  for (const person of await loadActors(db, checked)) {
    const theirs = { ...scope, zone: person.facts.timezone ?? scope.office.zone };
    for (const source of sources) {
      for (const entry of await source.forPerson(person, days, theirs)) {
        if (!entry.isBusy || entry.key === `event-${event.id}`) continue;
        const taken = occurrencesIn(entry, days, theirs.zone).map(({ period }) => stretchOf(period, theirs.zone));
        const clash = periods.find((period) => taken.some((other) => overlap(stretchOf(period, theirs.zone), other)));
        if (clash) clashes.push(line`Clash: ${person.name} ${inWords(entry)} (${showPeriod(clash, zone)}).`);
      }
    }
  }
  return [
    ...(await pointOutUnreachable((event.guest_ids as number[] | undefined) ?? [], scope)),
    ...(clashes.length > 0 ? [say`${joined(clashes.slice(0, PEOPLE_CHECKED), '\n')}`] : []),
    ...(attendees.length > checked.length ? [note`Only ${PEOPLE_CHECKED} attendees were checked for clashes.`] : []),
  ];
}
