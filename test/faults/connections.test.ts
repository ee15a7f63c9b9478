import { it, vi } from 'vitest';
import { startWorkers } from '../../src/delivery/workers.ts';
import { runBot } from '../support/bot.ts';
import { freshEngine } from '../support/engine.ts';
import { untilBlocked } from '../support/office.ts';
import { disconnectFrom } from '../support/postgres.ts';
import { discordWorkspace, slackWorkspace } from '../support/workspaces.ts';
import { forFaults, until } from './stage.ts';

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

it.concurrent('lets no apology take the place of another process’s answer', async ({
  expect,
  onTestFinished: atEnd,
}) => {
  const discord = forFaults(await discordWorkspace({ atEnd }), []);
  const { server } = discord;
  const { takeLog } = await runBot(discord, { atEnd });
  /** The bot cannot tell whether it has won the command, and then fails to run it. Another process has won. */
  async function contest(original) {
    void server.fail(/callback/, 'drop');
    void server.fail(/GET .*\/members\//, { status: 403, body: { code: 50001, message: 'Missing Access' } });
    const looked = server.fail(/GET .*@original/, { lateByMs: 1 });
    const interaction = await discord.command('Ada', 'person show @Ben').deliver();
    Object.assign(interaction, { response: { type: 5 }, original });
    await Promise.race([looked, until(() => expect(interaction.original?.content).toContain('Sorry'))]);
    return interaction;
  }
  const answered = await contest({ content: 'Done.' });
  const unanswered = await contest(undefined);
  await until(() => expect(unanswered.original?.content).toContain('I cannot tell whether your command took effect'));
  expect(answered.original.content).toBe('Done.');
  expect(takeLog()).toHaveLength(2);
  // The other process has no connection here.
  expect(server.violations.splice(0)).toEqual(Array(2).fill('an interaction was acknowledged twice'));
});
