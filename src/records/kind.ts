import { type RawBuilder, sql } from 'kysely';
import type { RecordTable, Row } from '../../db/tables/index.ts';
import type { Actor } from '../engine/access/actor.ts';
import type { Gate, Permission } from '../engine/access/permission.ts';
import type { ValueType } from '../engine/fields/value-type.ts';
import type { Block, Button, Reply } from '../engine/reply/reply.ts';
import type { Scope } from '../engine/run/scope.ts';
import type { ImportProfile } from './import-profile.ts';

export type Sql<T = unknown> = RawBuilder<T>;

/** A row of any kind, by column. */
export type AnyRow = { id: number } & Record<string, unknown>;

/** A table's row, with the values of the kind's computed fields beside its columns. */
export type RecordOf<Table extends RecordTable> = Row<Table> & AnyRow;

/** A table with a row for each value of a repeating field that refers to records. */
export interface ChildRows {
  table: RecordTable;
  /** Its column for the record that has the field, and its column for the value. */
  parent: string;
  column: string;
}

export interface RecordField {
  type: ValueType<unknown>;
  /** By default, the field's name. */
  column?: string;
  /** Works the value out instead of storing it. */
  computed?(scope: Scope): Sql;
  /** For a stored value that can lapse: it is set like any other, but read as this. */
  current?(scope: Scope): Sql;
  short?: string;
  isRequired?: boolean;
  repeats?: boolean;
  /** Keeps its values in rows with foreign keys, where undo, merge and erase find them, instead of in an array. */
  childRows?: ChildRows;
  /** Of a field that the office has added: the id of its definition. Its values are rows of `custom_values`. */
  customId?: number;
  /** Only the kind's own verbs set it, as with a status. */
  isReadOnly?: boolean;
  /** Its value when none is given, or when it is cleared. */
  fallback?(scope: Scope): unknown;
  /** Left off the card while it has this value. */
  unremarkable?: unknown;
  /** For lists and filters only: the card says it in another way. */
  isOffCard?: boolean;
  /** Makes it private: seen with this permission, and by the record's owner if `owner` is set. */
  seenBy?: { permission: Permission; owner?: boolean };
  /** What it takes to set it. By default the kind's `manage`, and the permission to see it. */
  setBy?: Permission[];
  /** Whether the record's owner may set it without that. By default, as the kind's `ownerMayChange`. */
  ownerMaySet?: boolean;
  /** It bears on access or pay, so the names in a command that sets it must leave no doubt. */
  isSensitive?: boolean;
  /** What two values of a repeating field share when they are the same one. By default, their lower case. */
  identity?(value: unknown, scope: Scope): unknown;
  /** Replaces the filter that its type would give. Undefined leaves the value to that filter. */
  matches?(typed: string, scope: Scope): Sql<boolean> | undefined | Promise<Sql<boolean> | undefined>;
  /** `find` too goes by `matches`, and then requires it, where of other fields any one will do. */
  isMatchedInFind?: boolean;
  /** What it is sorted by, if not its value. */
  sortedAs?(scope: Scope): Sql;
  /** Another column that `find` reads along with it. */
  alsoSearched?: string;
}

export interface Access {
  /** The gate of `show`, `list` and `find`. */
  view: Gate;
  /** The permission to add, change and clear any record that one can see. */
  manage: Permission;
  /** The gates of these verbs, where they are wider than `manage`. */
  add?: Gate;
  edit?: Gate;
  delete?: Gate;
  /** The column that holds the person whose record it is. */
  owner?: string;
  /** Whether its owner may add, edit and delete it without `manage`. */
  ownerMayChange?: boolean;
  /** True of the rows that the actor may know about. By default, all of them for those who pass `view`. */
  visibleTo?(actor: Actor): Sql<boolean>;
}

/** One kind of record. SQL in it names columns with their table: `people.name`. */
export interface Kind<R extends AnyRow = AnyRow> {
  noun: string;
  plural: string;
  /** The letters of its short references: P for P12. */
  prefix: string;
  table: RecordTable;
  fields: Record<string, RecordField>;
  /** The field that names a record. Or, for records that have no name, a title made of its shown fields. */
  title: string | ((shown: Record<string, string>) => string);
  /** The fields of its row in a list. */
  columns: string[];
  access: Access;
  /** What follows the verb in help's examples. */
  examples: { target: string; add?: string; edit: string; list: string; find: string };
  /** Whether its title is a person's name. */
  isOfPeople?: boolean;
  /** Lets an office add fields. `custom_values` needs a column `NOUN_id`. A private one is seen as this says. */
  customisable?: { seenBy: NonNullable<RecordField['seenBy']> };
  /** Whether its table went through `index_for_search`. */
  isIndexed?: boolean;
  /** The order of its lists. By default, by title. The rows of a search are sorted, and never read in an index's order. */
  order?(collation: Sql, scope: Scope, isSearch: boolean): Sql[] | Promise<Sql[]>;
  /** Which rows a list shows unless it filters on that field: `{ archived: sql`not people.archived` }`. */
  usually?: Record<string, Sql<boolean>>;
  /** Selects the length of its list with no filter, for a kind that keeps count. */
  count?(actor: Actor): Sql<number> | undefined;
  /** Which rows `clear` takes, and what it says of the rest. By default, every one that can be seen. */
  clears?: { where(scope: Scope): Sql<boolean>; remark: string };
  /** Further ways to name a record, such as an email. */
  alsoNamedBy?(typed: string, scope: Scope): Sql<boolean> | undefined;
  /** Checks and completes values before they are saved. Rules that undo must keep too belong in a watcher. */
  prepare?(draft: Partial<R>, existing: R | undefined, scope: Scope): Partial<R> | Promise<Partial<R>>;
  /** What to point out once a single record is saved. */
  remarks?(saved: R, draft: Partial<R>, scope: Scope): Promise<Block[]>;
  transfer?: ImportProfile;
  /** Rearranges rows before they are shown. */
  arrange?(rows: readonly R[], scope: Scope): Promise<readonly R[]>;
  /** Its card's buttons besides Edit. Each command is given the record as its target, and shown to those who may run it. */
  actions?(row: R, scope: Scope): (Button | false)[];
  /** What its card holds besides its fields. */
  extendCard?(row: R, scope: Scope): Promise<Partial<Reply>>;
}

/** Declares a kind. `verbsOf` gives it its commands, and `formatterOf` its voice in previews and the audit log. */
export const recordKind = <Table extends RecordTable>(
  kind: Kind<RecordOf<Table>> & { table: Table },
): Kind<RecordOf<Table>> => kind;

export const referenceOf = (kind: Kind, id: number): string => `${kind.prefix}${id}`;

export const fieldOf = (kind: Kind, name: string): RecordField => kind.fields[name] as RecordField;

/** The key of a field's value in a loaded row. */
export const columnOf = (kind: Kind, name: string): string => fieldOf(kind, name).column ?? name;

export const columnSql = (kind: Kind, column: string): Sql => sql.id(kind.table, column);

export function fieldSql(kind: Kind, name: string, scope: Scope): Sql {
  const { computed, current, childRows } = fieldOf(kind, name);
  if (!childRows) return sql`(${(computed ?? current)?.(scope) ?? columnSql(kind, columnOf(kind, name))})`;
  return sql`(array(
    select child.${sql.id(childRows.column)} from ${sql.table(childRows.table)} as child
    where child.${sql.id(childRows.parent)} = ${columnSql(kind, 'id')} order by child.id))`;
}

export const isWritable = (field: RecordField): boolean => !field.computed && !field.isReadOnly;

export const allOf = (conditions: readonly Sql[]): Sql<boolean> =>
  conditions.length === 0 ? sql`true` : sql`((${sql.join(conditions, sql`) and (`)}))`;

export const anyOf = (conditions: readonly Sql[]): Sql<boolean> =>
  conditions.length === 0 ? sql`false` : sql`((${sql.join(conditions, sql`) or (`)}))`;
