import type { Selectable } from 'kysely';
import type { ApprovalTables } from './approvals.ts';
import type { Numbered } from './columns.ts';
import type { ConversationTables } from './conversations.ts';
import type { DebtTables } from './debts.ts';
import type { DeliveryTables } from './delivery.ts';
import type { LeaveTables } from './leave.ts';
import type { LinkTables } from './links.ts';
import type { OfficeTables } from './offices.ts';
import type { PeopleTables } from './people.ts';
import type { ReminderTables } from './reminders.ts';
import type { ShiftTables } from './shifts.ts';

export interface Tables
  extends ApprovalTables,
    ConversationTables,
    DebtTables,
    DeliveryTables,
    LeaveTables,
    OfficeTables,
    PeopleTables,
    LinkTables,
    ReminderTables,
    ShiftTables {}

/** The tables whose rows have an id. */
export type RecordTable = { [Name in keyof Tables]: Tables[Name] extends Numbered ? Name : never }[keyof Tables];

export type Row<Name extends keyof Tables> = Selectable<Tables[Name]>;
