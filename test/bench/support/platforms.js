import { DISCORD_TOKEN, DiscordServer } from '../../servers/discord/server.ts';
import { SLACK_SECRETS } from '../../servers/slack/server.ts';
import { BusySlack } from './everyday.js';
import { slackVariables } from './serve.js';

/** Both test servers, and the variables that connect a process to them over sockets. */
export async function bothPlatforms() {
  const [slack, discord] = await Promise.all([new BusySlack().listen(), new DiscordServer().listen()]);
  const variables = {
    ...slackVariables(slack),
    SLACK_APP_TOKEN: SLACK_SECRETS.appToken,
    DISCORD_TOKEN,
    DISCORD_API_URL: `${discord.url}/api`,
  };
  const [owner, room] = [discord.addUser('Olga', { isOwner: true }), discord.addChannel('general')];
  return {
    slack,
    variables,
    sayOnDiscord: (text) => discord.command(owner, text, room).deliver(),
    close() {
      slack.close();
      discord.close();
    },
  };
}
