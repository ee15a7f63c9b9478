import { connect, type Database } from '../db/connect.ts';
import { openEmbedded, openScratch } from '../db/embedded/server.ts';
import { isUnreachable } from '../db/errors.ts';
import { migrate } from '../db/migrate.ts';
import { SetupError } from '../db/setup-error.ts';
import { systemClock } from '../src/engine/host/clock.ts';
import { repeat } from '../src/engine/host/repeat.ts';
import { backUpBeforeMigration } from '../src/features/backups/index.ts';
import { adviceOnConnecting } from './database-faults.ts';
import type { Run } from './run.ts';

const REVIVAL_CHECK_MS = 5_000;

/** The sample and scratch offices are always on an embedded server, so they cannot mix with a real one. */
type Store = 'real' | 'sample' | 'scratch';

async function embeddedAddress(store: Store, { config, log, lifetime }: Run): Promise<string> {
  const server = await (store === 'scratch' ? openScratch() : openEmbedded(config.DESKHAND_DATA));
  lifetime.onEnd(() => server.release());
  const address = await server.database(store === 'sample' ? 'deskhand_sample' : 'deskhand');
  if (store !== 'scratch') {
    const keeper = repeat('Restarting the embedded Postgres', REVIVAL_CHECK_MS, log, () =>
      server.revive().then(() => undefined),
    );
    lifetime.onEnd(() => keeper.stop());
  }
  return address;
}

/** Connects, and brings the schema up to date. */
export async function openDatabase(store: Store, run: Run): Promise<{ database: Database; applied: string[] }> {
  const { DATABASE_URL, DATABASE_CA, DATABASE_CONNECTIONS } = run.config;
  const url = store === 'real' ? DATABASE_URL : undefined;
  const database = connect(url ?? (await embeddedAddress(store, run)), DATABASE_CONNECTIONS, url && DATABASE_CA);
  run.lifetime.onEnd(() => database.close());
  const cannotConnect = (error: unknown): never => {
    const [cause, remedy] = adviceOnConnecting(error, !url);
    throw new SetupError(`Could not connect to the database: the server ${cause}. ${remedy}`);
  };
  await database.pool.query('select').catch(cannotConnect);
  const migrating = migrate(database, () => backUpBeforeMigration(database, systemClock.now()));
  return {
    database,
    applied: await migrating.catch((error) => (isUnreachable(error) ? cannotConnect(error) : Promise.reject(error))),
  };
}
