import { formOf } from '../../engine/buttons.ts';
import type { Feature } from '../../engine/feature.ts';
import { subjectOf } from '../../records/subject.ts';
import { verbsOf } from '../../records/verbs/index.ts';
import { approvalsFor } from '../approvals/index.ts';
import { adjustments, leaveAdjust } from './adjust.ts';
import { leaveOnAgenda } from './agenda.ts';
import { leaveApply } from './apply.ts';
import { bookingCommands } from './book.ts';
import { leaveFlow } from './flow.ts';
import { explainSecondHoliday, holidays } from './holidays.ts';
import { leaveRequests } from './kind.ts';
import { leaveOut } from './out.ts';
import { leaveApprove, leaveManage, leaveView } from './permissions.ts';
import { holidayImport } from './public-holidays.ts';
import { leaveRules } from './rules.ts';
import { leavePolicy, policySubject } from './set-policy.ts';
import { leaveBalance } from './show-balance.ts';

export { approvedLeave } from './away.ts';
export { workingShares } from './calendars.ts';
export { withinDays } from './kind.ts';
export { lockLeave } from './ledgers.ts';

const approvals = approvalsFor(leaveFlow);

export const leaveFeature: Feature = {
  name: 'leave',
  summary: 'Leave, balances and holidays',
  commands: [
    leaveApply,
    ...approvals.commands,
    leaveBalance,
    leaveAdjust,
    leaveOut,
    ...bookingCommands,
    ...verbsOf(leaveRequests, { except: ['add'] }),
    leavePolicy,
    ...verbsOf(holidays),
    holidayImport,
  ],
  permissions: [leaveView, leaveApprove, leaveManage],
  subjects: [subjectOf(leaveRequests), subjectOf(adjustments), subjectOf(holidays), policySubject],
  watchers: [...leaveRules, ...approvals.watchers],
  constraints: { one_holiday_a_day: explainSecondHoliday },
  agenda: leaveOnAgenda,
  front: {
    actions: [
      { label: 'Ask for leave', command: formOf('leave apply') },
      { label: 'Who is out', command: 'leave out' },
    ],
    sections: [
      { under: 'Today', command: 'leave out today' },
      { under: 'Yours', command: 'leave balance' },
    ],
  },
  timetables: approvals.timetables,
};
