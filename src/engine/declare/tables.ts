import type { RawBuilder } from 'kysely';

/** What backups and links need to know of a table beyond its schema. A journalled table of records needs none of it. */
export interface TableRules {
  /** For a table that is not journalled: why a backup does without it. */
  notBackedUp?: string;
  /** It grants access, so a restore keeps today's rows. */
  outlivesRestore?: boolean;
  /** Columns that hold an id with no foreign key, and the table that it is an id of. A link renumbers them. */
  looseReferences?: Record<string, string>;
  /** Its rows are rules. Brought into another office by a link, they would move that one's past figures. */
  rulebook?: {
    /** Selects the records that a row of it, called `rule`, bears on. */
    governed: RawBuilder<unknown>;
    /** One row, in words. */
    what: string;
    /** The command that shows them. */
    shownBy: string;
  };
}

const CONVERSATION = { notBackedUp: 'a conversation’s memory' };

/** The engine's own tables, which any feature may read. */
export const CORE_TABLES: Record<string, TableRules> = {
  offices: {},
  workspaces: {},
  installations: {},
  former_offices: { notBackedUp: 'the ids of offices hold in one database only' },
  counters: {},
  settings: {},
  files: {},
  activity: { looseReferences: { actor_id: 'people' } },
  journal: {},
  people: {},
  accounts: { outlivesRestore: true },
  grants: { outlivesRestore: true },
  recusals: { notBackedUp: 'a restore must not lift one', looseReferences: { person_id: 'people' } },
  merges: {},
  custom_fields: {},
  custom_values: {},
  contact_keys: { notBackedUp: 'triggers derive it' },
  headcounts: { notBackedUp: 'triggers derive it' },
  visits: CONVERSATION,
  listings: CONVERSATION,
  confirmations: CONVERSATION,
  long_commands: CONVERSATION,
  outbox: {
    notBackedUp: 'old messages must not be sent again',
    looseReferences: { author_id: 'people', person_id: 'people' },
  },
  heartbeats: {},
};
