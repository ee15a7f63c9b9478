import { describe, it, vi } from 'vitest';
import { send, updateCard } from '../../src/engine/index.ts';
import { reply, say } from '../../src/engine/reply/reply.ts';
import { runBot } from '../support/bot.ts';
import { discordWorkspace, slackWorkspace } from '../support/workspaces.ts';
import {
  failPosts,
  forFaults,
  inOfficeOf,
  LONG_TEXT,
  latch,
  postsTo,
  texts,
  until,
  untilSettled,
  wordsIn,
} from './stage.ts';

vi.setConfig({ testTimeout: 180_000 });

const TEN = new Date('2027-01-04T10:00:00Z');

describe.concurrent.each([
  ['Slack', slackWorkspace],
  ['Discord', discordWorkspace],
])('%s', (_, open) => {
  async function stage(atEnd, channelNames = []) {
    const chat = forFaults(await open({ atEnd }), channelNames);
    const bot = await runBot(chat, { atEnd });
    return {
      ...bot,
      chat,
      post: (name, text, marks) =>
        inOfficeOf(bot.engine, chat, name, (scope, to) => send(scope, { to, message: reply(say`${text}`), ...marks })),
      async runUntil(instant) {
        bot.setClock(instant);
        await untilSettled(bot.query, new Date(instant));
      },
    };
  }

  it('delivers once and in order through every kind of failure', async ({ expect, onTestFinished }) => {
    const faults = {
      limited: [429, { retryAfter: 2 }],
      refused: [500, { times: 2 }],
      accepted: [500, { accepted: true }],
      cut: ['drop', {}],
      dropped: ['drop', { accepted: true }],
      halved: ['cut', { accepted: true }],
      // The message before it has the same words, and must not be taken for it.
      twin: [500, { skip: 1 }],
    };
    const { chat, post, runUntil } = await stage(onTestFinished, Object.keys(faults));
    for (const [name, [how, options]] of Object.entries(faults)) {
      failPosts(chat, name, how, options);
      for (const text of ['again', 'again', 'last']) await post(name, text);
    }
    await runUntil(TEN);

    for (const name of Object.keys(faults)) expect(texts(chat, `#${name}`), name).toEqual(['again', 'again', 'last']);
    const [turnedAway, next] = postsTo(chat, 'limited');
    expect(next.at - turnedAway.at).toBeGreaterThanOrEqual(2_000);
  });

  it('goes on with a long message from where it was interrupted', async ({ expect, onTestFinished }) => {
    const faults = { limited: [429, {}], refused: [500, {}], dropped: ['drop', { accepted: true }] };
    const { chat, post, runUntil } = await stage(onTestFinished, Object.keys(faults));
    for (const [name, [how, options]] of Object.entries(faults)) {
      failPosts(chat, name, how, { skip: 1, ...options });
      await post(name, LONG_TEXT);
    }
    await runUntil(TEN);
    for (const name of Object.keys(faults)) {
      expect(chat.messages(`#${name}`).length).toBeGreaterThan(2);
      expect(wordsIn(chat, `#${name}`), name).toBe(5_000);
    }
  });

  it('finds a post that later messages have buried', async ({ expect, onTestFinished }) => {
    const { chat, post, runUntil } = await stage(onTestFinished);
    const struck = failPosts(chat, 'office', 'drop', { accepted: true });
    await post('office', 'buried');
    await struck;
    const [original] = chat.server.messages.slice(-1);
    const { channel, channel_id } = original;
    for (let count = 0; count < 150; count++) chat.server.store({ channel, channel_id, text: 'chatter' });
    await runUntil(TEN);
    expect(postsTo(chat, 'office')).toHaveLength(1);
  });

  it('edits a card whose first send is in flight', async ({ expect, onTestFinished }) => {
    const { chat, engine, post, runUntil } = await stage(onTestFinished);
    const answer = latch();
    const struck = failPosts(chat, 'office', answer.opened);
    await post('office', 'Pending', { card: 'request' });
    await struck;
    for (const text of [LONG_TEXT, 'Approved'])
      await inOfficeOf(engine, chat, 'office', (scope) => updateCard(scope, 'request', reply(say`${text}`)));
    answer.open();
    await runUntil(TEN);
    expect(texts(chat, '#office')).toEqual(['Approved']);
  });

  it('lets no channel wait for another', async ({ expect, onTestFinished }) => {
    const { chat, engine, post } = await stage(onTestFinished, ['stuck', 'limited']);
    const struck = Promise.all([
      failPosts(chat, 'stuck', 'hang'),
      failPosts(chat, 'limited', 429, { retryAfter: 600 }),
    ]);
    for (const name of ['limited', 'stuck']) {
      await inOfficeOf(engine, chat, name, async (scope, to) => {
        for (let count = 0; count < 20; count++) await send(scope, { to, message: reply(say`backlog`) });
      });
    }
    await struck;
    await post('office', 'unhindered');
    await until(() => expect(texts(chat, '#office')).toEqual(['unhindered']));
    expect(postsTo(chat, 'limited')).toHaveLength(1);

    // A post that is never answered is given up and tried again.
    await until(() => expect(texts(chat, '#stuck')).toHaveLength(20));
    const [, secondTry] = postsTo(chat, 'stuck');
    expect(postsTo(chat, 'office')[0].at).toBeLessThan(secondTry.at);
  });

  it('keeps a reminder that is deleted and restored while its fate is unclear', async ({ expect, onTestFinished }) => {
    const { chat, query, setClock, runUntil } = await stage(onTestFinished);
    await chat.say('Ada', 'remind #office in 2 hours "Fire drill"');
    failPosts(chat, 'office', 500);
    failPosts(chat, 'office', 429, { retryAfter: 600 });
    setClock(TEN);
    await until(async () =>
      expect(await query(`select from outbox where state = 'queued' and attempts = 2`)).toHaveLength(1),
    );
    await chat.say('Ada', 'reminder delete R1');
    expect(await query('select state from outbox')).toEqual([{ state: 'cancelled' }]);
    await query('update outbox set not_before = null');
    await chat.say('Ada', 'undo');
    await runUntil(TEN);
    expect(texts(chat, '#office')).toEqual(['Fire drill']);
  });

  it('tells the author of a deleted channel, and keeps the series', async ({ expect, onTestFinished }) => {
    const { chat, runUntil } = await stage(onTestFinished);
    await chat.say('Ben', 'remind #office every day at 9am "Stand-up"');
    const { channels } = chat.server;
    const [removed] = channels.splice(channels.indexOf(chat.channels.office), 1);
    await runUntil('2027-01-04T09:00:00Z');
    expect(texts(chat, '@Ben')).toEqual([
      expect.stringMatching(/Not delivered.*Stand-up.*#office: the channel is gone/),
    ]);

    channels.push(removed);
    await runUntil('2027-01-05T09:00:00Z');
    expect(texts(chat, '#office')).toEqual(['Stand-up']);
  });

  it('tells the author of refused direct messages, even their own', async ({ expect, onTestFinished }) => {
    const { chat, runUntil } = await stage(onTestFinished);
    await chat.say('Ada', 'remind @Ben in 2 hours about the audit');
    await chat.say('Ben', 'remind me in 2 hours to renew the lease');
    if (chat.platform === 'discord') chat.users.Ben.refusesDirectMessages = true;
    else chat.users.Ben.deleted = true;
    await runUntil(TEN);
    expect(texts(chat, '@Ada')).toEqual([
      expect.stringMatching(/Not delivered.*the audit.*@Ben: .*(turned off|deactivated)/),
    ]);
    expect(texts(chat, '@Ben')).toEqual([]);

    chat.users.Ben.deleted = false;
    expect((await chat.say('Ben', 'whoami')).text).toMatch(/Not delivered.*renew the lease/);
    expect((await chat.say('Ben', 'whoami')).text).not.toContain('Not delivered');
  });

  it('answers once when the answer meets a fault', async ({ expect, onTestFinished }) => {
    const { chat, query } = await stage(onTestFinished);
    const struck = chat.server.fail(chat.posting, 'drop', { accepted: true });
    await chat.write('Ben', 'remind me in 2 hours to renew the lease');
    await struck;
    await until(() => expect(chat.server.calls.at(-1).name).toMatch(/GET .*messages|conversations\.history/));

    chat.server.fail(/\/respond\/|@original/, 'hang');
    await chat.command('Cleo', 'remind me in 2 hours to water the plants').deliver();
    await until(() => expect(chat.server.seen().filter(({ text }) => text.includes('plants'))).toHaveLength(1));
    expect(chat.messages('@Ben')).toHaveLength(1);
    expect(await query('select from reminders')).toHaveLength(2);
  });
});
