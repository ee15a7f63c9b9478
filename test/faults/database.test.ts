import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { it, vi } from 'vitest';
import { connect as connectDatabase } from '../../db/connect.ts';
import { prepareDataFolder } from '../../db/embedded/account.ts';
import { urlOf } from '../../db/embedded/address.ts';
import { Cluster } from '../../db/embedded/cluster.ts';
import { freshDatabase } from '../support/database.ts';
import { disconnectFrom } from '../support/postgres.ts';
import { startServe } from '../support/serve.ts';
import { failPosts, latch, makeDue, openWorkspaces, texts, until, untilSettled } from './stage.ts';

vi.setConfig({ testTimeout: 180_000 });

const OUT_OF_REACH = 'I cannot reach the database just now. Nothing was changed.';
const readiness = async (bot) => (await fetch(`${bot.url}/readyz`)).status;

async function ownPostgres(atEnd) {
  const folder = await mkdtemp(join(tmpdir(), 'deskhand-faults-'));
  const cluster = await Cluster.in(await prepareDataFolder(folder));
  await cluster.start(false);
  const url = urlOf(cluster.address, 'postgres');
  const database = connectDatabase(url);
  atEnd(async () => {
    await database.close();
    await cluster.stop('immediate');
    await rm(folder, { recursive: true, force: true });
  });
  return { cluster, url, query: async (text, values) => (await database.pool.query(text, values)).rows };
}

/** A way to the test's database that can fall silent: it goes on accepting connections, and passes nothing on. */
async function relayTo(url, atEnd) {
  const { host, port, user, password, database } = new pg.Client(url);
  const relay = { isSilent: false };
  const server = createServer((near) => {
    const far = host.startsWith('/') ? connect(join(host, `.s.PGSQL.${port}`)) : connect(port, host);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('data', (bytes) => relay.isSilent || to.write(bytes));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => void server.close());
  const login = [user, password ?? ''].map(encodeURIComponent).join(':');
  return Object.assign(relay, { url: `postgres://${login}@127.0.0.1:${server.address().port}/${database}` });
}

it.concurrent('rides out a restart of Postgres, with posts in flight', async ({ expect, onTestFinished: atEnd }) => {
  const { cluster, url, query } = await ownPostgres(atEnd);
  const { onBoth, slack, env } = await openWorkspaces(atEnd, ['landed', 'dropped']);
  // The bot cannot read this channel, so only its own memory of the post can prevent a double.
  slack.channels.landed.is_member = false;
  const bot = await startServe({ ...env, DATABASE_URL: url }, { atEnd });
  await onBoth(async (chat) => {
    for (const channel of ['landed', 'dropped'])
      for (const text of ['first', 'second']) await chat.say('Ada', `remind #${channel} in 2 hours "${text}"`);
  });
  const stopped = latch();
  const inFlight = onBoth((chat) =>
    Promise.all([
      failPosts(chat, 'landed', stopped.opened, { accepted: true }),
      failPosts(chat, 'dropped', 'hang', { accepted: true }),
    ]),
  );
  await makeDue(query);
  await inFlight;
  await cluster.stop('immediate');
  stopped.open();

  expect(await readiness(bot)).toBe(503);
  await onBoth(async (chat) => {
    expect((await chat.say('Ada', 'remind #office in 2 hours "refused"')).text).toContain(OUT_OF_REACH);
    expect((await chat.write('Ada', 'reminder list')).text).toContain(OUT_OF_REACH);
  });

  await cluster.start(false);
  await until(async () => expect(await readiness(bot)).toBe(200));
  await onBoth((chat) => chat.say('Ada', 'remind #office in 2 seconds "afterwards"'));
  await untilSettled(query, new Date(Date.now() + 60_000));
  await onBoth((chat) => {
    expect(texts(chat, '#landed')).toEqual(['first', 'second']);
    expect(texts(chat, '#dropped')).toEqual(['first', 'second']);
    expect(texts(chat, '#office')).toEqual(['afterwards']);
  });
  expect(bot.errors.join()).not.toContain(cluster.address.password);

  await cluster.stop('immediate');
  expect(await bot.stop()).toBe(0);
});

it.concurrent('answers while the database hangs, and recovers', async ({ expect, onTestFinished: atEnd }) => {
  const { url, query } = await freshDatabase({ atEnd });
  const relay = await relayTo(url, atEnd);
  const { onBoth, env } = await openWorkspaces(atEnd);
  const bot = await startServe({ ...env, DATABASE_URL: relay.url }, { atEnd });
  await onBoth((chat) => chat.say('Ada', 'remind #office in 2 hours "due meanwhile"'));

  relay.isSilent = true;
  await makeDue(query);
  const [status, answers] = await Promise.all([readiness(bot), onBoth((chat) => chat.say('Ada', 'reminder list'))]);
  expect(status).toBe(503);
  for (const { text } of answers) expect(text).toContain(OUT_OF_REACH);

  // The restart that ends a hang closes whatever connections are left.
  relay.isSilent = false;
  await query(disconnectFrom('current_database()'));
  await untilSettled(query);
  await onBoth((chat) => expect(texts(chat, '#office')).toEqual(['due meanwhile']));
});

it.concurrent('lets a slow query take its time', async ({ expect, onTestFinished: atEnd }) => {
  const { query } = await freshDatabase({ atEnd });
  expect(await query('select 1 as one from pg_sleep(12)')).toEqual([{ one: 1 }]);
});
