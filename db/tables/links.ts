import type { InOffice } from './columns.ts';

export type LinkPurpose = 'office' | 'account';

export interface LinkTables {
  link_codes: InOffice & {
    person_id: number;
    purpose: LinkPurpose;
    digest: Buffer;
    expires_at: Date;
    /** The office and the id of whoever presented it first. */
    taken_by: number[] | null;
  };
  former_offices: InOffice & { former: number; name: string };
}
