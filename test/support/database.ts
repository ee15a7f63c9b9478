import { randomBytes } from 'node:crypto';
import { inject, onTestFinished } from 'vitest';
import { connect } from '../../db/connect.ts';
import { administer, createDatabase, dropDatabase, lockOf, withDatabaseName } from './postgres.ts';

/** Every definition that a test could alter, and whether the tables have been analysed. */
const SHAPE = `
  select concat_ws(' ',
    (select sum(xmin::text::bigint) from pg_attribute where attrelid >= 16384),
    (select sum(xmin::text::bigint) from pg_constraint where oid >= 16384),
    (select sum(xmin::text::bigint) from pg_proc where oid >= 16384),
    (select count(*) from pg_class where oid >= 16384 and relkind = 'r' and reltuples > 100)) as shape`;

// The journal's triggers write while other tables are emptied, so it goes late, and offices last.
const EMPTY = `do $$
  declare
    target regclass;
  begin
    perform set_config('deskhand.change', '0', true);
    set constraints all deferred;
    for target in
      select oid from pg_class
      where relkind = 'r' and relnamespace = 'public'::regnamespace and relname not like 'kysely%' and pg_relation_size(oid) > 0
      order by relname = 'offices', relname = 'journal', oid desc
    loop
      execute format('delete from %s', target);
    end loop;
    delete from graphile_worker._private_jobs;
    perform setval(oid, 1, false) from pg_class where relkind = 'S' and relnamespace = 'public'::regnamespace;
  end $$`;

async function create(template) {
  const { adminUrl, prefix } = inject('postgres');
  const name = `${prefix}_${randomBytes(6).toString('hex')}`;
  if (template) await administer(adminUrl, `select pg_advisory_lock_shared(${lockOf(prefix, template)})`);
  await createDatabase(adminUrl, name, template && `${prefix}_${template}`);
  const url = withDatabaseName(adminUrl, name);
  const database = connect(url);
  const query = async (text, values = []) => (await database.pool.query(text, values)).rows;
  const drop = async () => {
    await database.close();
    await dropDatabase(adminUrl, name);
  };
  return { database, url, query, drop };
}

/**
 * A new database, copied from the template `empty` or `sample`, or with `null` not migrated at all. A
 * concurrent test passes the `onTestFinished` of its context.
 */
export async function freshDatabase({ atEnd = onTestFinished, template = 'empty' } = {}) {
  const made = await create(template);
  atEnd(made.drop);
  return made;
}

const spares = [];
/** As many as run at once in a concurrent file. */
const MOST_SPARES = 5;

/** As good as new, and quicker: it is emptied and used again, unless the test has changed its schema. */
export async function emptyDatabase({ atEnd = onTestFinished } = {}) {
  const shapeOf = async ({ query }) => (await query(SHAPE))[0].shape;
  const made = spares.pop() ?? (await create('empty'));
  made.shape ??= await shapeOf(made);
  atEnd(async () => {
    if (spares.length >= MOST_SPARES || (await shapeOf(made)) !== made.shape) return made.drop();
    await made.query(EMPTY);
    spares.push(made);
  });
  return made;
}
