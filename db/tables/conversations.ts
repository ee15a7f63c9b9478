import type { InOffice, Json, Platform } from './columns.ts';

interface OfPerson extends InOffice {
  person_id: number;
}

export interface ConversationTables {
  visits: OfPerson & {
    at: Date;
    via: Platform;
    previous_at: Date | null;
    previous_via: Platform | null;
    minute_began: Date;
    commands_this_minute: number;
  };
  listings: OfPerson & {
    kind: string;
    query: string | null;
    ids: number[] | null;
    /** The command that made the listing, which tells the newest of a person's listings. */
    listed_in: number | null;
    selected_id: number | null;
  };
  confirmations: OfPerson & { token: string; asked_at: Date; proposal: Json<unknown>; file: Buffer | null };
  long_commands: InOffice & { token: string; text: string; stored_at: Date };
}
