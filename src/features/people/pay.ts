import { sql } from 'kysely';
import type { Scope } from '../../engine/scope.ts';
import type { Sql } from '../../records/kind.ts';
import type { Day } from '../../values/time/reading.ts';
import { dayAt } from '../../values/time/zone.ts';

const firstOfMonth = ({ now, office }: Scope): Day => `${dayAt(now, office.zone).slice(0, 7)}-01`;

/** A bonus belongs to the month in which it was set. From the next one on, the person has none. */
export const bonusThisMonth = (scope: Scope): Sql =>
  sql`case when people.bonus_month = ${firstOfMonth(scope)} then people.bonus end`;

/** Dates the bonus of a draft that sets one. */
export function datedBonus<Draft extends { bonus?: string | null }>(draft: Draft, scope: Scope): Draft {
  if (draft.bonus === undefined) return draft;
  return { ...draft, bonus_month: draft.bonus === null ? null : firstOfMonth(scope) };
}

