import { sql } from 'kysely';
import { choice, formOf, labelled, type Reply, type Scope, text, title } from '../../engine/index.ts';
import { type Kind, type RecordOf, recordKind, referenceTo } from '../../records/index.ts';
import { isoInstant } from '../../values/time/format.ts';
import { attendeesOf, eventsOf } from './attendees.ts';
import { pointOutClashes } from './clashes.ts';
import { ending, withEnding } from './ending.ts';
import { changedByOwner, person, shared } from './fields.ts';
import { groups } from './groups.ts';
import { addExceptions, endOfSeries } from './imported-exceptions.ts';
import { answerButtons, exceptionLines } from './messages.ts';
import { planned, stillAhead } from './occurrences.ts';
import { planningManage } from './permissions.ts';
import { revised } from './revising.ts';
import { type Span, timingOrSpan } from './span.ts';
import { notice, showPeriod } from './timing.ts';

export type Event = RecordOf<'events'>;

const USUAL_NOTICE_SECONDS = 15 * 60;

async function timesAndAnswers(row: Event, scope: Scope): Promise<Partial<Reply>> {
  const event = await planned(row, scope);
  const next = stillAhead(event, scope.now, 3);
  const invited = (await attendeesOf(row.id, scope)).filter(
    ({ id, isGoing }) => id !== row.owner_id || isGoing !== null,
  );
  const [going = [], notGoing = [], unanswered = []] = [true, false, null].map((answer) =>
    invited.filter(({ isGoing }) => isGoing === answer).map(({ name }) => name),
  );
  const lines = [
    ...(row.schedule.repeat ? next : []).map(
      ({ period }, index) => [index === 0 ? 'Next' : 'Then', showPeriod(period, scope.zone)] as const,
    ),
    ...exceptionLines(event, scope),
    ...Object.entries({ Going: going, 'Not going': notGoing, 'No answer': unanswered }).flatMap(([label, names]) =>
      names.length > 0 ? [[label, names.join(', ')] as const] : [],
    ),
  ];
  return {
    blocks: lines.length > 0 ? [labelled(lines)] : [],
    buttons:
      next.length > 0 && row.owner_id !== scope.actor.id && invited.some(({ id }) => id === scope.actor.id)
        ? answerButtons(row.id)
        : [],
    data: { times: next.map(({ start }) => isoInstant(start)), going, notGoing, unanswered },
  };
}

export const events: Kind<Event> = recordKind({
  noun: 'event',
  plural: 'events',
  prefix: 'E',
  table: 'events',
  title: 'title',
  columns: ['title', 'when', 'location', 'group'],
  fields: {
    title: { type: title('Budget review'), short: 'n', isRequired: true },
    when: { type: timingOrSpan, column: 'schedule', isRequired: true },
    end: { type: ending, column: 'ending' },
    location: { type: text('Room 2'), short: 'l' },
    description: shared.description,
    group: { type: referenceTo(() => groups, 'Frisbee'), column: 'group_id', short: 'g' },
    with: {
      type: person,
      column: 'guest_ids',
      repeats: true,
      childRows: { table: 'event_guests', parent: 'event_id', column: 'person_id' },
    },
    tag: shared.tag,
    priority: shared.priority,
    remind: { type: notice, fallback: () => USUAL_NOTICE_SECONDS },
    private: shared.private,
    status: { type: choice(['planned', 'cancelled']), isReadOnly: true, unremarkable: 'planned' },
    owner: shared.owner,
  },
  access: {
    ...changedByOwner,
    visibleTo: (actor) => sql`${actor.isMember} and (not events.private or events.id in (${eventsOf([actor.id])}))`,
  },
  examples: {
    target: 'E1',
    add: 'title:Budget review when:tomorrow at 14:00 end:15:00 location:Room 2 with:Noor',
    edit: 'E1 location:Room 3',
    list: 'when:>=today',
    find: 'review',
  },
  transfer: {
    statuses: ['status'],
    movesOn: ['private'],
    addExceptions,
    inPreview: { end: endOfSeries },
    headers: {
      title: ['Occasion name'],
      when: ['Occasion date', 'Occasion date time'],
      location: ['Occasion location'],
      with: ['Attendees'],
    },
  },
  usually: { status: sql`events.status = 'planned'` },
  order: () => [
    sql`events.next_at is null`,
    sql`coalesce(events.next_at + events.remind * interval '1 second', (events.schedule ->> 'start')::timestamptz)`,
  ],
  prepare(draft, existing, scope) {
    if (!draft.schedule) return withEnding(draft, existing);
    const { length, ...given }: Span = draft.schedule;
    return withEnding({ ...draft, schedule: { ...revised(given, existing?.schedule, scope), length } }, existing);
  },
  remarks: async (saved, draft, scope) =>
    ['schedule', 'ending', 'group_id', 'guest_ids'].some((key) => key in draft) ? pointOutClashes(saved, scope) : [],
  actions({ status, owner_id, schedule }, { actor }) {
    if (owner_id !== actor.id && !actor.holds(planningManage)) return [];
    if (status === 'cancelled') return [{ label: 'Hold it after all', command: 'event restore' }];
    return [
      { label: 'Invite', command: formOf('event invite') },
      { label: 'Move', command: formOf('event move') },
      // Of a series the form asks which day, so that one press does not end them all.
      { label: 'Call it off', command: schedule.repeat ? formOf('event cancel') : 'event cancel' },
    ];
  },
  extendCard: timesAndAnswers,
});
