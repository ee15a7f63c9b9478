import { Logger, runMigrations } from 'graphile-worker';
import { Migrator } from 'kysely';
import { load, now } from './builds.js';
import { databaseNames, onServer, runIn, TEMPLATE, urlOf } from './postgres.js';

/**
 * Seeds are written for the schema that ends here, the first release's. Each build's own migrations take them on from
 * there, and so fill whatever that build derives from them.
 */
const SEEDED_AT = '0022-links';

const WITHOUT_TRIGGERS = 'set session_replication_role = replica';

/** Writes a seed once in a run. */
async function templateOf({ name, statements }) {
  const template = `${TEMPLATE}${name}`;
  if ((await databaseNames()).includes(template)) return template;
  await onServer('create database seeding');
  const database = (await load(now, 'db/connect.js')).connect(urlOf('seeding'));
  const { migrations } = await load(now, 'db/migrations/index.js');
  await runMigrations({ pgPool: database.pool, logger: new Logger(() => () => {}) });
  const migrator = new Migrator({ db: database.kysely, provider: { getMigrations: async () => migrations } });
  const { error } = await migrator.migrateTo(SEEDED_AT);
  await database.close();
  if (error) throw error;
  await runIn(urlOf('seeding'), [WITHOUT_TRIGGERS, ...statements(), 'vacuum analyze']);
  await onServer(`alter database seeding rename to ${template}`);
  return template;
}

let made = 0;

/** A new database, migrated by this build: empty, or a copy of a seed. Returns its address. */
export async function createDatabase(build, seed) {
  const name = `${build.name}_${++made}`;
  await onServer(`create database ${name} template ${seed ? await templateOf(seed) : 'template1'}`);
  const database = (await load(build, 'db/connect.js')).connect(urlOf(name));
  await (await load(build, 'db/migrate.js')).migrate(database).finally(() => database.close());
  if (seed) await settle(urlOf(name));
  return urlOf(name);
}

/** Leaves the tables as autovacuum would. */
export const settle = (url) => runIn(url, ['vacuum analyze', 'checkpoint']);

/** For rows that a seed cannot hold, because they are due soon or belong to a later schema. */
export const writeRows = (url, ...statements) => runIn(url, [WITHOUT_TRIGGERS, ...statements]);
