import type { Generated } from 'kysely';
import type { Day, Decimal, InOffice, Numbered, Platform } from './columns.ts';

export interface ContactColumns extends Numbered {
  name: string;
  emails: Generated<string[]>;
  phones: Generated<string[]>;
  phone_keys: Generated<string[]>;
  address: string | null;
  postcode: string | null;
  birthday: Day | null;
  tags: Generated<string[]>;
  note: string | null;
  links: Generated<string[]>;
  photo_id: number | null;
}

export interface PeopleTables {
  people: ContactColumns & {
    employee_number: string | null;
    department: string | null;
    position: string | null;
    manager_id: number | null;
    started: Day | null;
    timezone: string | null;
    /** The zone of their days of work and leave, where it is not the office's. */
    work_zone: string | null;
    workdays: number[] | null;
    kpi: Decimal | null;
    salary: Decimal | null;
    bonus: Decimal | null;
    /** The first day of the month that the bonus is for. */
    bonus_month: Day | null;
    kind: Generated<'staff' | 'contact'>;
    archived: Generated<boolean>;
    admitted: Generated<boolean>;
    added_on: Day;
    first_emails: Generated<string[]>;
    location_id: number | null;
    /** Decides for them while they are away. */
    deputy_id: number | null;
    /** The last day of their employment. */
    leaving: Day | null;
    archive_at: Date | null;
    /** Whether leave is carried from years before the office began. */
    carries_earlier_years: Generated<boolean>;
  };
  locations: Numbered & {
    name: string;
    country: string | null;
    region: string | null;
    timezone: string | null;
    workdays: number[] | null;
  };
  contact_keys: InOffice & { table_name: string; key: string; row_id: number };
  headcounts: InOffice & { entry: Generated<number>; admitted: boolean; heads: number };
  merges: Numbered & { table_name: string; from_id: number; into_id: number };
  accounts: Numbered & { person_id: number; platform: Platform; external_id: string };
  grants: Numbered & { person_id: number; name: string; granted: boolean };
  recusals: InOffice & { person_id: number; matter: string; since: Date };
  tag_priorities: Numbered & { tag: string; priority: 'high' | 'medium' | 'low' };
}
