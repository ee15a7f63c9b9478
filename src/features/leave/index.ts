import type { Feature } from '../../engine/feature.ts';
import { subjectOf } from '../../records/subject.ts';
import { verbsOf } from '../../records/verbs/index.ts';
import { approvalsFor } from '../approvals/index.ts';
import { leaveOnAgenda } from './agenda.ts';
import { leaveApply } from './apply.ts';
import { adjustments, balanceCommands } from './balances.ts';
import { bookingCommands } from './book.ts';
import { leaveFlow } from './flow.ts';
import { explainSecondHoliday, holidays } from './holidays.ts';
import { leaveRequests } from './kind.ts';
import { leaveOut } from './out.ts';
import { leaveApprove, leaveManage, leaveView } from './permissions.ts';
import { leavePolicy, policySubject } from './policies.ts';
import { holidayImport } from './public-holidays.ts';
import { leaveRules } from './rules.ts';

export { approvedLeave, type DayAway } from './away.ts';
export { isAnyOf, type WorkingDay, workingDays, workingShares } from './calendars.ts';
export { withinDays } from './kind.ts';
export { byPerson, lockLeave } from './ledgers.ts';
export { holidays, leaveRequests };

const approvals = approvalsFor(leaveFlow);

export const leaveFeature: Feature = {
  name: 'leave',
  summary: 'Leave, balances and holidays',
  commands: [
    leaveApply,
    ...approvals.commands,
    ...balanceCommands,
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
  timetables: approvals.timetables,
};
