import { mkdir, mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { lock } from 'proper-lockfile';
import { SetupError } from '../setup-error.ts';
import { prepareDataFolder } from './account.ts';
import { urlOf } from './address.ts';
import { Cluster } from './cluster.ts';

export interface EmbeddedServer {
  /** The address of a database on this server, which is created if it is new. */
  database(name: string): Promise<string>;
  /** Starts the server again if it has died. */
  revive(): Promise<void>;
  /** The last process to let go stops the server. */
  release(): Promise<void>;
}

const SCRATCH_PREFIX = 'deskhand-scratch-';

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function exclusively<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const unlock = await lock(folder, {
    lockfilePath: join(folder, 'lock'),
    // On a starved machine the lock can go stale in our hands. Postgres's own lock file still guards the data.
    onCompromised: () => {},
    retries: { retries: 600, factor: 1, minTimeout: 100 },
  });
  return work().finally(() => unlock().catch(() => {}));
}

async function createIfNew(cluster: Cluster, name: string): Promise<string> {
  const client = new pg.Client(urlOf(cluster.address, 'postgres'));
  await client.connect();
  try {
    const { rowCount } = await client.query('select from pg_database where datname = $1', [name]);
    if (rowCount === 0) await client.query(`create database ${pg.escapeIdentifier(name)}`);
  } finally {
    await client.end();
  }
  return urlOf(cluster.address, name);
}

/** Starts the Postgres in this folder, or shares the one that is running there. */
export async function openEmbedded(chosenFolder: string, { durable = true } = {}): Promise<EmbeddedServer> {
  const folder = await prepareDataFolder(chosenFolder);
  const users = join(folder, 'users');
  await mkdir(users, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(`Cannot write to the data folder ${folder} (${error.code}). Set DESKHAND_DATA to another.`);
  });
  const cluster = await exclusively(folder, async () => {
    const found = await Cluster.in(folder);
    await found.start(durable);
    await writeFile(join(users, String(process.pid)), '');
    return found;
  });

  return {
    database: (name) => exclusively(folder, () => createIfNew(cluster, name)),
    revive: () => exclusively(folder, () => cluster.start(durable)),
    release: () =>
      exclusively(folder, async () => {
        for (const pid of (await readdir(users)).map(Number)) {
          if (pid === process.pid || !isAlive(pid)) await rm(join(users, String(pid)));
        }
        if ((await readdir(users)).length === 0) await cluster.stop(durable ? 'fast' : 'immediate');
      }),
  };
}

/** A killed console cannot clear up after itself, so the next one does. */
async function removeAbandonedScratch(): Promise<void> {
  for (const name of await readdir(tmpdir())) {
    if (!name.startsWith(SCRATCH_PREFIX) || isAlive(Number.parseInt(name.slice(SCRATCH_PREFIX.length), 10))) continue;
    const folder = join(tmpdir(), name);
    if ((await stat(folder)).uid !== process.getuid?.()) continue;
    await (await Cluster.in(folder)).stop('immediate');
    await rm(folder, { recursive: true, force: true });
  }
}

/** A server of its own that is deleted on release. */
export async function openScratch(): Promise<EmbeddedServer> {
  // Another console may be clearing the same folder; that is no reason not to start.
  await removeAbandonedScratch().catch(() => {});
  const folder = await mkdtemp(join(tmpdir(), `${SCRATCH_PREFIX}${process.pid}-`));
  const server = await openEmbedded(folder, { durable: false });
  return {
    ...server,
    async release() {
      await server.release();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
