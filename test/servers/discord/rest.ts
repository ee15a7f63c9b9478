import { ApplicationFlags, MessageFlags } from 'discord.js';
import { faultInResponse } from './modals.ts';
import { faultIn, faultInCommands } from './payloads.ts';

const EPHEMERAL = 64;
const refuse = (status, code, message) => ({ status, body: { code, message } });

function checked(discord, fault, accept) {
  if (!fault) return { body: accept() };
  discord.violate(fault);
  return refuse(400, 50035, 'Invalid Form Body');
}

function inChannel(discord, id, work) {
  const channel = discord.channels.find((each) => each.id === id);
  return channel ? work(channel) : refuse(404, 10003, 'Unknown Channel');
}

function withMessage(discord, id, work) {
  const message = discord.messages.find((each) => each.id === id);
  return message ? work(message) : refuse(404, 10008, 'Unknown Message');
}

function followUp(discord, token, { body, files }, isOriginal) {
  const interaction = discord.interactions.get(token);
  if (!interaction?.response) return refuse(404, 10015, 'Unknown Webhook');
  const flags = isOriginal ? interaction.response.data?.flags : body.flags;
  const where = { channel_id: interaction.channelId, onlyFor: flags & EPHEMERAL ? interaction.userId : undefined };
  return checked(discord, faultIn(body, files), () => {
    if (isOriginal && interaction.original) return discord.asSent(Object.assign(interaction.original, body, { files }));
    const message = discord.store({ ...body, ...where, files, replyTo: token });
    if (isOriginal) interaction.original = message;
    return discord.asSent(message);
  });
}

/** Discord's routes. Each takes the server, the call, and the parts of the path. */
export const ROUTES = {
  'GET /gateway/bot': (discord) => ({
    body: {
      url: discord.socketUrl,
      shards: 1,
      session_start_limit: { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 16, ...discord.logins },
    },
  }),
  'GET /applications/@me': (discord) => ({
    body: {
      bot_public: discord.isPublic,
      interactions_endpoint_url: discord.interactionsUrl,
      flags: discord.allowsMembersIntent ? ApplicationFlags.GatewayGuildMembersLimited : 0,
    },
  }),
  'GET /users/@me': (discord) => ({ body: discord.bot }),
  'GET /channels/*': (discord, _, id) => inChannel(discord, id, (channel) => ({ body: channel })),
  'GET /applications/*/commands': (discord) => ({ body: discord.commands }),
  'PUT /applications/*/commands': (discord, { body }) =>
    checked(discord, faultInCommands(body), () => {
      discord.commands = body.map((command) => ({
        type: 1,
        description: '',
        ...command,
        id: discord.nextId(),
        version: '1',
      }));
      return discord.commands;
    }),
  'GET /guilds/*': (discord, _, id) => ({ body: discord.guilds.find((guild) => guild.id === id) }),
  'GET /guilds/*/channels': (discord, _, id) => ({ body: discord.channels.filter(({ guild_id }) => guild_id === id) }),
  'GET /guilds/*/members'(discord, { url: { searchParams } }, guildId) {
    if (!discord.allowsMembersIntent) return refuse(403, 50001, 'Missing Access');
    const [limit, after] = [Number(searchParams.get('limit') ?? 1), BigInt(searchParams.get('after') ?? 0)];
    return checked(discord, limit > 1000 && 'the limit is over 1,000', () =>
      discord.members
        .filter(({ guild_id, user }) => guild_id === guildId && BigInt(user.id) > after)
        .sort((one, other) => Number(BigInt(one.user.id) - BigInt(other.user.id)))
        .slice(0, limit),
    );
  },
  'GET /guilds/*/members/*'(discord, _, guildId, userId) {
    const member = discord.members.find((each) => each.guild_id === guildId && each.user.id === userId);
    return member ? { body: member } : refuse(404, 10007, 'Unknown Member');
  },
  'POST /users/@me/channels': (discord, { body }) => ({ body: discord.directChannelOf({ id: body.recipient_id }) }),
  'GET /channels/*/messages': (discord, { url }, id) =>
    inChannel(discord, id, () => ({
      body: discord.messages
        .filter((each) => each.channel_id === id && !each.onlyFor)
        .filter((each) => !url.searchParams.has('before') || BigInt(each.id) < BigInt(url.searchParams.get('before')))
        .slice(-100)
        .reverse()
        .map((message) => discord.asSent(message)),
    })),
  'POST /channels/*/messages': (discord, { body, files }, id) =>
    inChannel(discord, id, (channel) => {
      if (channel.recipients?.[0].refusesDirectMessages) return refuse(403, 50007, 'Cannot send messages to this user');
      const isRepeat = (each) => body.enforce_nonce && each.nonce === body.nonce && discord.remembersNonces;
      return checked(discord, faultIn(body, files), () =>
        discord.asSent(
          discord.messages.find(isRepeat) ??
            discord.store({ ...body, channel_id: id, files, mutesCrowds: discord.mutesCrowdsIn(channel) }),
        ),
      );
    }),
  'PATCH /channels/*/messages/*': (discord, { body, files }, _, id) =>
    withMessage(discord, id, (message) =>
      checked(discord, faultIn(body, files), () => discord.asSent(Object.assign(message, body, { isEdited: true }))),
    ),
  'DELETE /channels/*/messages/*': (discord, _call, _channel, id) =>
    withMessage(
      discord,
      id,
      (message) => discord.messages.splice(discord.messages.indexOf(message), 1) && { status: 204 },
    ),
  'POST /interactions/*/*/callback'(discord, { body }, _, token) {
    const interaction = discord.interactions.get(token);
    if (interaction.response) {
      // With two processes on a shard, both are bound to try.
      if (discord.sockets.size === 1) discord.violate('an interaction was acknowledged twice');
      return refuse(400, 40060, 'Interaction has already been acknowledged.');
    }
    if (performance.now() - interaction.sentAt > discord.acknowledgeWithinMs) {
      discord.violate('an interaction was not acknowledged in time');
      return refuse(404, 10062, 'Unknown interaction');
    }
    const fault = faultInResponse(interaction, body);
    if (fault) return checked(discord, fault);
    interaction.response = body;
    if (body.type === 6) interaction.original = discord.messages.find(({ id }) => id === interaction.messageId);
    return { status: 204 };
  },
  'GET /webhooks/*/*/messages/@original'(discord, _call, _app, token) {
    const { response, original } = discord.interactions.get(token) ?? {};
    if (!response) return refuse(404, 10015, 'Unknown Webhook');
    return { body: original ? discord.asSent(original) : { ...discord.asSent({}), flags: MessageFlags.Loading } };
  },
  'PATCH /webhooks/*/*/messages/@original': (discord, call, _, token) => followUp(discord, token, call, true),
  'POST /webhooks/*/*': (discord, call, _, token) => followUp(discord, token, call, false),
};
