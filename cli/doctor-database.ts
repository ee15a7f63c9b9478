import { codeOf, type Finding, fault, remark, sound } from '../adapters/finding.ts';
import { connect, type Database } from '../db/connect.ts';
import { openEmbedded } from '../db/embedded/server.ts';
import { migrations } from '../db/migrations/index.ts';
import { SetupError } from '../db/setup-error.ts';
import { counted, inWords } from '../src/values/words.ts';
import type { Config } from './config.ts';
import type { Lifetime } from './lifetime.ts';

const OLDEST_VERSION = 15;
const EXTENSIONS = ['pg_trgm', 'unaccent', 'fuzzystrmatch'];

/** By Postgres's error code. */
const REMEDIES: Record<string, [cause: string, remedy: string]> = {
  '28P01': ['refused the password', 'Check the user and password in DATABASE_URL. Write @ in either as %40.'],
  '28000': ['does not let that user in', 'Check the user in DATABASE_URL, its sslmode, and the server’s pg_hba.conf.'],
  '3D000': ['has no database of that name', 'Create it: CREATE DATABASE … OWNER … ENCODING UTF8 TEMPLATE template0.'],
  '42501': ['denied that user a right', 'Make them the owner: ALTER DATABASE … OWNER TO ….'],
  '53300': ['has no connection free', 'Close some, or raise max_connections.'],
};

interface ServerFacts {
  version: number;
  encoding: string;
  isOwner: boolean;
  mayCreate: boolean;
  isReadOnly: boolean;
  hasIcu: boolean;
  extensions: string[];
  hasMigrations: boolean;
}

const FACTS = `
  select current_setting('server_version_num')::integer / 10000 as version,
    current_setting('server_encoding') as encoding,
    exists (select from pg_database where datname = current_database() and pg_has_role(datdba, 'member')) as "isOwner",
    coalesce(has_schema_privilege(current_schema(), 'create'), false) as "mayCreate",
    current_setting('transaction_read_only')::boolean as "isReadOnly",
    exists (select from pg_collation where collname = 'und-x-icu') as "hasIcu",
    array(select name::text from pg_available_extensions) as extensions,
    to_regclass('kysely_migration') is not null as "hasMigrations"`;

export function judgeServer(server: ServerFacts): Finding[] {
  const { version, encoding } = server;
  const missing = EXTENSIONS.filter((name) => !server.extensions.includes(name));
  const faults = [
    version < OLDEST_VERSION && fault(`PostgreSQL ${version} is too old.`, `Upgrade it to ${OLDEST_VERSION} or newer.`),
    encoding !== 'UTF8' &&
      fault(`The database is encoded as ${encoding}.`, 'Create one with ENCODING UTF8 TEMPLATE template0.'),
    !server.isOwner && fault('The user in DATABASE_URL does not own the database.', 'ALTER DATABASE … OWNER TO ….'),
    server.isOwner &&
      !server.mayCreate &&
      fault('The user in DATABASE_URL may not create tables.', 'GRANT CREATE ON SCHEMA public TO ….'),
    server.isReadOnly && fault('The database is read-only.', 'Point DATABASE_URL at the primary, not at a replica.'),
    !server.hasIcu && fault('The server has no ICU collations.', 'Use a PostgreSQL that was built with ICU.'),
    missing.length > 0 && fault(`The server lacks ${inWords(missing)}.`, 'Install PostgreSQL’s contrib package.'),
  ].flatMap((finding) => finding || []);
  return faults.length > 0
    ? faults
    : [sound(`PostgreSQL ${version}, in UTF8, with ICU and the extensions, and this user owns the database.`)];
}

function judgeMigrations(applied: string[]): Finding {
  const unknown = applied.filter((name) => !(name in migrations));
  if (unknown.length > 0) {
    return fault(`A newer Deskhand has migrated this database (${unknown.join(', ')}).`, 'Upgrade Deskhand.');
  }
  const pending = Object.keys(migrations).filter((name) => !applied.includes(name));
  if (pending.length === 0) return sound('No migration is pending.');
  return remark(
    `${counted(pending.length, 'migration')} pending, for the next start or \`deskhand migrate\` to apply.`,
  );
}

async function examine({ pool }: Database): Promise<Finding[]> {
  const server = (await pool.query<ServerFacts>(FACTS)).rows[0] as ServerFacts;
  const findings = judgeServer(server);
  // Only the owner may read which migrations have run.
  if (!server.isOwner) return findings;
  const applied = server.hasMigrations ? (await pool.query('select name from kysely_migration')).rows : [];
  return [...findings, judgeMigrations(applied.map(({ name }) => name))];
}

async function embeddedAddress(folder: string, lifetime: Lifetime): Promise<string> {
  const server = await openEmbedded(folder);
  lifetime.onEnd(() => server.release());
  return server.database('deskhand');
}

/** It only reads, and migrates nothing. */
export async function checkDatabase({ DATABASE_URL, DESKHAND_DATA }: Config, lifetime: Lifetime): Promise<Finding[]> {
  const where = DATABASE_URL
    ? []
    : [remark(`DATABASE_URL is not set, so the embedded Postgres in ${DESKHAND_DATA} is used.`)];
  try {
    const database = connect(DATABASE_URL ?? (await embeddedAddress(DESKHAND_DATA, lifetime)), 1);
    lifetime.onEnd(() => database.close());
    return [...where, ...(await examine(database))];
  } catch (error) {
    if (error instanceof SetupError) return [...where, fault('The embedded Postgres cannot start.', error.message)];
    const check = DATABASE_URL ? 'that it runs, and the host, port and sslmode in DATABASE_URL' : 'DESKHAND_DATA';
    const [cause, remedy] = REMEDIES[codeOf(error)] ?? [`could not be reached (${codeOf(error)})`, `Check ${check}.`];
    return [...where, fault(`The server ${cause}.`, remedy)];
  }
}
