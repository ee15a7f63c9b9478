import { DISCORD_TOKEN, DiscordServer } from '../../servers/discord/server.ts';
import { SLACK_SECRETS, SlackServer } from '../../servers/slack/server.ts';
import { STAFF } from './everyday.js';
import { addUsers, slackVariables } from './serve.js';

/** Both test servers, and the variables that connect a process to them over sockets. */
export async function bothPlatforms() {
  const [slack, discord] = await Promise.all([new SlackServer().listen(), new DiscordServer().listen()]);
  const variables = {
    ...slackVariables(slack),
    SLACK_APP_TOKEN: SLACK_SECRETS.appToken,
    DISCORD_TOKEN,
    DISCORD_API_URL: `${discord.url}/api`,
  };
  const [staff, channel] = [addUsers(slack, STAFF), slack.addChannel('general')];
  const [owner, room] = [discord.addUser('Olga', { isOwner: true }), discord.addChannel('general')];
  return {
    variables,
    sayOnSlack: (index, text) => slack.command(staff[index % STAFF], text, channel.id).deliver(),
    answers: () => slack.messages.length + discord.messages.length,
    sayOnDiscord: (text) => discord.command(owner, text, room).deliver(),
    close() {
      slack.close();
      discord.close();
    },
  };
}
