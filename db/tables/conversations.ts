import type { Generated } from 'kysely';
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
    /** Set where `ids` holds only the first rows of a long list. */
    total: number | null;
    /** The command that made the listing. */
    listed_in: number | null;
    /** The command that last showed a page of it, which tells the listing that is on the screen. */
    shown_in: number | null;
    selected_id: number | null;
    selected_in: number | null;
  };
  confirmations: OfPerson & {
    /** The person's, since each has one preview at a time. */
    id: Generated<number>;
    token: string;
    asked_at: Date;
    /** Null once it has lapsed and been emptied. */
    expires_at: Date | null;
    change_id: number | null;
    proposal: Json<unknown>;
    file: Buffer | null;
  };
  long_commands: InOffice & { token: string; text: string; stored_at: Date; change_id: number | null };
}
