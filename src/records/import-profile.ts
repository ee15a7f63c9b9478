import type { Scope } from '../engine/run/scope.ts';
import type { Table } from '../files/table.ts';
import type { Kind } from './kind.ts';

export type Values = Record<string, unknown>;

/** Points something out about the row in hand, as a clause. */
export type Remark = (clause: string) => void;

/** What import needs to know of a kind beyond its fields. Most kinds need none of it. */
export interface ImportProfile {
  /** Further headers that mean a field, in any case and spacing: `{ holder: ['Assigned to'] }`. */
  headers?: Record<string, string[]>;
  /** Read-only fields that a new record may come with, because whoever may add it could then set them. */
  statuses?: string[];
  /**
   * Adds one record from values by field name, with every check. A kind with an `add` of its own is
   * imported only through this, so that no rule of that command is passed by.
   */
  add?(values: Record<string, unknown>, scope: Scope): Promise<{ id: number }>;
  /** Saves the cancelled and moved occurrences of a calendar's series that has just been added. */
  addExceptions?(id: number, exceptions: { original: string; movedTo?: string }[], scope: Scope): Promise<void>;
  /** By field: other words for a text that the field cannot read. An empty answer means no value. */
  respell?: Record<string, (text: string) => string>;
  /** By field: the values that an unknown word may stand for, where the field's type does not list them. */
  choices?: Record<string, (scope: Scope) => Promise<string[]>>;
  /** By field: what an empty cell means, where the file has such a column. */
  whenBlank?: Values;
  /** Fields that change as a record is dealt with. A row that differs only in these is still its duplicate. */
  movesOn?: string[];
  /** By field: how a stored row's value reads in the preview, where its usual form would mislead there. */
  inPreview?: Record<string, (row: Values) => string | undefined>;
  /** Turns a calendar's events into rows of this kind. */
  fromCalendar?(events: Table, scope: Scope): Table;
  /** The row to save, with every check of the commands that add one. */
  draft?(kind: Kind, values: Values, scope: Scope, remark?: Remark): Promise<Values>;
}

/** Respells by a list of whole texts, in any case and with or without accents, for each word. */
export function synonyms(words: Record<string, string>): (text: string) => string {
  const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');
  const patterns = Object.entries(words).map(
    ([word, others]) => [word, new RegExp(`^(${bare(others)})$`, 'i')] as const,
  );
  return (text) => patterns.find(([, pattern]) => pattern.test(bare(text)))?.[0] ?? text;
}
