import type { Scope } from '../../../engine/scope.ts';
import type { Kind } from '../../../records/kind.ts';
import { insertRecord } from '../../../records/store.ts';
import { draftRecord, isPlainAdd } from '../../../records/verbs/add.ts';
import { type Dialect, synonyms, type Values } from './dialect.ts';
import { expenseDialect } from './expenses.ts';
import { holidayDialect } from './holidays.ts';
import { leaveDialect } from './leave.ts';

const withoutSeconds = (text: string): string => text.replace(/^(\d\d?:\d\d):00\b/, '$1');

const DIALECTS: Record<string, Dialect> = {
  leave: leaveDialect,
  expense: expenseDialect,
  holiday: holidayDialect,
  shift: {
    headers: {
      date: ['Shift date', 'Start date'],
      start: ['Start time', 'Shift start', 'From'],
      end: ['End time', 'Shift end', 'Finish', 'To', 'Until'],
      venue: ['Location', 'Site', 'Place'],
    },
    respell: { start: withoutSeconds, end: withoutSeconds },
    // All that `shift add` checks is in the kind's `prepare` and its watchers.
    draft: (kind, values, scope) => draftRecord(kind, values, scope),
  },
  debtor: {
    statuses: ['ban'],
    headers: { ban: ['Banned until', 'Banned', 'Is blacklisted', 'Blacklisted'] },
    respell: { ban: synonyms({ indefinite: 'true|yes|y', '': 'false|no|n' }) },
  },
};

export const dialectOf = ({ noun }: Kind): Dialect => DIALECTS[noun] ?? {};

/** The kind as import reads it. */
export function withDialect(kind: Kind, { registry }: Scope): Kind {
  const dialect = DIALECTS[kind.noun];
  if (!dialect) return kind;
  // Rows that need no `add` of their own are saved in batches.
  const draft = isPlainAdd(registry.command(`${kind.noun} add`)) ? undefined : dialect.draft;
  const add =
    draft && (async (values: Values, scope: Scope) => insertRecord(kind, await draft(kind, values, scope), scope));
  return { ...kind, transfer: { add, ...dialect, ...kind.transfer } };
}
