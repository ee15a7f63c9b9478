import type { ApprovalColumns } from './approvals.ts';
import type { Day, Numbered } from './columns.ts';

/** Times are on the wall clock, as `09:30`. An end before the start is on the next day. */
export interface ShiftTables {
  usual_shifts: Numbered & { person_id: number; start_time: string; end_time: string; venue: string | null };
  shifts: Numbered & {
    person_id: number;
    date: Day;
    start_time: string | null;
    end_time: string | null;
    venue: string | null;
  };
  work_sessions: ApprovalColumns & {
    date: Day;
    zone: string;
    /** How long the person was due to work that day, as it stood then. The rest is overtime. */
    due_minutes: number;
    clocked_in: Date | null;
    clocked_out: Date | null;
    fixed_in: Date | null;
    fixed_out: Date | null;
    reason: string | null;
  };
}
