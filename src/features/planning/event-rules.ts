import { sql } from 'kysely';
import { send, topicOf, updateCard } from '../../delivery/outbox.ts';
import { cancelQueued } from '../../delivery/recall.ts';
import { loadActor } from '../../engine/access/actor.ts';
import { secondsAfter } from '../../engine/clock.ts';
import type { Timetable } from '../../engine/feature.ts';
import { rowOf, touches } from '../../engine/journal/effects.ts';
import type { Change, Watcher } from '../../engine/journal/watchers.ts';
import { lockRule } from '../../engine/office/enter.ts';
import { stretchOf } from '../../engine/periods.ts';
import { type Message, reply, say } from '../../engine/reply/reply.ts';
import { strong } from '../../engine/reply/spans.ts';
import type { OfficeScope, Scope } from '../../engine/scope.ts';
import { attendeesOf, involves } from './attendees.ts';
import { eventReminder, invitation } from './messages.ts';
import { bringUpToDate, cardName, isPlanningOn, type News } from './notices.ts';
import { comingAfter, type EventRow, type PlannedEvent, planned, stillAhead, withExceptions } from './occurrences.ts';
import { showTiming } from './timing.ts';

/** How long after its start an event with no end is still worth a late reminder. */
const GRACE_SECONDS = 3_600;

/** Sets the reminder for the first occurrence after an instant. Keys stop anyone from getting one twice. */
async function armReminder(event: PlannedEvent, after: Date, { db }: OfficeScope): Promise<void> {
  const [next] = comingAfter(event, after);
  const next_at = next ? secondsAfter(next.start, -event.remind) : null;
  if (next_at?.getTime() !== event.next_at?.getTime())
    await db.updateTable('events').set({ next_at }).where('id', '=', event.id).execute();
}

/** `before` is the row as the change found it, where the change was to the row itself. */
async function tellAttendees(
  event: PlannedEvent,
  before: EventRow | undefined,
  isGone: boolean,
  scope: Scope,
): Promise<void> {
  const { id, title, schedule, ending, exceptions, location, description } = event;
  const { actor, now } = scope;
  const topic = topicOf('events', id);
  const isOff = isGone || event.status === 'cancelled';
  const attendees = new Map((isOff ? [] : await attendeesOf(id, scope)).map((person) => [person.id, person]));

  async function word(news: News, personId: number): Promise<Message | undefined> {
    const attendee = attendees.get(personId);
    if (attendee) {
      // Whoever joins a group hears of its events; nobody else hears of their own doing.
      if (personId === actor.id && (news === 'changed' || personId === event.owner_id)) return undefined;
      return invitation(news === 'new' ? 'You are invited' : `Changed by ${actor.name}`, event, attendee, now);
    }
    // Someone who is taken off learns nothing of what the same change made of the event.
    const known = before ?? event;
    const zone = (await loadActor(scope.db, personId)).facts.timezone ?? scope.office.zone;
    const isErased = isGone && scope.trail.isFinal;
    const name = strong(isErased ? `event E${id}` : known.title);
    const message = reply(
      say`${isOff ? 'Cancelled' : 'You are no longer invited'}: ${name}, ${showTiming(known.schedule, zone)}`,
    );
    await updateCard(scope, cardName(topic, personId), message);
    if (personId === actor.id) return undefined;
    if (!isErased) return message;
    // Erasing its owner drops every letter under its topic. This one names nobody, and must still go.
    await send(scope, { to: { personId }, message });
    return undefined;
  }
  const timing = [
    schedule.start,
    schedule.repeat?.rule,
    schedule.repeat?.times,
    schedule.isAllDay,
    ending?.start,
    exceptions,
  ];
  await bringUpToDate(
    { topic, personIds: [...attendees.keys()], timing, details: [title, location, description], word },
    scope,
  );
}

async function affectedEvents(change: Change, { db }: Scope): Promise<EventRow[]> {
  const sides = <R>(effects: { before?: R; after?: R }[]): R[] =>
    effects.flatMap(({ before, after }) => [before ?? [], after ?? []].flat() as R[]);
  const ids = [
    ...change.on('events').map(({ id }) => id),
    ...(['event_guests', 'event_answers', 'event_exceptions'] as const).flatMap((table) =>
      sides(change.on(table)).map((row) => row.event_id),
    ),
  ];
  const groupIds = sides(change.on('group_members')).map((row) => row.group_id);
  const personIds = change
    .on('people')
    .filter((effect) => effect.before && effect.after && touches(effect, 'archived', 'admitted', 'kind'))
    .map(({ id }) => id);
  if (ids.length + groupIds.length + personIds.length === 0) return [];

  await lockRule(db, 'planning');
  const { rows } = await sql<EventRow>`
    select * from events where id = any(${ids}) or group_id = any(${groupIds})
      or exists (select from unnest(${personIds}::integer[]) as changed (id) where ${involves(sql`changed.id`)})
    order by id`.execute(db);
  return rows;
}

async function followAnswers(change: Change, events: PlannedEvent[], scope: Scope): Promise<void> {
  for (const { event_id, person_id } of change.on('event_answers').map(rowOf)) {
    const event = events.find(({ id, status }) => id === event_id && status === 'planned');
    const attendee = event && (await attendeesOf(event_id, scope)).find(({ id }) => id === person_id);
    if (!event || !attendee) continue;
    const topic = topicOf('events', event_id);
    if (attendee.isGoing === false && !change.isReversal) await cancelQueued(scope, [topic], [person_id]);
    await updateCard(scope, cardName(topic, person_id), invitation('You are invited', event, attendee, scope.now));
  }
}

/** Keeps invitations and reminders in step with events and with who attends them. */
export const followEvents: Watcher = {
  tables: ['events', 'event_guests', 'event_answers', 'event_exceptions', 'group_members', 'people'],
  async after(change, scope) {
    const isOn = isPlanningOn(scope);
    const isAhead = (event: EventRow | undefined): boolean =>
      !!event && stillAhead({ ...event, exceptions: [] }, scope.now).length > 0;
    const befores = new Map(change.on('events').map(({ id, before }) => [id, before]));
    const events = await withExceptions(await affectedEvents(change, scope), scope);

    await followAnswers(change, events, scope);
    for (const event of events) {
      const before = befores.get(event.id);
      const isNews = stillAhead(event, scope.now).length > 0 || event.next_at !== null || isAhead(before ?? event);
      await armReminder(event, scope.now, scope);
      if (isOn && isNews) await tellAttendees(event, before, false, scope);
    }
    for (const { before, after } of isOn ? change.on('events') : []) {
      if (before && !after && (before.next_at || isAhead(before)))
        await tellAttendees({ ...before, exceptions: [] }, before, true, scope);
    }
  },
};

/** After downtime, only an occurrence that is still worth going to is reminded of. */
export const dueEvents: Timetable<'events'> = {
  table: 'events',
  due: 'next_at',
  async fire(row, scope) {
    const { id, remind, schedule } = row;
    const event = await planned(row, scope);
    const horizon = secondsAfter(scope.now, remind);
    await armReminder(event, horizon, scope);

    let [due] = comingAfter(event, secondsAfter(row.next_at as Date, remind - 1));
    if (remind === 0 || !due || due.start > horizon) return;
    for (
      let [next] = comingAfter(event, due.start);
      next && next.start <= horizon;
      [next] = comingAfter(event, next.start)
    )
      due = next;
    if (scope.now > stretchOf(due.period, schedule.zone).end && scope.now > secondsAfter(due.start, GRACE_SECONDS))
      return;

    for (const attendee of await attendeesOf(id, scope)) {
      if (attendee.isGoing === false) continue;
      await send(scope, {
        to: { personId: attendee.id },
        key: `event ${id} ${+due.start} for ${attendee.id}`,
        topic: topicOf('events', id),
        message: eventReminder(event, due.period, attendee.zone),
      });
    }
  },
};
