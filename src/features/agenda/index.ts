import { planningCreate, planningManage } from '../../engine/access/planning.ts';
import type { Feature } from '../../engine/feature.ts';
import { Refusal } from '../../engine/refusal.ts';
import { subjectOf } from '../../records/subject.ts';
import { verbsOf } from '../../records/verbs/index.ts';
import { agendaCommand } from './agenda.ts';
import { birthdaySubject, shareBirthday } from './birthdays.ts';
import { calendarCommands, endLeaversFeeds, feedPage } from './calendar.ts';
import { digestCommands, digests, dueDigests, followDigests } from './digests.ts';

export { calendarFileOf } from './icalendar.ts';

export const agendaFeature: Feature = {
  name: 'agenda',
  summary: 'Your agenda, your calendar, and daily digests',
  commands: [
    agendaCommand,
    ...calendarCommands,
    ...digestCommands,
    ...verbsOf(digests, { except: ['add', 'edit', 'find', 'show', 'clear'] }),
    shareBirthday,
  ],
  permissions: [planningCreate, planningManage],
  subjects: [subjectOf(digests), birthdaySubject],
  watchers: [followDigests, endLeaversFeeds],
  constraints: { one_digest_a_channel: () => new Refusal('conflict', 'That channel has a digest already.') },
  timetables: [dueDigests],
  pages: [feedPage],
};
