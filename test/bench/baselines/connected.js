// Both SDKs, connected and doing nothing.
import { once } from 'node:events';
import { App, SocketModeReceiver } from '@slack/bolt';
import { Client, Events, GatewayIntentBits } from 'discord.js';

const { SLACK_BOT_TOKEN, SLACK_APP_TOKEN, SLACK_API_URL, DISCORD_TOKEN, DISCORD_API_URL } = process.env;
const clientOptions = () => ({ slackApiUrl: SLACK_API_URL });
const receiver = new SocketModeReceiver({
  appToken: SLACK_APP_TOKEN,
  logLevel: 'error',
  installerOptions: { clientOptions: clientOptions() },
});
await new App({ token: SLACK_BOT_TOKEN, receiver, clientOptions: clientOptions() }).start();

const client = new Client({ intents: [GatewayIntentBits.Guilds], rest: { api: DISCORD_API_URL } });
await Promise.all([once(client, Events.ClientReady), client.login(DISCORD_TOKEN)]);
console.error(JSON.stringify({ msg: 'The baseline is ready' }));
