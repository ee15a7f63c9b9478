import { type Explainer, type Feature, formOf, Refusal } from '../../engine/index.ts';
import { verbsOf } from '../../records/index.ts';
import { plansOnAgenda } from './agenda.ts';
import { planningFormatters } from './audit-formatters.ts';
import { planningDerivations } from './derivations.ts';
import { changeCommands } from './event-changes.ts';
import { dueEvents, followDaysOff } from './event-reminders.ts';
import { followEvents } from './event-rules.ts';
import { events } from './events.ts';
import { groups, membershipCommands } from './groups.ts';
import { guestCommands } from './guests.ts';
import { planningCreate, planningManage } from './permissions.ts';
import { pruneNotices } from './prune.ts';
import { dueTasks, followTasks } from './task-rules.ts';
import { taskCommands, tasks } from './tasks.ts';
import { groupTerms } from './terms.ts';

export { clashesFor } from './clashes.ts';
export { nextMeetingOf } from './group-meetings.ts';
export { groupName, groupsOf, membersOf } from './groups.ts';
export { comingTime, pointOutLimits, revised, type Typed } from './revising.ts';
export { seriesEntries } from './series-entries.ts';
export { groups, planningCreate, planningManage };

const conflict =
  (reason: string): Explainer =>
  () =>
    new Refusal('conflict', reason);

export const planningFeature: Feature = {
  name: 'planning',
  summary: 'Groups, events and tasks',
  sentences: () => import('./sentences.ts'),
  terms: groupTerms,
  tables: {
    groups: {},
    group_members: {},
    events: {},
    event_guests: {},
    event_answers: {},
    event_exceptions: {},
    tasks: {},
    plan_notices: { notBackedUp: 'says what was sent' },
  },
  commands: [
    ...verbsOf(groups),
    ...membershipCommands,
    ...verbsOf(events),
    ...changeCommands,
    ...guestCommands,
    ...verbsOf(tasks),
    ...taskCommands,
  ],
  nouns: { meeting: 'event', meetings: 'event', assignment: 'task', assignments: 'task' },
  permissions: [planningCreate, planningManage],
  auditFormatters: planningFormatters,
  watchers: [followEvents, followDaysOff, followTasks],
  derivations: planningDerivations,
  constraints: {
    one_group_a_name: conflict(
      'There is a group of that name already. Courses may share one if their year or semester differs.',
    ),
    member_once: conflict('That person is in the group already.'),
    guest_once: conflict('That person is invited already.'),
    one_answer: conflict('There is a newer answer to that invitation.'),
    one_exception: conflict('That occurrence has been cancelled or moved since.'),
    event_ends_after_start: conflict('That would make the event end before it starts.'),
  },
  scheduledJobs: [dueEvents, dueTasks],
  menu: {
    actions: [
      { label: 'New event', command: formOf('event add') },
      { label: 'New task', command: formOf('task add') },
    ],
    suggestions: [
      { label: 'New task', command: formOf('task add'), example: 'Add a task to order toner by Friday', rank: 75 },
    ],
    sections: [{ under: 'Yours', command: 'task list assignee:me' }],
  },
  agenda: plansOnAgenda,
  prune: pruneNotices,
};
