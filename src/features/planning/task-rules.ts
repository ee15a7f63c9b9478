import { sql } from 'kysely';
import { Temporal } from 'temporal-polyfill';
import { isAnyOf } from '../../../db/conditions.ts';
import type { Row } from '../../../db/tables/index.ts';
import type { Change } from '../../engine/index.ts';
import {
  code,
  type Effect,
  line,
  loadActors,
  type Message,
  type OfficeScope,
  periods,
  Refusal,
  reply,
  rowOf,
  type ScheduledJob,
  type Scope,
  say,
  send,
  strong,
  topicOf,
  touches,
  updateCard,
  type Watcher,
} from '../../engine/index.ts';
import type { Sql } from '../../records/index.ts';
import { instantOn } from '../../values/time/moment.ts';
import { DEFAULT_TIME } from '../../values/time/time-of-day.ts';
import { taskMessage } from './messages.ts';
import { bringUpToDate, cardName, isPlanningOn, type News } from './notices.ts';
import { dayOf, periodOf, showTiming, startOf } from './timing.ts';

type Task = Row<'tasks'>;

/** Who is to do it, if they are in the office: the assignee or, with none, the owner. */
async function doerOf(task: Task, { db, office }: OfficeScope): Promise<{ id: number; zone: string } | undefined> {
  const [doer] = await loadActors(db, [task.assignee_id ?? task.owner_id]);
  return doer?.isMember ? { id: doer.id, zone: doer.facts.timezone ?? office.zone } : undefined;
}

/** The same in SQL. Unlike a `coalesce`, it can use the two columns' indexes. */
export const isToBeDoneBy = (personIds: readonly number[]): Sql<boolean> =>
  sql`(${isAnyOf('assignee_id', personIds)} or (${isAnyOf('owner_id', personIds)} and assignee_id is null))`;

function refuseIfDueBeforeStart({ start, due }: Task, { zone }: Scope): void {
  if (!start || !due || periods.stretchOf(periodOf(start), zone).start < periods.stretchOf(periodOf(due), zone).end)
    return;
  throw new Refusal(
    'invalid',
    line`It would be due on ${showTiming(due, zone)}, which is before the start, ${showTiming(start, zone)}. Try ${code('start:today due:tomorrow')}`,
    { field: 'due' },
  );
}

/** A task that is due on a day is due that morning, where its doer is. */
async function armNotice(task: Task, scope: Scope): Promise<void> {
  const { id, due, status } = task;
  if (!due && !task.next_at) return;
  const zone = (await doerOf(task, scope))?.zone ?? scope.office.zone;
  const at = due && (due.isAllDay ? instantOn(Temporal.PlainDate.from(dayOf(due)), DEFAULT_TIME, zone) : startOf(due));
  const next_at = status === 'open' && at && at > scope.now ? at : null;
  await scope.db.updateTable('tasks').set({ next_at }).where('id', '=', id).execute();
}

async function tellDoer(effect: Effect<Task>, { isReversal }: Change, scope: Scope): Promise<void> {
  const { before, after } = effect;
  const [task, { actor }] = [rowOf(effect), scope];
  const topic = topicOf('tasks', task.id);
  const doer = after?.status === 'open' ? await doerOf(task, scope) : undefined;
  const isFinished = after?.status === 'done' && before?.status === 'open';
  const ending = isFinished ? `Done, says ${actor.name}` : after ? 'No longer your task' : 'Task deleted';
  const closing = reply(say`${ending}: ${strong((before ?? task).title)}`);

  async function word(news: News, personId: number): Promise<Message | undefined> {
    if (news === 'off') await updateCard(scope, cardName(topic, personId), closing);
    if (personId === actor.id) return undefined;
    if (news === 'off' || !doer) return closing;
    return taskMessage(`${news === 'new' ? 'A task for you from' : 'Task changed by'} ${actor.name}`, task, doer.zone);
  }
  const details = [task.title, task.description];
  await bringUpToDate(
    {
      topic,
      personIds: doer ? [doer.id] : [],
      timing: [task.due?.start],
      details,
      word,
      isNew: !before && !isReversal,
    },
    scope,
  );
  if (isFinished && task.assignee_id && ![actor.id, task.assignee_id].includes(task.owner_id))
    await send(scope, { to: { personId: task.owner_id }, topic, message: closing });
}

export const followTasks: Watcher = {
  tables: ['tasks', 'people'],
  async after(change, scope) {
    for (const effect of change.on('tasks')) {
      if (effect.after && touches(effect, 'start', 'due')) refuseIfDueBeforeStart(effect.after, scope);
      if (effect.after && touches(effect, 'due', 'status', 'assignee_id', 'owner_id'))
        await armNotice(effect.after, scope);
      if (isPlanningOn(scope)) await tellDoer(effect, change, scope);
    }
    const travellers = change.on('people').flatMap(({ id, columns }) => (columns.includes('timezone') ? [id] : []));
    if (travellers.length === 0) return;
    const waiting = scope.db
      .selectFrom('tasks')
      .selectAll()
      .where(isToBeDoneBy(travellers))
      .where('next_at', '>', scope.now);
    for (const task of await waiting.execute()) await armNotice(task, scope);
  },
};

export const dueTasks: ScheduledJob<'tasks'> = {
  table: 'tasks',
  due: 'next_at',
  async fire(task, scope) {
    await scope.db.updateTable('tasks').set({ next_at: null }).where('id', '=', task.id).execute();
    const doer = await doerOf(task, scope);
    if (!doer) return;
    const topic = topicOf('tasks', task.id);
    await send(scope, {
      to: { personId: doer.id },
      key: `task ${task.id} ${task.due?.start} for ${doer.id}`,
      topic,
      card: cardName(topic, doer.id),
      message: taskMessage('Task due', task, doer.zone),
    });
  },
};
