import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serverAccount } from '../../db/embedded/account.ts';
import { openEmbedded } from '../../db/embedded/server.ts';
import { migrate } from '../../db/migrate.ts';
import { migrations } from '../../db/migrations/index.ts';
import { freshDatabase } from '../support/database.ts';
import { administer } from '../support/postgres.ts';
import { repliesIn, runDeskhand, startDeskhand } from '../support/serve.ts';

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-test-'));
  chmodSync(folder, 0o755);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

it('adopts a killed process’s server, keeps the sample apart across runs, and stops with its last user', async () => {
  const env = { DESKHAND_DATA: scratchFolder() };
  const isRunning = () => existsSync(join(env.DESKHAND_DATA, 'postgres', 'postmaster.pid'));
  const chat = async (words, input) => repliesIn((await runDeskhand([...words, '--json'], { env, input })).output);
  const { child, stop } = startDeskhand(['chat', '--as', 'Ada', '--json'], env);
  child.stdin.write('person add name:Real Person\n');
  await once(child.stdout, 'data');
  await stop('SIGKILL');

  const server = await openEmbedded(env.DESKHAND_DATA);
  try {
    const facts = `select name, current_setting('listen_addresses') as tcp, current_setting('fsync') as fsync from people where id = 2`;
    expect(await administer(await server.database('deskhand'), facts)).toEqual([
      { name: 'Real Person', tcp: '', fsync: 'on' },
    ]);
    expect(await chat(['start'], 'person find Real Person\nperson find Lindqvist\nundo\n')).toMatchObject([
      { data: { total: 0 } },
      { data: { total: 1 } },
      { code: 'not_found' },
    ]);
    expect(isRunning()).toBe(true);
  } finally {
    await server.release();
  }
  expect(isRunning()).toBe(false);

  expect(await chat(['chat', '--as', 'Ada'], 'people\nundo\n:clock 2030-01-01T00:00:00Z\n')).toMatchObject([
    { data: { total: 2 } },
    { ok: true },
    { code: 'invalid' },
  ]);
  expect(isRunning()).toBe(false);
});

it.runIf(process.platform === 'linux')('starts when its old process id has gone to another program', async () => {
  const folder = scratchFolder();
  const first = await openEmbedded(folder, { durable: false });
  const socketLock = readdirSync(join(folder, 'socket')).find((name) => name.endsWith('.lock'));
  const paths = [join(folder, 'postgres', 'postmaster.pid'), join(folder, 'socket', socketLock)];
  const locks = paths.map((path) => readFileSync(path, 'utf8'));
  await first.release();

  const stranger = spawn('sleep', ['60'], { ...serverAccount });
  onTestFinished(() => void stranger.kill());
  for (const [index, path] of paths.entries()) writeFileSync(path, locks[index].replace(/^\d+/, String(stranger.pid)));
  const second = await openEmbedded(folder, { durable: false });
  await expect(second.database('deskhand').finally(second.release)).resolves.toContain('deskhand');
  expect(stranger.signalCode).toBeNull();
});

it('falls back to loopback with a password where a socket’s path would be too long', async () => {
  const server = await openEmbedded(join(scratchFolder(), `it's ${'long '.repeat(20)}`), { durable: false });
  try {
    const url = await server.database('postgres');
    expect(await administer(url, 'show listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
    await expect(administer(url.replace(/:\w+@/, ':wrong@'), 'select')).rejects.toThrow(/password/);
  } finally {
    await server.release();
  }
});

it.runIf(process.getuid?.() === 0)('says so when root picks a folder that Postgres cannot reach', async () => {
  const closed = scratchFolder();
  chmodSync(closed, 0o700);
  await expect(openEmbedded(join(closed, 'data'))).rejects.toThrow(/closed to other users. Set DESKHAND_DATA/);
});

it('migrates once however many processes start, and refuses a newer database', async () => {
  const { database, query } = await freshDatabase({ template: null });
  const applied = await Promise.all([migrate(database), migrate(database), migrate(database)]);
  expect(applied.flat()).toEqual(Object.keys(migrations));
  await query(`insert into kysely_migration values ('9999-future', '2099-01-01T00:00:00Z')`);
  await expect(migrate(database)).rejects.toThrow(/newer Deskhand/);
});
