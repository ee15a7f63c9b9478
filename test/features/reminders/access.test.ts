import { PermissionFlagsBits } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { runBot } from '../../support/bot.ts';
import { openOffice } from '../../support/office.ts';
import { discordWorkspace, slackWorkspace } from '../../support/workspaces.ts';

async function officeWithReminders() {
  const office = await openOffice();
  const [ben, cleo, mia] = [await office.hire('Ben'), await office.hire('Cleo'), await office.hire('Mia')];
  await ben('remind me in 2 hours "dentist"');
  await ben('remind @Cleo in 2 hours "audit"');
  await ben('remind #office in 2 hours "drill"');
  return { ...office, ben, cleo, mia };
}

describe('who may', () => {
  it('see: the author, the recipient, and for channels whoever manages reminders', async () => {
    const { ada, ben, cleo, mia } = await officeWithReminders();
    expect((await ben('reminder list')).all('text')).toEqual(['dentist', 'audit', 'drill']);
    expect((await cleo('reminder list')).all('text')).toEqual(['audit']);
    expect((await ada('reminder list')).all('text')).toEqual(['drill']);
    expect((await mia('reminder list')).data.total).toBe(0);
    for (const verb of ['show', 'done', 'pause', 'delete']) await ada.refused(`reminder ${verb} R1`, 'not_found');
    expect((await ada('reminder find dentist')).data.total).toBe(0);
    expect((await ada('audit')).text).not.toContain('dentist');
  });

  it('change: a recipient can stop a reminder but not reword it', async () => {
    const { ada, cleo } = await officeWithReminders();
    await cleo.refused('reminder edit R2 text:A raise for Cleo', 'denied');
    await cleo('reminder pause R2');
    await cleo('reminder delete R2');
    await ada('reminder edit R3 when:tomorrow at 10:00');
    await ada.refused('reminder edit R3 person:Mia', 'denied');
  });
});

describe('limits', () => {
  it('holds a person on a platform to 120 commands a minute', async () => {
    const { engine, clock } = await openOffice();
    const place = { platform: 'slack', id: 'T1', name: 'Acme' };
    const codeFor = async (id) =>
      (
        await engine.handle({
          place,
          speaker: { platform: 'slack', id, name: id, standing: 'member' },
          text: 'when in 2 hours',
        })
      ).code;
    for (let count = 0; count < 120; count++) expect(await codeFor('U1')).toBeUndefined();
    expect(await codeFor('U1')).toBe('limit');
    expect(await codeFor('U2')).toBeUndefined();
    clock.set(new Date('2027-01-04T08:01:01Z'));
    expect(await codeFor('U1')).toBeUndefined();
  });
});

const { SendMessages, ViewChannel } = PermissionFlagsBits;

describe.each([
  [
    'Slack',
    slackWorkspace,
    () => ({
      archived: [{ is_archived: true }, 'it is archived'],
      secret: [{ is_private: true }, 'one of us is not in it'],
      news: [{ properties: { posting_restricted_to: { type: ['admin'] } } }, 'posting there is restricted'],
    }),
  ],
  [
    'Discord',
    discordWorkspace,
    ({ users }) => ({
      botless: [{ denies: [['bot', SendMessages]] }, 'I need View Channel'],
      secret: [{ denies: [[users.Ben, ViewChannel]] }, 'that you can see'],
      news: [{ denies: [[users.Ben, SendMessages]] }, 'you may not post there'],
    }),
  ],
])('on %s', (_, open, closedChannels) => {
  it('refuses a channel where the bot or the author cannot post', async () => {
    const chat = await open();
    const closed = Object.entries(closedChannels(chat));
    for (const [name, [traits]] of closed) chat.channels[name] = chat.server.addChannel(name, traits);
    const { query } = await runBot(chat);
    await chat.say('Ben', 'remind me in 2 hours to call');
    for (const [name, [, reason]] of closed) {
      expect((await chat.say('Ben', `remind #${name} in 2 hours "Hello"`)).text).toContain(reason);
      expect((await chat.say('Ben', `reminder edit R1 channel:#${name}`)).text).toContain(reason);
    }
    expect(await query('select channel from reminders')).toEqual([{ channel: null }]);
  });

  it('notifies everyone only if whoever wrote the words may, and its author still does', async () => {
    const chat = await open();
    const { setClock } = await runBot(chat);
    for (const name of ['Cleo', 'Mia']) await chat.say('Ada', `access grant @${name} reminders.mention-all`);
    expect((await chat.say('Ben', 'remind #office in 2 hours "@here one"')).text).toContain('stays plain text');
    for (const name of ['Cleo', 'Mia']) await chat.say(name, 'remind #office in 2 hours "@here two"');
    await chat.say('Ada', 'access revoke @Mia reminders.mention-all');
    await chat.say('Ada', 'access grant @Ben reminders.manage');
    await chat.say('Ada', 'remind #office in 2 hours "Three"');
    await chat.say('Ben', 'reminder edit R4 text:@here three');
    setClock('2027-01-04T10:00:00Z');
    await expect.poll(() => chat.messages('#office').map(({ live }) => live)).toEqual([[], ['@here'], [], []]);
  });
});
