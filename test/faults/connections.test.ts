import { it, vi } from 'vitest';
import { startWorkers } from '../../src/delivery/workers.ts';
import { runBot } from '../support/bot.ts';
import { freshEngine } from '../support/engine.ts';
import { untilBlocked } from '../support/office.ts';
import { disconnectFrom } from '../support/postgres.ts';
import { discordWorkspace, slackWorkspace } from '../support/workspaces.ts';
import { forFaults } from './stage.ts';

vi.setConfig({ testTimeout: 180_000 });

it('delivers, though Postgres went away just as the workers were starting', async ({ expect }) => {
  const { engine, query } = await freshEngine();
  const posted = [];
  const mailbox = { id: 'C1', post: async (part) => String(posted.push(part)) };
  const transport = { platform: 'slack', render: () => ['Fire drill'], open: async () => mailbox };

  const gate = await engine.database.pool.connect();
  await gate.query('begin; lock table graphile_worker._private_tasks in share mode');
  const workers = startWorkers(engine, [transport]);
  try {
    await untilBlocked(query, 1);
    await query(`${disconnectFrom('current_database()')} and wait_event_type = 'Lock'`);
    await gate.query('commit');
    await gate.query(`
      insert into offices (name, created_at) values ('Office', now());
      insert into outbox (office_id, key, platform, destination, lane, message, queued_at)
      values (1, 'key', 'slack', '{}', 'lane', '{}', now())`);
    await expect.poll(() => posted, { timeout: 30_000 }).toEqual(['Fire drill']);
  } finally {
    gate.release(true);
    await workers.stop();
  }
});

it.concurrent('connects to Slack through passing failures', async ({ expect, onTestFinished: atEnd }) => {
  const slack = forFaults(await slackWorkspace({ atEnd }), []);
  for (const call of [/auth\.test/, /connections\.open/])
    for (const how of [500, 'drop']) void slack.server.fail(call, how);
  await runBot(slack, { atEnd, letsEveryoneIn: false });
  expect((await slack.say('Ada', 'whoami')).text).toContain('admin');
});

it.concurrent('asks Discord again when a look-up loses its connection', async ({ expect, onTestFinished: atEnd }) => {
  const discord = forFaults(await discordWorkspace({ atEnd }), []);
  await runBot(discord, { atEnd });
  const struck = discord.server.fail(/GET .*\/members\//, 'drop');
  expect((await discord.write('Ada', 'whoami')).text).toContain('admin');
  await struck;
});
