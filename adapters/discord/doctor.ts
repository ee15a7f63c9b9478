import {
  type APIGatewayBotInfo,
  DiscordAPIError,
  PermissionsBitField,
  type RESTAPIPartialCurrentUserGuild,
  Routes,
} from 'discord.js';
import { counted, inWords } from '../../src/values/words.ts';
import { codeOf, type Finding, fault, sound } from '../finding.ts';
import { createCaller } from './api.ts';

const NEEDED = new PermissionsBitField([
  'ViewChannel',
  'SendMessages',
  'SendMessagesInThreads',
  'EmbedLinks',
  'AttachFiles',
  'ReadMessageHistory',
]);

function checkLogins({ shards, session_start_limit: { remaining, reset_after } }: APIGatewayBotInfo): Finding[] {
  if (remaining > shards) return [];
  const wait = counted(Math.ceil(reset_after / 60_000), 'minute');
  return [
    fault('Today’s logins are used up.', `Find out what keeps restarting the bot. Discord allows more in ${wait}.`),
  ];
}

function checkServers(servers: RESTAPIPartialCurrentUserGuild[]): Finding[] {
  if (servers.length === 0) return [fault('The bot is in no server.', 'Add it to yours, as docs/discord.md says.')];
  const faults = servers.flatMap(({ name, permissions }) => {
    const missing = new PermissionsBitField(BigInt(permissions)).missing(NEEDED);
    const inPlainWords = inWords(missing.map((flag) => flag.replace(/\B[A-Z]/g, ' $&')));
    const remedy = 'Under Server Settings, Roles, grant them to the bot’s role.';
    return missing.length > 0 ? [fault(`In ${name} the bot lacks ${inPlainWords}.`, remedy)] : [];
  });
  return faults.length > 0 ? faults : [sound(`The bot has its permissions in ${counted(servers.length, 'server')}.`)];
}

/** It does not log in to the gateway, which would count against the day's limit. */
export async function checkDiscord(token: string, apiUrl: string | undefined): Promise<Finding[]> {
  const call = createCaller(token, apiUrl);
  try {
    const gateway = await call<APIGatewayBotInfo>('get', Routes.gatewayBot());
    const servers = await call<RESTAPIPartialCurrentUserGuild[]>('get', Routes.userGuilds());
    return [sound('DISCORD_TOKEN works.'), ...checkLogins(gateway), ...checkServers(servers)];
  } catch (error) {
    return [
      error instanceof DiscordAPIError && error.status === 401
        ? fault('Discord refused DISCORD_TOKEN.', 'On the application’s Bot page, reset the token and copy it.')
        : fault(
            `Discord could not be asked (${codeOf(error)}).`,
            'Check the network and DISCORD_API_URL, and try again.',
          ),
    ];
  }
}
