import { GatewayIntentBits, PermissionFlagsBits } from 'discord.js';
import { LoopbackServer } from '../loopback.ts';
import { submitted } from './modals.ts';
import { read } from './payloads.ts';
import { ROUTES } from './rest.ts';

export const DISCORD_TOKEN = 'test.discord.token';

const NEVER_NEEDED = GatewayIntentBits.GuildPresences | GatewayIntentBits.MessageContent;
const { ViewChannel, SendMessages, EmbedLinks, ReadMessageHistory, SendMessagesInThreads, MentionEveryone } =
  PermissionFlagsBits;
const EVERYONE_MAY = String(ViewChannel | SendMessages | EmbedLinks | ReadMessageHistory | SendMessagesInThreads);
const BOT = { id: '900000000000000001', username: 'Deskhand', discriminator: '0', bot: true };

/** Discord on loopback: REST and the gateway. Servers, roles and channels must be added before the bot connects. */
export class DiscordServer extends LoopbackServer {
  bot = BOT;
  /** Whether anyone can add the bot to a server. */
  isPublic = false;
  /** With an Interactions Endpoint URL, Discord sends commands and presses there and not to the gateway. */
  interactionsUrl = null;
  /** Whether the application has the Server Members intent turned on. */
  allowsMembersIntent = false;
  guilds = [];
  members = [];
  channels = [];
  messages = [];
  commands = [];
  interactions = new Map();
  /** The `[id, count]` of each shard that has logged in. */
  shards = [];
  /** Turn it off to stand for a resend after the few minutes that a nonce lasts. */
  remembersNonces = true;
  #files = new Map();
  #count = 0;
  #sequence = 0;

  constructor() {
    super();
    this.guild = this.addGuild('Acme');
  }

  nextId() {
    return String(1_000_000_000_000_000_000n + BigInt(++this.#count));
  }

  addGuild(name) {
    const id = this.nextId();
    const guild = { id, name, roles: [{ id, name: '@everyone', permissions: EVERYONE_MAY, position: 0 }] };
    this.guilds.push(guild);
    // Discord gives a bot a role of the same name.
    guild.botRole = Object.assign(this.addRole(BOT.username, MentionEveryone, guild), { tags: { bot_id: BOT.id } });
    this.join(BOT, { guild, roles: [guild.botRole] });
    return guild;
  }

  addRole(name, permissions = 0n, guild = this.guild) {
    const role = { id: this.nextId(), name, permissions: String(permissions), position: 1 };
    guild.roles.push(role);
    return role;
  }

  addUser(name, { isOwner = false, guild = this.guild, roles = [], ...traits } = {}) {
    const user = { id: this.nextId(), username: name.toLowerCase(), global_name: name, discriminator: '0', ...traits };
    this.join(user, { guild, roles });
    this.channels.push({ id: this.nextId(), type: 1, recipients: [user] });
    if (isOwner) guild.owner_id = user.id;
    return user;
  }

  join(user, { guild, roles = [] }) {
    this.members.push({
      guild_id: guild.id,
      user,
      roles: roles.map(({ id }) => id),
      joined_at: '2020-01-01T00:00:00Z',
      flags: 0,
    });
  }

  /** `denies` is a list of `[user or role, permissions]`; the bot is `'bot'`. */
  addChannel(name, { guild = this.guild, denies = [] } = {}) {
    const permission_overwrites = denies.map(([who, deny]) => ({
      id: who === 'bot' ? BOT.id : who.id,
      type: who.permissions ? 0 : 1,
      allow: '0',
      deny: String(deny),
    }));
    const channel = { id: this.nextId(), type: 0, guild_id: guild.id, name, permission_overwrites };
    this.channels.push(channel);
    return channel;
  }

  /** An archived thread is not among what the gateway sends. */
  addArchivedThread(name, parent, { locked = false } = {}) {
    const thread_metadata = {
      archived: true,
      locked,
      auto_archive_duration: 60,
      archive_timestamp: '2020-01-01T00:00:00Z',
    };
    const thread = {
      id: this.nextId(),
      type: 11,
      guild_id: parent.guild_id,
      parent_id: parent.id,
      name,
      thread_metadata,
    };
    this.channels.push(thread);
    return thread;
  }

  mutesCrowdsIn({ permission_overwrites = [] }) {
    return permission_overwrites.some(({ id, deny }) => id === BOT.id && BigInt(deny) & MentionEveryone);
  }

  directChannelOf(user) {
    return this.channels.find((channel) => channel.recipients?.[0].id === user.id);
  }

  store(content) {
    const message = { id: this.nextId(), timestamp: new Date().toISOString(), ...content };
    this.messages.push(message);
    return message;
  }

  asSent({ id, channel_id, timestamp, content = '', embeds = [], components = [], files = [] }) {
    const attachments = this.#attachments(files.map(({ name, content }) => ({ name, content })));
    return {
      id,
      channel_id,
      timestamp,
      content: content.trim(),
      embeds,
      components,
      author: BOT,
      type: 0,
      attachments,
    };
  }

  asRead(message) {
    return { ...message, ...read(message) };
  }

  rateLimited(seconds) {
    const headers = { 'retry-after': String(seconds), 'x-ratelimit-scope': 'shared' };
    return {
      status: 429,
      headers,
      body: { message: 'You are being rate limited.', retry_after: seconds, global: false },
    };
  }

  answer(call) {
    const name = call.name.replace('/api/v10', '');
    if (name.startsWith('GET /attachments/')) return { body: this.#files.get(name.split('/')[2]) };
    const needsToken = !/ \/(interactions|webhooks)\//.test(name);
    if (needsToken && call.headers.authorization !== `Bot ${DISCORD_TOKEN}`)
      return { status: 401, body: { code: 0, message: '401: Unauthorized' } };
    for (const [route, handle] of Object.entries(ROUTES)) {
      const parts = name.match(`^${route.replaceAll('*', '([^/]+)')}$`);
      if (parts) return handle(this, call, ...parts.slice(1));
    }
    this.violate(`unknown route ${name}`);
    return { status: 404, body: { code: 0, message: '404: Not Found' } };
  }

  onSocket(socket) {
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    socket.on('message', (raw) => {
      const { op, d } = JSON.parse(raw);
      if (op === 1) socket.send(JSON.stringify({ op: 11 }));
      if (op === 2) this.#identify(socket, d);
      if (op === 6) this.#dispatch('RESUMED', {}, [this.sockets.add(socket) && socket]);
    });
  }

  /** Asks connections to make way for new ones, which resume their sessions. */
  refreshSockets(sockets = this.sockets) {
    for (const socket of sockets) {
      socket.send(JSON.stringify({ op: 7, d: null }));
      this.sockets.delete(socket);
    }
  }

  #identify(socket, { intents, shard = [0, 1] }) {
    socket.hearsOfMembers = Boolean(intents & GatewayIntentBits.GuildMembers);
    if (intents & NEVER_NEEDED || (socket.hearsOfMembers && !this.allowsMembersIntent)) {
      this.violate('a privileged intent was asked for');
      return socket.close(4014);
    }
    this.sockets.add(socket);
    this.shards.push(shard);
    const own = this.guilds.filter(({ id }) => Number(BigInt(id) >> 22n) % shard[1] === shard[0]);
    const guilds = own.map(({ id }) => ({ id, unavailable: true }));
    const session = { session_id: this.nextId(), resume_gateway_url: this.socketUrl };
    this.#dispatch('READY', { v: 10, user: BOT, application: { id: BOT.id, flags: 0 }, guilds, ...session }, [socket]);
    for (const guild of own) this.announce(guild, [socket]);
  }

  /** Tells the bot of a server: at its login, or when it has just been added to one. */
  announce(guild, sockets = this.sockets) {
    const channels = this.channels.filter(({ guild_id, thread_metadata }) => guild_id === guild.id && !thread_metadata);
    this.#dispatch(
      'GUILD_CREATE',
      { ...guild, unavailable: false, channels, members: [this.#memberOf(BOT, guild.id)] },
      sockets,
    );
  }

  /** `ADD`, `UPDATE` or `REMOVE`. Only connections with the members intent hear of it. */
  tellOfMember(what, user, guild = this.guild) {
    const data = what === 'REMOVE' ? { guild_id: guild.id, user } : this.#memberOf(user, guild.id);
    this.#dispatch(
      `GUILD_MEMBER_${what}`,
      data,
      [...this.sockets].filter(({ hearsOfMembers }) => hearsOfMembers),
    );
  }

  leave(user, guild = this.guild) {
    this.members.splice(this.members.indexOf(this.#memberOf(user, guild.id)), 1);
  }

  /** Every connection on a shard gets every event. */
  #dispatch(type, data, sockets = this.sockets) {
    for (const socket of sockets) socket.send(JSON.stringify({ op: 0, t: type, s: ++this.#sequence, d: data }));
  }

  #memberOf(user, guildId) {
    return this.members.find((member) => member.guild_id === guildId && member.user.id === user.id);
  }

  #attachments(files) {
    return files.map(({ name, mediaType, content, ...traits }) => {
      const id = this.nextId();
      this.#files.set(id, content);
      return {
        id,
        filename: name,
        content_type: mediaType,
        size: content.length,
        url: `${this.url}/attachments/${id}`,
        ...traits,
      };
    });
  }

  /** A direct message or, with a channel, a message there. Without the privileged intent, only mentions have content. */
  message(user, text, { channel = this.directChannelOf(user), files = [] } = {}) {
    const { guild_id } = channel;
    const content = guild_id && !text.includes(BOT.id) ? '' : text;
    const where = {
      channel_id: channel.id,
      channel_type: channel.type,
      mention_roles: [...text.matchAll(/<@&(\d+)>/g)].map(([, id]) => id),
      guild_id,
      member: this.#memberOf(user, guild_id),
    };
    const data = { id: this.nextId(), type: 0, author: user, content, attachments: this.#attachments(files), ...where };
    return { deliver: async () => this.#dispatch('MESSAGE_CREATE', data) };
  }

  mention(user, text, channel) {
    return this.message(user, `<@${BOT.id}> ${text}`, { channel });
  }

  /** `/desk` with its options picked. For text that is only typed after it, see `type`. */
  command(user, text, channel, files = []) {
    const [attachment] = this.#attachments(files);
    const options = [
      { type: 3, name: 'command', value: text },
      ...(attachment ? [{ type: 11, name: 'file', value: attachment.id }] : []),
    ];
    const registered = this.commands.find(({ name }) => name === 'desk');
    if (!registered) this.violate('/desk is not registered');
    const resolved = attachment && { attachments: { [attachment.id]: attachment } };
    return this.interaction(user, channel, {
      type: 2,
      data: { id: registered?.id, name: 'desk', type: 1, options, resolved },
    });
  }

  optionsOf(words) {
    const [name, verb] = words.split(' ');
    const registered = this.commands.find((command) => command.name === name);
    return (verb ? registered.options.find((option) => option.name === verb) : registered).options;
  }

  /** Text typed straight after a command. The client gives it to a required option or a sole one, or else drops it. */
  type(user, words, text, channel) {
    const declared = this.optionsOf(words);
    const taker = declared.length === 1 ? declared[0] : declared.find(({ required }) => required);
    return this.slash(user, words, taker && text ? { [taker.name]: text } : {}, channel);
  }

  press(user, message, button) {
    const channel = this.channels.find(({ id }) => id === message.channel_id);
    return this.interaction(user, channel, {
      type: 3,
      message: this.asSent(message),
      data: { component_type: 2, custom_id: button.node.custom_id },
    });
  }

  choose(user, message, menu, value) {
    const channel = this.channels.find(({ id }) => id === message.channel_id);
    const data = { component_type: 3, custom_id: menu.custom_id, values: [value] };
    return this.interaction(user, channel, { type: 3, message: this.asSent(message), data });
  }

  /** A registered command such as `person edit`, with its options by name. With `focused`, it is still being typed. */
  slash(user, words, given, channel, focused) {
    const [name, verb] = words.split(' ');
    const registered = this.commands.find((command) => command.name === name);
    const declared = this.optionsOf(words);
    const lacking = !focused && declared.find((option) => option.required && !(option.name in given));
    if (lacking) throw new Error(`The client does not send ${words} without ${lacking.name}`);
    const options = Object.entries(given).map(([key, value]) => {
      const { type, autocomplete } = declared.find((option) => option.name === key);
      if (key === focused && !autocomplete) throw new Error(`${key} has no autocomplete`);
      return { type, name: key, value: value.id ?? value, ...(key === focused && { focused: true }) };
    });
    const data = { id: registered.id, name, type: 1, options: verb ? [{ type: 1, name: verb, options }] : options };
    return this.interaction(user, channel, { type: focused ? 4 : 2, data });
  }

  shortcut(user, name, content, channel) {
    const { id } = this.commands.find((command) => command.type === 3 && command.name === name);
    const message = { ...this.asSent({ id: this.nextId(), channel_id: channel.id, content }), author: user };
    const data = { id, name, type: 3, target_id: message.id, resolved: { messages: { [message.id]: message } } };
    return this.interaction(user, channel, { type: 2, data });
  }

  /** Submits the modal that an interaction was answered with, with these values by label. */
  submit(user, opener, entered) {
    const { custom_id, components } = opener.response.data;
    for (const label of Object.keys(entered))
      if (!components.some((input) => input.label === label)) throw new Error(`The form has no ${label}`);
    const File = entered.File && this.#attachments(entered.File);
    const message = this.messages.find(({ id }) => id === opener.messageId);
    const data = {
      custom_id,
      components: components.map((input) => submitted(input, { ...entered, File }[input.label])),
      resolved: File && { attachments: Object.fromEntries(File.map((file) => [file.id, file])) },
    };
    const channel = this.channels.find(({ id }) => id === opener.channelId);
    return this.interaction(user, channel, { type: 5, data, ...(message && { message: this.asSent(message) }) });
  }

  interaction(user, channel, content) {
    const id = this.nextId();
    const token = `token${id}`;
    const { guild_id } = channel;
    const who = guild_id
      ? { guild_id, member: { ...this.#memberOf(user, guild_id), permissions: EVERYONE_MAY } }
      : { user };
    const data = {
      id,
      token,
      application_id: BOT.id,
      channel,
      locale: 'en-GB',
      entitlements: [],
      authorizing_integration_owners: {},
      ...who,
      ...content,
    };
    return {
      replyTo: token,
      deliver: async () => {
        if (!this.interactions.has(token))
          this.interactions.set(token, {
            type: content.type,
            messageId: content.message?.id,
            userId: user.id,
            isDirect: !guild_id,
            channelId: channel.id,
            sentAt: performance.now(),
          });
        this.#dispatch('INTERACTION_CREATE', data);
        return this.interactions.get(token);
      },
    };
  }
}
