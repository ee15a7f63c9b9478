import type { Generated } from 'kysely';
import type { InOffice, Json, Numbered } from './columns.ts';
import type { Channel } from './delivery.ts';
import type { StoredSchedule } from './reminders.ts';

/** Whose absence is shown. */
interface TeamColumns {
  department: string | null;
  location_id: number | null;
  manager_id: number | null;
}

export interface AgendaTables {
  digests: Numbered &
    TeamColumns & {
      channel: Json<Channel>;
      schedule: Json<StoredSchedule>;
      owner_id: number | null;
      next_at: Date | null;
    };
  shared_birthdays: Numbered & { person_id: number };
  calendar_feeds: InOffice & { person_id: number; token_hash: string };
  absence_feeds: InOffice & TeamColumns & { person_id: number; token_hash: string };
  calendar_versions: InOffice & {
    person_id: number;
    key: string;
    digest: string;
    sequence: Generated<number>;
    given_at: Generated<Date>;
  };
}
