import { sql } from 'kysely';
import type { Scope } from '../../engine/scope.ts';
import { fieldMatches } from '../../records/filter.ts';
import { fieldOf, type Kind, type Sql } from '../../records/kind.ts';
import { currentSql, readAs } from '../../records/lapsing.ts';
import type { Person } from '../people/index.ts';
import { payCalendar } from './months.ts';

function dated(draft: Partial<Person>, scope: Scope): Partial<Person> {
  if (draft.bonus === undefined) return draft;
  return { ...draft, bonus_month: draft.bonus === null ? null : payCalendar(scope).opened };
}

/** A bonus belongs to the month in which it was set, by whatever route. From the next one on, the person has none. */
export function dateBonuses(people: Kind<Person>): void {
  const { prepare } = people;
  people.prepare = (draft, existing, scope) => prepare?.(dated(draft, scope), existing, scope) ?? dated(draft, scope);
  readAs(
    people,
    'bonus',
    (scope) => sql`case when people.bonus_month = ${payCalendar(scope).opened} then people.bonus end`,
  );
  // A filter compares the stored column unless it is told otherwise.
  const bonus = fieldOf(people, 'bonus');
  const computed = (scope: Scope): Sql => currentSql(people, 'bonus', scope);
  bonus.matches = (typed, scope) =>
    fieldMatches({ ...people, fields: { bonus: { type: bonus.type, computed } } }, 'bonus', typed, scope);
}
