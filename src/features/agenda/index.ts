import { type Feature, Refusal } from '../../engine/index.ts';
import { formatterOf, verbsOf } from '../../records/index.ts';
import { setupSteps } from '../setup/index.ts';
import { agendaCommand } from './agenda.ts';
import { birthdayFormatter, shareBirthday } from './birthdays.ts';
import { calendarCommands, endFeedOf, endLeaversFeeds, feedPage } from './calendar.ts';
import { digestCommands, digests, dueDigests, followDaysOff, followDigests } from './digests.ts';
import { channelStep, setUpChannel } from './setup.ts';
import { pruneVersions } from './versions.ts';

export { calendarFileOf } from './icalendar.ts';

export const agendaFeature: Feature = {
  name: 'agenda',
  summary: 'Your agenda, your calendar, and daily digests',
  sentences: () => import('./sentences.ts'),
  tables: {
    digests: {},
    shared_birthdays: {},
    calendar_feeds: { notBackedUp: 'a revoked link must stay revoked' },
    absence_feeds: { notBackedUp: 'a revoked link must stay revoked' },
    calendar_versions: { notBackedUp: 'a calendar’s sequence numbers must not fall' },
  },
  menu: {
    actions: [{ label: 'My agenda', command: 'agenda' }],
    suggestions: [{ label: 'My agenda', command: 'agenda', example: 'What’s on my agenda this week?', rank: 70 }],
    sections: [{ under: 'Yours', command: 'agenda' }],
  },
  commands: [
    agendaCommand,
    ...calendarCommands,
    ...digestCommands,
    ...verbsOf(digests, { except: ['add', 'edit', 'find', 'show', 'clear'] }),
    shareBirthday,
    setUpChannel,
  ],
  extensions: [setupSteps.provide(channelStep)],
  onAccountClosed: endFeedOf,
  auditFormatters: [formatterOf(digests), birthdayFormatter],
  watchers: [followDigests, followDaysOff, endLeaversFeeds],
  constraints: { one_digest_a_channel: () => new Refusal('conflict', 'That channel has a digest already.') },
  scheduledJobs: [dueDigests],
  pages: [feedPage],
  prune: pruneVersions,
};
