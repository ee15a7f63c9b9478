import assert from 'node:assert/strict';
import { DigitalDiscord } from 'discord-digital-twin';
import { until } from './until.js';

const userId = '100000000000000001';
const channelId = '100000000000000002';
const TEXT_CHANNEL = 0;
const STRING_OPTION = 3;

export async function startDiscord(atEnd) {
  const twin = new DigitalDiscord({
    guild: { ownerId: userId },
    users: [{ id: userId, username: 'Ada' }],
    channels: [{ id: channelId, name: 'general', type: TEXT_CHANNEL }],
  });
  await twin.start();
  atEnd(() => twin.stop());

  const messages = () => twin.channel(channelId).getMessages();
  const shown = ({ content, embeds }) => JSON.stringify({ content, embeds });
  // The twin files private answers among the channel's messages, where they must not pass for the reminder.
  const answerIds = new Set();

  return {
    name: 'Discord',
    channel: `<#${channelId}>`,
    env: { DISCORD_TOKEN: twin.botToken, DISCORD_API_URL: twin.restUrl },
    async command(text) {
      const registered = await twin.prisma.applicationCommand.findFirst({ where: { name: 'desk' } });
      assert.ok(registered, '/desk was not registered');
      const options = [{ name: JSON.parse(registered.options)[0].name, type: STRING_OPTION, value: text }];
      const { id } = await twin.simulateSlashCommand({ channelId, userId, name: 'desk', options });
      const answer = await until(`Discord's answer to ${text}`, async () => {
        const { messageId } = await twin.channel(channelId).getInteractionResponse(id);
        return (await messages()).find((each) => each.id === messageId && (each.content || each.embeds.length > 0));
      });
      answerIds.add(answer.id);
      return shown(answer);
    },
    channelMessages: async () => (await messages()).filter(({ id }) => !answerIds.has(id)).map(shown),
  };
}
