import { sql } from 'kysely';
import {
  type Actor,
  type AgendaEntry,
  type Feature,
  lockRule,
  type OfficeScope,
  shareRule,
} from '../../engine/index.ts';
import { digestOf } from '../../values/digest.ts';

const RULE = 'calendar versions';

/**
 * The key of a row that stands for all of a person's pruned entries. Its number is above any that they had, and
 * every entry that is not on record starts from it, so one that comes back cannot fall.
 */
const FLOOR = '';

/** Calendar programs fetch many times a day, so `given_at` is written only when it is this old. */
const GIVEN_AT_PRECISION = sql`interval '7 days'`;

/** An entry's number rises whenever it differs from what this person was last given, whatever changed it. */
export async function sequencesOf(
  entries: AgendaEntry[],
  person: Actor,
  { db, now }: OfficeScope,
): Promise<Map<string, number>> {
  const versions = entries.map((entry) => ({ key: entry.key, digest: digestOf(entry) }));
  await shareRule(db, RULE);
  await sql`
    insert into calendar_versions as known (person_id, key, digest, given_at, sequence)
    select ${person.id}, key, digest, ${now},
      coalesce((select sequence from calendar_versions where person_id = ${person.id} and key = ${FLOOR}), 0)
    from jsonb_to_recordset(${JSON.stringify(versions)}) as (key text, digest text) order by key
    on conflict (office_id, person_id, key) do update set digest = excluded.digest, given_at = excluded.given_at,
      sequence = known.sequence + (known.digest <> excluded.digest)::integer
    where known.digest <> excluded.digest or known.given_at < excluded.given_at - ${GIVEN_AT_PRECISION}`.execute(db);
  const rows = await db
    .selectFrom('calendar_versions')
    .select(['key', 'sequence'])
    .where('person_id', '=', person.id)
    .execute();
  return new Map(rows.map(({ key, sequence }) => [key, sequence]));
}

/** Forgets the entries that have long been in no calendar that their person fetched. */
export const pruneVersions: NonNullable<Feature['prune']> = async ({ db, now }, { done }, most) => {
  const stale = sql`select ctid from calendar_versions where given_at < ${done} and key <> ${FLOOR} limit ${most}`;
  if ((await stale.execute(db)).rows.length === 0) return 0;
  await lockRule(db, RULE);
  const { rows } = await sql<{ count: number }>`
    with pruned as (delete from calendar_versions where ctid = any(array(${stale})) returning person_id, sequence),
    raised as (
      insert into calendar_versions as known (person_id, key, digest, given_at, sequence)
      select person_id, ${FLOOR}, '', ${now}, max(sequence) + 1 from pruned group by person_id
      on conflict (office_id, person_id, key) do update set sequence = greatest(known.sequence, excluded.sequence))
    select count(*) from pruned`.execute(db);
  return rows[0]?.count ?? 0;
};
