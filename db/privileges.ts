import { type QueryExecutorProvider, sql } from 'kysely';

/** The schema may be shared, so Deskhand's own are picked out: its other tables by their policy. */
const TABLES_OF_NO_OFFICE = ['installations', 'heartbeats', 'kysely_migration', 'kysely_migration_lock'];
/** These run as the owner. The rest can do only what their caller could. */
const DEFINER_FUNCTIONS = [
  'flush_search',
  'search_candidates',
  'near_candidates',
  'delete_unreferenced_people',
  'wake_lanes',
  'take_link_code',
  'office_of_code',
  'absorb_office',
  'retry_if_absorbed',
];

interface Opening {
  kind: 'table' | 'sequence' | 'function' | 'schema';
  /** These two are quoted for SQL. */
  name: string;
  roles: string;
}

/** What roles other than the owner may do with Deskhand's things. Postgres lets everyone call a new function. */
export async function rightsOfOthers(db: QueryExecutorProvider): Promise<Opening[]> {
  const { rows } = await sql<Opening>`
    with home as (select oid from pg_namespace where nspname = current_schema()),
    tables as (
      select oid, relowner, relacl from pg_class where relnamespace = (table home)
        and (relname = any(${TABLES_OF_NO_OFFICE}) or oid in (select polrelid from pg_policy where polname = 'own_office'))),
    things (kind, name, owner, acl) as (
      select 'table', oid::regclass::text, relowner, relacl from tables
      union all
      select 'sequence', oid::regclass::text, relowner, relacl from pg_class
      where relkind = 'S' and oid in (
        select objid from pg_depend where classid = 'pg_class'::regclass and refobjid in (select oid from tables))
      union all
      select 'function', oid::regprocedure::text, proowner, coalesce(proacl, acldefault('f', proowner)) from pg_proc
      where pronamespace = (table home) and proname = any(${DEFINER_FUNCTIONS})
      union all
      select 'schema', nspname::text, nspowner, nspacl from pg_namespace where nspname = 'graphile_worker')
    select kind, name, string_agg(distinct case grantee when 0 then 'public' else grantee::regrole::text end, ', ') as roles
    from things, aclexplode(acl)
    where grantee not in (owner, 'pg_database_owner'::regrole) and pg_get_userbyid(grantee) <> current_user
    group by kind, name order by name`.execute(db);
  return rows;
}

/** Hosts such as Supabase grant whatever is created to roles that they serve over HTTP. */
export async function closeToOthers(db: QueryExecutorProvider): Promise<void> {
  const statements = (await rightsOfOthers(db)).flatMap(({ kind, name, roles }) => [
    ...(kind === 'function' ? [`grant execute on function ${name} to pg_database_owner`] : []),
    `revoke all on ${kind} ${name} from ${roles} cascade`,
  ]);
  if (statements.length > 0) await sql.raw(statements.join(';\n')).execute(db);
}
