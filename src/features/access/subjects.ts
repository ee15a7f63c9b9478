import { sql } from 'kysely';
import { accessManage } from '../../engine/access/permission.ts';
import { type Effect, rowOf } from '../../engine/journal/effects.ts';
import type { Description, Subject } from '../../engine/journal/subject.ts';
import type { Scope } from '../../engine/scope.ts';
import { referenceOf } from '../../records/kind.ts';
import { subjectOf } from '../../records/subject.ts';
import { capitalise } from '../../values/words.ts';
import { people } from '../people/index.ts';

type Describe = (effect: Effect, nameOf: (personId: unknown) => string) => Description;

/** A table of rows that each belong to one person, who may know of their own. */
function aboutPeople(table: 'grants' | 'accounts', noun: string, plural: string, describe: Describe): Subject {
  return {
    table,
    noun,
    plural,
    visibleTo: (actor) => sql`(${actor.holds(accessManage)} or ${sql.id(table, 'person_id')} = ${actor.id})`,
    async describe(effects, { db }: Scope) {
      const ids = effects.flatMap(({ before, after }) => [before?.person_id, after?.person_id]).filter(Boolean);
      const named = await db
        .selectFrom('people')
        .select(['id', 'name'])
        .where(sql<boolean>`id = any(${ids})`)
        .execute();
      const nameOf = (id: unknown): string =>
        named.find((person) => person.id === id)?.name ?? referenceOf(people, Number(id));
      return effects.map((effect) => describe(effect, nameOf));
    },
    async lookUp(typed, scope) {
      const { rows } = await sql<{ row_id: number }>`
        select distinct row_id from journal where table_name = ${table}
          and (coalesce(after, before) ->> 'person_id')::integer = any(${await subjectOf(people).lookUp?.(typed, scope)})`.execute(
        scope.db,
      );
      return rows.map((row) => row.row_id);
    },
  };
}

const grants = aboutPeople('grants', 'access', 'access entries', (effect, nameOf) => {
  const { name, granted, person_id } = rowOf(effect);
  return { title: `${name} ${granted ? 'granted to' : 'revoked from'} ${nameOf(person_id)}`, fields: [] };
});

const accounts = aboutPeople('accounts', 'account', 'accounts', (effect, nameOf) => {
  const { before, after } = effect;
  const { platform, person_id } = rowOf(effect);
  const fields =
    before && after ? [{ name: 'person', before: [nameOf(before.person_id)], after: [nameOf(person_id)] }] : [];
  return { title: `${nameOf(person_id)} on ${capitalise(String(platform))}`, fields };
});

export const accessSubjects = [grants, accounts];
