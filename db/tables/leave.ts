import type { Generated } from 'kysely';
import type { ApprovalColumns } from './approvals.ts';
import type { Day, Numbered } from './columns.ts';

/** Numbers of days are whole or halves, which a float holds exactly. */
export interface LeaveTables {
  leave_requests: ApprovalColumns & {
    type: string;
    first_day: Day;
    last_day: Day;
    /** Every calendar day that it covers, in order, working or not. */
    dates: Day[];
    /** Those of them that are taken as half, as `2027-03-01 am`. */
    halves: Generated<string[]>;
    reason: string | null;
    /** What it costs, for lists to filter and sort by. A watcher keeps it; balances count afresh. */
    days: number;
  };
  leave_adjustments: Numbered & { person_id: number; type: string; year: number; days: number; reason: string };
  leave_policies: Numbered & {
    type: string;
    year: number;
    /** Null for no limit. */
    allowance: number | null;
    accrual: 'yearly' | 'monthly';
    /** The most days that are carried into a year. */
    carry: number;
    /** The last day on which carried days can be taken, as `03-31`. */
    expires: string | null;
    approval: boolean;
  };
  holidays: Numbered & { name: string; date: Day; half: Generated<boolean> };
  past_workdays: Numbered & { person_id: number | null; replaced_on: Day; workdays: number[] | null };
}
