import { sql } from 'kysely';
import type { Row } from '../../../db/tables/index.ts';
import { rowOf } from '../../engine/journal/effects.ts';
import type { Subject } from '../../engine/journal/subject.ts';
import type { Scope } from '../../engine/scope.ts';
import { subjectOfDocuments } from '../../records/documents.ts';
import { subjectOf } from '../../records/subject.ts';
import { formatAmount } from '../../values/money.ts';
import { abridge, tidy } from '../../values/words.ts';
import { debtorDocuments, debtors } from './kind.ts';
import { debtsManage } from './permissions.ts';

const LONGEST_NOTE = 100;

const debtorSubject = subjectOf(debtors);

/** Rows that hang on a debtor. `audit record:Dora` finds them along with her own. */
function belongingToDebtor<Table extends 'debt_entries' | 'debtor_calls'>(
  table: Table,
  [noun, plural]: [string, string],
  titleOf: (row: Row<Table>, debtor: string, scope: Scope) => string,
): Subject {
  return {
    table,
    noun,
    plural,
    visibleTo: (actor) => sql.lit(actor.holds(debtsManage)),
    async describe(effects, scope) {
      const ids = effects.map((effect) => rowOf(effect).debtor_id as number);
      const { rows } = await sql<{ id: number; name: string }>`
        select distinct on (row_id) row_id as id, coalesce(after, before) ->> 'name' as name from journal
        where table_name = 'debtors' and row_id = any(${ids}) order by row_id, journal.id desc`.execute(scope.db);
      return effects.map((effect, index) => {
        const name = rows.find(({ id }) => id === ids[index])?.name ?? `D${ids[index]}`;
        return { title: titleOf(rowOf(effect) as Row<Table>, name, scope), fields: [] };
      });
    },
    async lookUp(typed, scope) {
      const ids = (await debtorSubject.lookUp?.(typed, scope)) ?? [];
      if (ids.length === 0) return [];
      const { rows } = await sql<{ row_id: number }>`
        select distinct row_id from journal
        where table_name = ${table} and (coalesce(after, before) ->> 'debtor_id')::integer = any(${ids})`.execute(
        scope.db,
      );
      return rows.map((row) => row.row_id);
    },
  };
}

export const debtSubjects = [
  debtorSubject,
  belongingToDebtor('debt_entries', ['ledger entry', 'ledger entries'], ({ kind, amount }, debtor, { office }) => {
    const size = kind === 'payment' ? amount.slice(1) : amount;
    return `${debtor}: ${kind} of ${formatAmount(size, office.currency)}`;
  }),
  belongingToDebtor(
    'debtor_calls',
    ['call', 'calls'],
    ({ note }, debtor) => `${debtor}: ${abridge(tidy(note), LONGEST_NOTE)}`,
  ),
  subjectOfDocuments(debtorDocuments),
];
