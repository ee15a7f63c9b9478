import type { RawBuilder } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import type { DatabaseError } from '../../../db/errors.ts';
import type { RecordTable, Row } from '../../../db/tables/index.ts';
import type { Permission } from '../access/permission.ts';
import type { AgendaSource } from '../agenda/sources.ts';
import type { Engine } from '../engine.ts';
import type { Workspace } from '../in/request.ts';
import type { AuditFormatter } from '../journal/audit-formatter.ts';
import type { Derivation } from '../journal/derivation.ts';
import type { Watcher } from '../journal/watchers.ts';
import type { Setting } from '../office/setting.ts';
import type { Cutoffs } from '../outbox/port.ts';
import type { Refusal } from '../run/refusal.ts';
import type { OfficeScope, Scope } from '../run/scope.ts';
import type { Aliases } from './aliases.ts';
import type { Command } from './command.ts';
import type { Extension } from './extension-point.ts';
import type { Sentences, TermSource } from './intent.ts';
import type { MenuEntries } from './menu.ts';
import type { TableRules } from './tables.ts';

/** Rows that fall due. `fire` must move the row's `due` column on, or clear it. */
export interface ScheduledJob<Table extends RecordTable = RecordTable> {
  table: Table;
  due: string;
  fire(row: Row<Table>, scope: OfficeScope): Promise<void>;
  /** The same for several rows in order, where that is quicker. */
  fireAll?(rows: Row<Table>[], scope: OfficeScope): Promise<void>;
}

/** Served over HTTP, without a login, at `/FOLDER/…`. */
export interface Page {
  folder: string;
  /** Undefined gives a 404. `path` is what follows the folder, as it was sent. */
  serve(path: string, engine: Engine): Promise<{ mediaType: string; body: string } | undefined>;
}

/** Puts a violated constraint into words. It runs after the rollback, so it may query. */
export type Explainer = (error: DatabaseError, scope: Scope) => Refusal | Promise<Refusal>;

/** Everything that a feature hands the engine. */
export interface Feature {
  name: string;
  summary: string;
  /** It cannot be turned off. */
  isEssential?: boolean;
  commands: Command[];
  /** The tables that it owns, by name. No other feature names them: it asks, or provides an extension. */
  tables?: Record<string, TableRules>;
  extensions?: Extension[];
  /** The audit log tells only those with this permission that one of its commands was given at all. */
  knownOnlyTo?: Permission;
  /** Other spellings of its nouns, where a plural in -s is not enough. */
  nouns?: Record<string, string>;
  aliases?: Aliases;
  /** Loaded when the first sentence is read. */
  sentences?(): Promise<Sentences>;
  terms?: TermSource;
  permissions?: Permission[];
  settings?: Setting[];
  auditFormatters?: AuditFormatter[];
  watchers?: Watcher[];
  derivations?: Derivation[];
  /** By the constraint's name. */
  constraints?: Record<string, Explainer>;
  scheduledJobs?: ScheduledJob[];
  menu?: MenuEntries;
  pages?: Page[];
  agenda?: AgendaSource;
  /** Called when a workspace is first heard from, before anyone has a record. */
  onOfficeCreated?(workspace: Workspace, scope: OfficeScope): Promise<void>;
  /** Called when someone who has not been let in first speaks. */
  onJoinRequest?(person: { id: number; name: string }, scope: OfficeScope): Promise<void>;
  /** Called when the platform has closed someone's account, or made them a guest. */
  onAccountClosed?(personId: number, scope: Omit<OfficeScope, 'changeId'>): Promise<void>;
  /** Called with the ids, by table, of the rows that have been erased for good. */
  onErase?(erased: Map<string, number[]>, scope: OfficeScope): Promise<void>;
  /** Called in each of two offices just before a link makes them one. */
  onLink?(scope: OfficeScope): Promise<void>;
  /** Deletes up to so many rows of its own tables that are past their use, and returns how many. Called on or off. */
  prune?(scope: Omit<OfficeScope, 'changeId'>, cutoffs: Cutoffs, most: number): Promise<number>;
  /** Queries for the ids of files that it needs kept, though no record or journal entry refers to them. */
  filesInUse?(db: Db): Promise<RawBuilder<unknown>[]>;
  /** Called when a message has failed for good. Returns true if the feature has dealt with it. */
  onUndelivered?(outgoing: Row<'outbox'>, scope: OfficeScope): Promise<boolean>;
}
