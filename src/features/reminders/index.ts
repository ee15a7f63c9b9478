import type { Feature } from '../../engine/feature.ts';
import { subjectOf } from '../../records/subject.ts';
import { verbsOf } from '../../records/verbs/index.ts';
import { remindersOnAgenda } from './agenda.ts';
import { dueReminders } from './fire.ts';
import { reminders } from './kind.ts';
import { mentionAll, remindersManage, remindOthers } from './permissions.ts';
import { remind } from './remind.ts';
import { responseCommands } from './respond.ts';
import { reminderRules } from './rules.ts';
import { stopCommands } from './stop.ts';
import { whenCommand } from './times.ts';

export const remindersFeature: Feature = {
  name: 'reminders',
  summary: 'Reminders for you, a colleague or a channel',
  commands: [remind, whenCommand, ...verbsOf(reminders, { except: ['delete'] }), ...stopCommands, ...responseCommands],
  permissions: [remindOthers, remindersManage, mentionAll],
  subjects: [subjectOf(reminders)],
  watchers: reminderRules,
  agenda: remindersOnAgenda,
  timetables: [dueReminders],
};
