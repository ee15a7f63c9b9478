import type { Feature } from '../../engine/feature.ts';
import { sendCalendar } from './calendar.ts';
import { draftSubject } from './draft.ts';
import { draftingCommands } from './drafting.ts';
import { mailSend } from './permissions.ts';
import { sendingCommands } from './sending.ts';
import { mailSettings } from './templates.ts';

const commands = [...draftingCommands, ...sendingCommands, sendCalendar];
for (const command of commands) command.knownOnlyTo = mailSend;

export const mailFeature: Feature = {
  name: 'mail',
  summary: 'Mail to candidates, companies and people',
  commands,
  permissions: [mailSend],
  settings: mailSettings,
  subjects: [draftSubject],
};
