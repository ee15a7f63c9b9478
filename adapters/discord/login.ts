import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIGatewayBotInfo,
  Client,
  DefaultRestOptions,
  Events,
  GatewayIntentBits,
  Options,
  Partials,
  type RESTOptions,
  Routes,
} from 'discord.js';
import { SetupError } from '../../db/setup-error.ts';
import { type Log, scrub } from '../../src/engine/host/log.ts';

export interface LoginOptions {
  token: string;
  apiUrl?: string;
  /** Across all processes. By default, as many as Discord recommends. */
  shardCount?: number;
  /** Those that this process runs. By default, all. */
  shardIds?: number[];
  /** It is privileged: Discord refuses the login unless the application has it turned on. */
  hasMembersIntent?: boolean;
  /** Ends a wait to log in. */
  signal?: AbortSignal;
}

export const INTENT_IS_OFF = 'DISCORD_MEMBERS_INTENT is set, but the application does not have that intent.';
export const INTENT_REMEDY = 'On the application’s Bot page, turn on Server Members Intent, or unset the variable.';

const TRIES = 5;
const FIRST_RETRY_MS = 1_000;
const SLOWS_DOWN_AT = 0.9;

/**
 * Discord resets the token of a bot that logs in too often in a day. Its own count tells of a crash loop,
 * which no process can remember: once a tenth is spent, the rest are spread over what is left of the day.
 */
export function loginDelayMs(
  { total, remaining, reset_after }: APIGatewayBotInfo['session_start_limit'],
  shards: number,
): number {
  if (remaining <= shards) return reset_after;
  return remaining > total * SLOWS_DOWN_AT ? 0 : Math.ceil((reset_after * shards) / remaining);
}

/** The SDK tries a call again after a reset connection, but not after a closed one. This client posts nothing. */
const makeRequest: RESTOptions['makeRequest'] = (url, init) =>
  DefaultRestOptions.makeRequest(url, init).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'UND_ERR_SOCKET' ? Object.assign(error, { code: 'ECONNRESET' }) : error;
  });

async function tryLogIn(
  { token, apiUrl, shardCount, shardIds, hasMembersIntent, signal }: LoginOptions,
  log: Log,
): Promise<Client<true>> {
  const client = new Client({
    intents: [
      GatewayIntentBits.Guilds,
      GatewayIntentBits.GuildMessages,
      GatewayIntentBits.DirectMessages,
      ...(hasMembersIntent ? [GatewayIntentBits.GuildMembers] : []),
    ],
    // Without these, direct messages and the leaving of uncached members are dropped.
    partials: [Partials.Channel, Partials.GuildMember, Partials.User],
    allowedMentions: { parse: [] },
    makeCache: Options.cacheWithLimits({ ...Options.DefaultMakeCacheSettings, MessageManager: 0 }),
    rest: { ...(apiUrl && { api: apiUrl }), makeRequest },
    ...(shardCount ? { shardCount, shards: shardIds ?? [...Array(shardCount).keys()] } : { shards: 'auto' }),
  });
  try {
    const gateway = (await client.rest.setToken(token).get(Routes.gatewayBot())) as APIGatewayBotInfo;
    const delayMs = loginDelayMs(gateway.session_start_limit, shardIds?.length ?? shardCount ?? gateway.shards);
    if (delayMs > 0) {
      log.warn(
        { seconds: Math.ceil(delayMs / 1000) },
        'The bot has logged in to Discord often today, so it waits first',
      );
      await sleep(delayMs, undefined, { signal });
    }
    await Promise.all([once(client, Events.ClientReady), client.login(token)]);
    return client as Client<true>;
  } catch (error) {
    await client.destroy();
    throw error;
  }
}

/** An outage or a broken connection, as against a refusal of the token or the shards. */
function mayPass(error: unknown): boolean {
  const { status = 0, code, name } = error as { status?: number; code?: unknown; name?: string };
  return status >= 500 || name === 'AbortError' || /^(E[A-Z_]+|UND_ERR_\w+)$/.test(String(code));
}

export async function logIn(options: LoginOptions, log: Log): Promise<Client<true>> {
  const { signal } = options;
  for (let tries = 1; ; tries++) {
    try {
      return await tryLogIn(options, log);
    } catch (error) {
      if (/disallowed intents/i.test((error as Error).message))
        throw new SetupError(`${INTENT_IS_OFF} ${INTENT_REMEDY}`);
      if (tries === TRIES || signal?.aborted || !mayPass(error))
        throw new SetupError(`Could not connect to Discord with DISCORD_TOKEN: ${scrub((error as Error).message)}`);
      log.warn({ error, tries }, 'Could not connect to Discord; trying again');
      await sleep(FIRST_RETRY_MS * 2 ** (tries - 1), undefined, { signal }).catch(() => {});
    }
  }
}
