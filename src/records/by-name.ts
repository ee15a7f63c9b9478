import { sql } from 'kysely';
import { echo } from '../engine/fields/faults.ts';
import { Refusal } from '../engine/refusal.ts';
import { say } from '../engine/reply/reply.ts';
import { joined, line } from '../engine/reply/spans.ts';
import type { Scope } from '../engine/scope.ts';
import { wordsOf } from '../values/words.ts';
import { allOf, columnSql, fieldSql, type Kind, type Sql } from './kind.ts';
import { nearSpellings } from './near.ts';
import { present, summaryOf } from './present.ts';
import { candidatesFor } from './search.ts';
import { fromVisible, loadRecords } from './store.ts';

const CHOICES_OFFERED = 8;

/** The rows that a name means when it fits several equally well. By default, those that lists show. */
export type Preference = Sql<boolean>;

async function bestMatches(kind: Kind, name: string, scope: Scope, preferred?: Preference): Promise<number[]> {
  if (typeof kind.title !== 'string') return [];
  const title = fieldSql(kind, kind.title, scope);
  const words = wordsOf(name);
  const fits = allOf([
    ...candidatesFor(kind, words),
    ...words.map((word) => sql`strpos(fold(${title}), fold(${word})) > 0`),
  ]);
  const whole = words.join(' ');
  const { rows } = await sql<{ id: number }>`
    select id from (
      select ${columnSql(kind, 'id')}, rank() over (order by
        fold(${title}) = fold(${whole}) desc,
        (${preferred ?? allOf(Object.values(kind.usually ?? {}))})::integer desc,
        lower(${title}) = lower(${whole}) desc) as rank
      ${fromVisible(kind, fits, scope)}) as matches
    where rank = 1 order by id limit ${CHOICES_OFFERED + 1}`.execute(scope.db);
  return rows.map((row) => row.id);
}

/** The one record that a name, or a part of one, stands for. An exact name wins. */
export async function idByName(kind: Kind, name: string, scope: Scope, preferred?: Preference): Promise<number> {
  const ids = name.trim() ? await bestMatches(kind, name, scope, preferred) : [];
  if (ids.length === 1) return ids[0] as number;
  if (ids.length === 0) {
    throw new Refusal('not_found', `No ${kind.noun} matches ${echo(name)}.`, {
      details: await nearSpellings(kind, wordsOf(name), scope),
    });
  }

  const choices = await present(kind, await loadRecords(kind, ids.slice(0, CHOICES_OFFERED), scope), scope);
  const lines = choices.map((choice) => line`• ${summaryOf(kind, choice)}`);
  const more = ids.length > CHOICES_OFFERED ? '\n• and more' : '';
  throw new Refusal('ambiguous', `${echo(name)} fits more than one ${kind.noun}. Which do you mean?`, {
    details: [say`${joined(lines, '\n')}${more}`],
    choices: choices.map(({ title, reference }) => ({ label: `${title} (${reference})`, text: reference })),
  });
}
