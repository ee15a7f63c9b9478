import { sql } from 'kysely';
import type { Feature } from '../../engine/index.ts';
import type { Sql } from '../../records/index.ts';

/** Selects the number of people who are not archived. Triggers keep it. */
export const headcount = (withUnadmitted: boolean): Sql<number> =>
  sql`select sum(heads) from headcounts where admitted or ${sql.lit(withUnadmitted)}`;

/** Sums the rows that changes have added since the last time. */
export const foldHeadcounts: NonNullable<Feature['prune']> = async ({ db }) => {
  await sql`
    with folded as (delete from headcounts where (select count(*) from headcounts) > 2 returning admitted, heads)
    insert into headcounts (admitted, heads) select admitted, sum(heads) from folded group by admitted`.execute(db);
  return 0;
};
