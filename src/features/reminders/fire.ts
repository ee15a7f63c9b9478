import type { Row } from '../../../db/tables/index.ts';
import { type Recipient, send, topicOf } from '../../delivery/outbox.ts';
import { requeueUnsure } from '../../delivery/recall.ts';
import { tellAuthor } from '../../delivery/undelivered.ts';
import { type Actor, loadActor } from '../../engine/access/actor.ts';
import { secondsAfter } from '../../engine/clock.ts';
import type { Timetable } from '../../engine/feature.ts';
import type { OfficeScope } from '../../engine/scope.ts';
import { occurrencesAfter, occurrencesUpTo } from '../../values/time/schedule.ts';
import { membersOf } from '../planning/index.ts';
import { keyOf, reminderMessage } from './message.ts';
import { mentionAll, remindOthers } from './permissions.ts';

const LATE_AFTER_SECONDS = 60;

const authors = new WeakMap<OfficeScope, Map<number, Actor>>();

/** Loaded once for all of their reminders that are due in one turn. */
async function authorOf({ author_id }: Row<'reminders'>, scope: OfficeScope): Promise<Actor> {
  const known = authors.get(scope) ?? new Map<number, Actor>();
  const author = known.get(author_id) ?? (await loadActor(scope.db, author_id));
  authors.set(scope, known.set(author_id, author));
  return author;
}

async function sendOccurrence(
  reminder: Row<'reminders'>,
  at: Date,
  skipped: number,
  scope: OfficeScope,
): Promise<void> {
  const { id, channel, person_id, group_id, text } = reminder;
  const writer = await authorOf(reminder, scope);
  if (!writer.facts.isCurrent) return;

  const key = keyOf(id, at);
  const marks = {
    key,
    topic: topicOf('reminders', id),
    author: { id: writer.id, about: `Your reminder R${id}, “${text}”,` },
  };
  const fail = (reason: string): Promise<void> =>
    tellAuthor(scope, {
      ...marks,
      recipient: channel ? `#${channel.name}` : `the ${group_id ? 'group' : 'person'} it is for`,
      reason,
    });
  if (person_id !== writer.id && !writer.holds(remindOthers)) return fail(`you no longer hold ${remindOthers.name}`);

  const message = reminderMessage(
    { reminder, at, authorName: writer.name },
    {
      mayMentionAll: channel !== null && reminder.may_mention_all && writer.holds(mentionAll),
      isLate: scope.now > secondsAfter(at, LATE_AFTER_SECONDS),
      skipped,
    },
  );
  const copies: [key: string, to: Recipient][] = group_id
    ? (await membersOf(scope, group_id)).map((personId) => [keyOf(id, at, personId), { personId }])
    : [[key, channel ? { channel } : { personId: person_id as number }]];
  let isSent = false;
  for (const [copy, to] of copies) {
    if (reminder.fired_for?.getTime() === at.getTime()) await requeueUnsure(scope, copy);
    if (await send(scope, { ...marks, key: copy, card: copy, to, message })) isSent = true;
  }
  if (!isSent) await fail(group_id ? 'it has no member whom I can message' : 'they have left, or have no chat account');
}

/** After downtime a series sends only its latest missed occurrence. Whatever becomes of that, the series goes on. */
export const dueReminders: Timetable<'reminders'> = {
  table: 'reminders',
  due: 'next_at',
  async fire(reminder, scope) {
    const { id, schedule, next_at } = reminder;
    const { count, latest } = occurrencesUpTo(schedule, next_at as Date, scope.now);
    const [next = null] = occurrencesAfter(schedule, scope.now, 1);
    await scope.db.updateTable('reminders').set({ next_at: next, fired_for: latest }).where('id', '=', id).execute();
    await sendOccurrence(reminder, latest, count - 1, scope);
  },
};
