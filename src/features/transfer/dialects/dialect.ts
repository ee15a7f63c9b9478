import type { Scope } from '../../../engine/scope.ts';
import type { Table } from '../../../files/table.ts';
import type { Kind, Transfer } from '../../../records/kind.ts';

export type Values = Record<string, unknown>;

/** Points something out about the row in hand, as a clause. */
export type Remark = (clause: string) => void;

/** How other tools write a kind of record, where that takes more than headers. */
export interface Dialect extends Omit<Transfer, 'add'> {
  /** By field: other words for a text that the field cannot read. An empty answer means no value. */
  respell?: Record<string, (text: string) => string>;
  /** By field: what an empty cell means, where the file has such a column. */
  whenBlank?: Values;
  /** Fields that change as a record is dealt with. A row that differs only in these is still its duplicate. */
  movesOn?: string[];
  /** Turns a calendar's events into rows of this kind. */
  fromCalendar?(events: Table, scope: Scope): Table;
  /** The row to save, with every check of the commands that add one. */
  draft?(kind: Kind, values: Values, scope: Scope, remark?: Remark): Promise<Values>;
}

/** Respells by a list of whole texts, in any case, for each word. */
export const synonyms =
  (words: Record<string, string>) =>
  (text: string): string =>
    Object.entries(words).find(([, others]) => new RegExp(`^(${others})$`, 'i').test(text))?.[0] ?? text;
