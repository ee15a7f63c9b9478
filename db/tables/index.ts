import type { Selectable } from 'kysely';
import type { Numbered } from './columns.ts';
import type { ConversationTables } from './conversations.ts';
import type { DebtTables } from './debts.ts';
import type { DeliveryTables } from './delivery.ts';
import type { OfficeTables } from './offices.ts';
import type { PeopleTables } from './people.ts';
import type { ReminderTables } from './reminders.ts';
import type { InstallationTables } from './installations.ts';

export interface Tables
  extends OfficeTables,
    PeopleTables,
    ConversationTables,
    DeliveryTables,
    DebtTables,
    InstallationTables, ReminderTables {}

/** The tables whose rows have an id. */
export type RecordTable = { [Name in keyof Tables]: Tables[Name] extends Numbered ? Name : never }[keyof Tables];

export type Row<Name extends keyof Tables> = Selectable<Tables[Name]>;
