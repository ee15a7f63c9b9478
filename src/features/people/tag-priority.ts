import { sql } from 'kysely';
import type { AuditFormatter, Scope } from '../../engine/index.ts';
import type { Sql } from '../../records/index.ts';
import { peopleView } from './permissions.ts';

export const PRIORITIES = ['high', 'medium', 'low'] as const;

/** A tag without a priority ranks between medium and low. */
const UNRANKED = 3;
export const rankOfPriority = sql<number>`coalesce(array_position('{high,medium,none,low}', priority), ${sql.lit(UNRANKED)})`;

/** Orders people by the most important of their tags. With no priorities set, an index can give the order. */
export async function byTagPriority({ db }: Scope, isSearch: boolean): Promise<Sql[]> {
  const any = sql`select from tag_priorities limit 1`;
  if (!isSearch && (await any.execute(db)).rows.length === 0) return [];
  const best = sql`
    select min(${rankOfPriority}) from unnest(people.tags) as worn left join tag_priorities on fold(tag) = fold(worn)`;
  return [sql`case when exists (${any}) then coalesce((${best}), ${sql.lit(UNRANKED)}) end`];
}

export async function withTagsByPriority<R extends { tags: string[] }>(
  rows: readonly R[],
  { db }: Scope,
): Promise<readonly R[]> {
  const tags = [...new Set(rows.flatMap((row) => (row.tags.length > 1 ? row.tags : [])))];
  if (tags.length === 0) return rows;
  const { rows: ranked } = await sql<{ worn: string; rank: number }>`
    select worn, ${rankOfPriority} as rank from unnest(${tags}::text[]) as worn
    join tag_priorities on fold(tag) = fold(worn)`.execute(db);
  const rankOf = (tag: string): number => ranked.find(({ worn }) => worn === tag)?.rank ?? UNRANKED;
  return rows.map((row) => ({ ...row, tags: row.tags.toSorted((one, other) => rankOf(one) - rankOf(other)) }));
}

export const tagPriorities: AuditFormatter = {
  table: 'tag_priorities',
  noun: 'tag priority',
  plural: 'tag priorities',
  visibleTo: (actor) => sql.lit(actor.holds(peopleView)),
  describe: async (effects) =>
    effects.map(({ before, after, columns }) => ({
      title: `${(after ?? before)?.tag}: ${(after ?? before)?.priority}`,
      fields: columns.map((name) => ({ name, before: [String(before?.[name])], after: [String(after?.[name])] })),
    })),
};
