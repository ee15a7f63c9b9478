import type { Feature } from '../../engine/feature.ts';
import { Refusal } from '../../engine/refusal.ts';
import { subjectOf } from '../../records/subject.ts';
import { verbsOf } from '../../records/verbs/index.ts';
import { approvalsFor } from '../approvals/index.ts';
import { shiftsOnAgenda } from './agenda.ts';
import { clockCommands } from './clock.ts';
import { clockFix } from './fix.ts';
import { shifts, usualShifts } from './kind.ts';
import { shiftsManage } from './permissions.ts';
import { planCommands } from './plan.ts';
import { shiftRules } from './rules.ts';
import { correctionFlow, dayHours, sessions } from './sessions.ts';
import { timesheet } from './timesheet.ts';
import { viewCommands } from './views.ts';

export { overtimeIn } from './hours.ts';

const approvals = approvalsFor(correctionFlow);

export const shiftsFeature: Feature = {
  name: 'shifts',
  summary: 'Shifts, clocking in and timesheets',
  commands: [
    ...viewCommands,
    ...planCommands,
    ...verbsOf(shifts, { except: ['add', 'show'] }),
    ...clockCommands,
    clockFix,
    ...approvals.commands,
    timesheet,
    ...verbsOf(sessions, { except: ['add', 'edit', 'clear'] }),
  ],
  permissions: [shiftsManage],
  settings: [dayHours],
  subjects: [subjectOf(shifts), subjectOf(usualShifts), subjectOf(sessions)],
  watchers: [...shiftRules, ...approvals.watchers],
  constraints: {
    one_usual_shift: () =>
      new Refusal(
        'conflict',
        'That would give one person two usual shifts. Remove one with shift set PERSON start: end:',
      ),
  },
  agenda: shiftsOnAgenda,
  front: {
    actions: [
      { label: 'Clock in', command: 'clock in' },
      { label: 'Clock out', command: 'clock out' },
    ],
  },
  timetables: approvals.timetables,
};
