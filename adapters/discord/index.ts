import { once } from 'node:events';
import { Client, Events, GatewayIntentBits, Options, Partials, Status } from 'discord.js';
import { SetupError } from '../../db/setup-error.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { scrub } from '../../src/engine/log.ts';
import { type Adapter, InHand } from '../adapter.ts';
import { createCaller } from './api.ts';
import { discordCourier } from './courier.ts';
import { handleInteraction } from './interactions.ts';
import { handleMessage } from './messages.ts';
import { registerCommands } from './register.ts';

export interface DiscordOptions {
  token: string;
  apiUrl?: string;
}

const FILE_ORIGINS = ['https://cdn.discordapp.com', 'https://media.discordapp.net'];

async function logIn({ token, apiUrl }: DiscordOptions): Promise<Client<true>> {
  const client = new Client({
    intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages, GatewayIntentBits.DirectMessages],
    partials: [Partials.Channel], // Direct messages are dropped without it.
    allowedMentions: { parse: [] },
    makeCache: Options.cacheWithLimits({ ...Options.DefaultMakeCacheSettings, MessageManager: 0 }),
    rest: apiUrl ? { api: apiUrl } : {},
  });
  try {
    await Promise.all([once(client, Events.ClientReady), client.login(token)]);
    return client as Client<true>;
  } catch (error) {
    await client.destroy();
    throw new SetupError(`Could not connect to Discord with DISCORD_TOKEN: ${scrub((error as Error).message)}`);
  }
}

export async function startDiscord(engine: Engine, options: DiscordOptions): Promise<Adapter> {
  const { log } = engine;
  const client = await logIn(options);
  const call = createCaller(options.token, options.apiUrl);
  const courier = discordCourier(call, client.user.id);
  const fileOrigins = options.apiUrl ? [new URL(options.apiUrl).origin] : FILE_ORIGINS;
  const connection = { engine, client, call, courier, fileOrigins };

  const inHand = new InHand((error) => log.error({ error }, 'A Discord event went unanswered'));
  client.on(Events.InteractionCreate, (interaction) => inHand.track(handleInteraction(connection, interaction)));
  client.on(Events.MessageCreate, (message) => inHand.track(handleMessage(connection, message)));
  client.on(Events.Error, (error) => log.error({ error }, 'The Discord connection reported an error'));
  // Messages and mentions work without it, so it is no reason not to start.
  await registerCommands(client).catch((error) => log.error({ error }, 'The /desk command could not be registered'));

  return {
    courier,
    isReady: () => client.ws.shards.every((shard) => shard.status === Status.Ready),
    async stop() {
      client.removeAllListeners(Events.InteractionCreate).removeAllListeners(Events.MessageCreate);
      await inHand.finished();
      await client.destroy();
    },
  };
}
