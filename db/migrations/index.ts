import type { Migration } from 'kysely';
import { offices } from './0001-offices.ts';
import { search } from './0002-search.ts';
import { people } from './0003-people.ts';
import { conversations } from './0004-conversations.ts';
import { delivery } from './0005-delivery.ts';
import { reminders } from './0006-reminders.ts';
import { approvals } from './0007-approvals.ts';
import { leave } from './0008-leave.ts';
import { shifts } from './0009-shifts.ts';
import { debts } from './0010-debts.ts';
import { pay } from './0011-pay.ts';
import { expenses } from './0012-expenses.ts';
import { planning } from './0013-planning.ts';
import { agenda } from './0014-agenda.ts';
import { hiring } from './0015-hiring.ts';
import { mail } from './0016-mail.ts';
import { installations } from './0020-installations.ts';
import { backups } from './0021-backups.ts';
import { links } from './0022-links.ts';
import { safeguards } from './0023-safeguards.ts';
import { hosting } from './0024-hosting.ts';
import { reminderMentions } from './0026-reminder-mentions.ts';
import { sentences } from './0027-sentences.ts';
import { officeFields } from './0028-office-fields.ts';
import { directory } from './0029-directory.ts';
import { leaveTerms } from './0030-leave-terms.ts';
import { workingTime } from './0031-working-time.ts';
import { classic } from './0033-classic.ts';
import { speed } from './0034-speed.ts';
import { calendarPruning } from './0035-calendar-pruning.ts';

/** Applied in the order of their names. A released migration is never edited: add another. */
export const migrations: Record<string, Migration> = {
  '0001-offices': offices,
  '0002-search': search,
  '0003-people': people,
  '0004-conversations': conversations,
  '0005-delivery': delivery,
  '0006-reminders': reminders,
  '0007-approvals': approvals,
  '0008-leave': leave,
  '0009-shifts': shifts,
  '0010-debts': debts,
  '0011-pay': pay,
  '0012-expenses': expenses,
  '0013-planning': planning,
  '0014-agenda': agenda,
  '0015-hiring': hiring,
  '0016-mail': mail,
  '0020-installations': installations,
  '0021-backups': backups,
  '0022-links': links,
  '0023-safeguards': safeguards,
  '0024-hosting': hosting,
  '0026-reminder-mentions': reminderMentions,
  '0027-sentences': sentences,
  '0028-office-fields': officeFields,
  '0029-directory': directory,
  '0030-leave-terms': leaveTerms,
  '0031-working-time': workingTime,
  '0033-classic': classic,
  '0034-speed': speed,
  '0035-calendar-pruning': calendarPruning,
};
