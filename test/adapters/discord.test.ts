import { expect, it } from 'vitest';
import { runBot } from '../support/bot.ts';
import { PNG } from '../support/office.ts';
import { discordWorkspace } from '../support/workspaces.ts';

async function start(arrange = () => {}) {
  const discord = await discordWorkspace();
  arrange(discord);
  return { discord, ...(await runBot(discord, { letsEveryoneIn: false })) };
}

it('keeps newcomers waiting until an admin lets them in, or they hold the staff role', async () => {
  const { discord } = await start(({ server, users }) => {
    users.Stranger = server.addUser('Stranger');
  });
  await discord.say('Ada', 'help');
  expect((await discord.say('Stranger', 'people')).text).toContain('not been let in');
  await expect.poll(() => discord.messages('@Ada')).toHaveLength(1);
  await discord.press('Ada', 'Let in');
  expect((await discord.say('Stranger', 'people')).text).toContain('2 people');

  await discord.say('Ada', 'settings set staff-role staff');
  expect((await discord.say('Ben', 'people')).text).toContain('3 people');
});

it('makes someone who manages the server its admin while it has none', async () => {
  const { discord } = await start(({ server, users, roles }) => {
    users.Boss = server.addUser('Boss', { roles: [roles.boss] });
  });
  expect((await discord.say('Boss', 'access show')).text).toContain('member, admin');
});

it('answers a mention privately unless the answer is public, and ignores other talk', async () => {
  const { discord } = await start();
  await discord.server
    .message(discord.users.Ada, 'person add name:Overheard', { channel: discord.channels.general })
    .deliver();
  const answer = await discord.answerTo(
    discord.mention('Ada', 'person edit me address:Secret Lane'),
    discord.isFor('@Ada'),
  );
  expect(answer.text).toContain('Secret Lane');
  await expect.poll(() => discord.messages('#general')).toHaveLength(1);
  await discord.answerTo(discord.mention('Ada', 'when tomorrow at 9am'), discord.isFor('#general'));

  discord.users.Ada.refusesDirectMessages = true;
  await discord.answerTo(discord.mention('Ada', 'whoami'), discord.isFor('#general'));
  expect(discord.messages('#general').map(({ text }) => text)).toEqual([
    'I have answered you by direct message.',
    'Once: 2027-01-05T09:00:00.000Z',
    expect.stringContaining('cannot send you direct messages'),
  ]);
  expect((await discord.say('Ada', 'people')).text).toContain('1 person');
});

it('keeps each server an office of its own, and knows whose a direct message is', async () => {
  let otherChannel;
  const { discord } = await start(({ server, users }) => {
    const guild = server.addGuild('Other');
    otherChannel = server.addChannel('lobby', { guild });
    users.Zed = server.addUser('Zed', { guild, isOwner: true });
    server.join(users.Ada, { guild });
  });
  expect((await discord.write('Ada', 'help')).text).toContain('cannot tell which office');
  await discord.say('Ada', 'person add name:Acme Only');
  expect((await discord.write('Ada', 'people')).text).toContain('Acme Only');
  expect((await discord.write('Zed', 'people')).text).not.toContain('Acme Only');
  expect((await discord.write('Ada', `remind <#${otherChannel.id}> in 1 hour "Hi"`)).text).toContain(
    'not a channel of this server',
  );

  discord.server.members = discord.server.members.filter(({ user }) => user !== discord.users.Zed);
  expect((await discord.write('Zed', 'people')).text).toContain('cannot tell which office');
});

it('takes a file with /desk', async () => {
  const { discord } = await start();
  await discord.answerTo(discord.command('Ada', 'person photo me', [PNG]), () => true);
  expect((await discord.say('Ada', 'person show me')).files).toEqual([{ name: 'P1.png', content: PNG.content }]);
});

it('registers its commands even if it cannot read those that are there', async () => {
  const { discord } = await start(({ server }) => void server.fail(/^GET .*commands/, 500, { times: 10 }));
  expect(discord.server.commands.map(({ name }) => name)).toContain('desk');
});

it('registers its commands only when they differ', async () => {
  const { discord } = await start();
  await runBot(discord, { letsEveryoneIn: false });
  expect(discord.server.calls.filter(({ name }) => /^PUT .*commands/.test(name))).toHaveLength(1);
});
