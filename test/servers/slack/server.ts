import { createHmac } from 'node:crypto';
import { LoopbackServer } from '../loopback.ts';
import { read } from './block-kit.ts';
import { authorize, exchangeCode, lacksScope } from './oauth.ts';
import { inputsOf, option, stateOf } from './views.ts';
import { METHODS, respond } from './web-api.ts';

export const SLACK_SECRETS = { botToken: 'xoxb-test-token', appToken: 'xapp-test-token', signingSecret: 'test-secret' };

/** A Slack workspace on loopback: the Web API, and events over HTTP (once `eventsUrl` is set) or Socket Mode. */
export class SlackServer extends LoopbackServer {
  team = { id: 'T1', name: 'Acme', domain: 'acme' };
  /** Those that can install the app. A user of any other is from another organisation. */
  teams = [this.team];
  tokens = new Map([[SLACK_SECRETS.botToken, { team: this.team }]]);
  grants = new Map();
  triggers = new Map();
  modals = [];
  homes = new Map();
  users = [];
  channels = [];
  messages = [];
  files = new Map();
  userGroups = [];
  /** The `ts` of each message that has a reply. */
  threads = new Set();
  /** Types of block that this workspace turns down, though they are well formed. */
  refusedBlocks = [];
  eventsUrl;
  /** On a free plan nobody may change another user's profile. */
  isPaid = true;
  /** Slack may give fewer users than were asked for. */
  pageSize = 200;
  /** Statuses expire by it. */
  clock = { now: () => new Date() };
  #hooks = new Map();
  #envelopes = new Map();
  #count = 0;

  nextId(prefix) {
    return `${prefix}${++this.#count}`;
  }

  addUser(name, traits = {}) {
    const email = `${name.toLowerCase().replace(/\W/g, '')}@example.com`;
    const user = {
      id: this.nextId('U'),
      team_id: this.team.id,
      name,
      tz: 'UTC',
      profile: { real_name: name, email },
      ...traits,
    };
    this.users.push(user);
    this.channels.push({ id: this.directChannelOf(user), is_im: true, is_member: true });
    return user;
  }

  /** A user has one token for an app, until it is revoked. */
  userToken(user, scope = 'users.profile:write') {
    const [known] = [...this.tokens].find(([, grant]) => grant.user === user && !grant.isRevoked) ?? [];
    const token = known ?? this.nextId('xoxp-');
    this.tokens.set(token, { team: this.teamOf(user), scope, user });
    return token;
  }

  teamOf(user) {
    return this.teams.find(({ id }) => id === user?.team_id) ?? this.team;
  }

  addChannel(name, traits = {}) {
    const channel = { id: this.nextId('C'), name, is_member: true, members: [], ...traits };
    this.channels.push(channel);
    return channel;
  }

  directChannelOf(user) {
    return `D${user.id}`;
  }

  store(content) {
    const message = { ts: `${Math.floor(Date.now() / 1000)}.${String(++this.#count).padStart(6, '0')}`, ...content };
    this.messages.push(message);
    if (message.thread_ts) this.threads.add(message.thread_ts);
    return message;
  }

  asRead(message) {
    return { files: [], ...message, ...read(message) };
  }

  rateLimited(seconds) {
    return { status: 429, headers: { 'retry-after': String(seconds) }, body: { ok: false, error: 'ratelimited' } };
  }

  answer({ url, headers, body, files }) {
    const [, area, name] = url.pathname.split('/');
    const token = headers.authorization?.replace('Bearer ', '') ?? body.token;
    if (area === 'respond') {
      const result = respond(this, this.#hooks.get(name), body);
      return { status: result.error ? 400 : 200, body: { ok: true, ...result } };
    }
    if (area === 'upload') {
      this.files.get(name).content = files[0].content;
      return { body: Buffer.from('OK') };
    }
    if (area === 'files') {
      if (!this.tokens.has(token)) return { status: 403 };
      const isPreview = this.files.get(name).name.endsWith('.pdf') && !url.pathname.endsWith('/download');
      return isPreview
        ? { status: 302, headers: { location: `${this.url}/viewer` } }
        : { body: this.files.get(name).content };
    }

    if (area === 'oauth') return authorize(this, url);
    if (name === 'oauth.v2.access') return { body: exchangeCode(this, body) };

    const grant = name === 'apps.connections.open' ? token === SLACK_SECRETS.appToken && {} : this.tokens.get(token);
    if (!grant) return { body: { ok: false, error: 'invalid_auth' } };
    if (grant.isRevoked || grant.user?.deleted) return { body: { ok: false, error: 'token_revoked' } };
    if (lacksScope(grant, name)) this.violate(`${name} needs a scope that was not asked for`);
    const named = [body.user, body.users, body.user_id, body.channel?.slice(1)];
    const user = this.users.find(({ id }) => named.includes(id));
    if (user && this.teamOf(user) !== grant.team) this.violate(`${name} carried another workspace’s token`);
    if (!METHODS[name]) this.violate(`unknown method ${name}`);
    return {
      body: { ok: true, ...(METHODS[name]?.(this, body, grant.team, grant) ?? { ok: false, error: 'unknown_method' }) },
      headers: grant.scope && { 'x-oauth-scopes': grant.scope },
    };
  }

  onSocket(socket) {
    this.sockets.add(socket);
    socket.send(JSON.stringify({ type: 'hello', num_connections: this.sockets.size }));
    socket.on('message', (raw) => {
      const { envelope_id, payload } = JSON.parse(raw);
      const acknowledged = this.#envelopes.get(envelope_id);
      if (!this.#envelopes.delete(envelope_id)) this.violate('an envelope was acknowledged twice');
      acknowledged?.({ status: 200, body: payload });
    });
  }

  command(user, text, channelId) {
    const ids = {
      team_id: this.teamOf(user).id,
      user_id: user.id,
      channel_id: channelId,
      trigger_id: this.#trigger(user),
    };
    return this.#event('slash_commands', { command: '/desk', text, ...ids, response_url: this.#hook(user, channelId) });
  }

  /** A file that is kept elsewhere has a `url_private` of its own, and no address to download it from. */
  describeFile(id) {
    const { name, mediaType, content, traits } = this.files.get(id);
    const url_private = `${this.url}/files/${id}`;
    const download = !traits?.url_private && { url_private_download: `${url_private}/download` };
    return { id, name, mimetype: mediaType, size: content.length, url_private, ...download, ...traits };
  }

  /** In a Slack Connect channel an event names its files only by id. */
  upload(attachments, { isConnect = false } = {}) {
    return attachments.map(({ name, mediaType, content, ...traits }) => {
      const id = this.nextId('F');
      this.files.set(id, { name, mediaType, content, traits });
      return isConnect ? { id, mode: 'file_access', file_access: 'check_file_info' } : this.describeFile(id);
    });
  }

  /** Asks connections to make way for new ones, as Slack does every few hours. */
  refreshSockets(sockets = this.sockets) {
    for (const socket of sockets) {
      socket.send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' }));
      this.sockets.delete(socket);
    }
  }

  directMessage(user, text, attachments = [], traits = {}) {
    const files = this.upload(attachments);
    const shared = files.length > 0 && { subtype: 'file_share', files };
    return this.callback({
      type: 'message',
      channel_type: 'im',
      channel: this.directChannelOf(user),
      user: user.id,
      text,
      ...shared,
      ...traits,
    });
  }

  /** Slack tells of an edit, a link's preview and the deletion of a thread's first message all in this way. */
  changeMessage(user, previous, message) {
    return this.directMessage(user, undefined, [], {
      user: undefined,
      subtype: 'message_changed',
      message,
      previous_message: { user: user.id, text: previous },
    });
  }

  edit(user, previous, text) {
    return this.changeMessage(user, previous, { user: user.id, text, edited: { user: user.id, ts: '2.1' } });
  }

  mention(user, text, channelId, traits = {}) {
    return this.callback({
      type: 'app_mention',
      channel: channelId,
      user: user.id,
      text: `<@UBOT> ${text}`,
      ...traits,
    });
  }

  callback(event, { team = this.teamOf(this.users.find(({ id }) => id === event.user)), secondsAgo = 0 } = {}) {
    if (event.thread_ts) this.threads.add(event.thread_ts);
    const event_time = Math.floor(Date.now() / 1000) - secondsAgo;
    const envelope = { type: 'event_callback', team_id: team.id, event_id: this.nextId('Ev'), event_time };
    return this.#event('events_api', { ...envelope, event: { ts: `1.${this.nextId('')}`, ...event } });
  }

  /** On a message or, without one, on the Home tab. */
  press(user, message, button) {
    return this.#interaction(user, {
      type: 'block_actions',
      ...(message
        ? { channel: { id: message.channel }, response_url: this.#hook(user, message.channel) }
        : { view: this.homes.get(user.id) }),
      actions: [{ ...button.node, block_id: 'b', action_ts: '1' }],
    });
  }

  shortcut(user, callback_id, text, channelId) {
    const where = { channel: { id: channelId }, response_url: this.#hook(user, channelId) };
    return this.#interaction(user, { type: 'message_action', callback_id, message: { text, ts: '17.5' }, ...where });
  }

  /** Submits a modal with these values by label. Resolves to the errors by label: with none, the modal has closed. */
  async submit(user, modal, entered) {
    const inputs = inputsOf(modal);
    for (const label of Object.keys(entered))
      if (!inputs.some((input) => input.label.text === label)) throw new Error(`The form has no ${label}`);
    const values = Object.fromEntries(
      inputs.map((input) => [input.block_id, { [input.element.action_id]: stateOf(input, entered[input.label.text]) }]),
    );
    const { errors = {} } = await this.#ask(user, { type: 'view_submission', view: { ...modal, state: { values } } });
    return Object.fromEntries(
      Object.entries(errors).map(([id, error]) => {
        const input = inputs.find(({ block_id }) => block_id === id);
        if (!input) this.violate('an error names no input');
        return [input?.label.text, error];
      }),
    );
  }

  /** Types into a modal's menu, and resolves to what it offers. */
  async search(user, modal, label, value) {
    const { block_id, element } = inputsOf(modal).find((input) => input.label.text === label);
    const asked = { type: 'block_suggestion', view: modal, block_id, action_id: element.action_id, value };
    const { options } = await this.#ask(user, asked);
    if (!option.array().max(100).safeParse(options).success) this.violate('the options are not valid');
    return options.map(({ text }) => text.text);
  }

  async #ask(user, payload) {
    const { body } = await this.#interaction(user, payload).deliver();
    return (typeof body === 'string' ? JSON.parse(body || '{}') : body) ?? {};
  }

  #interaction(user, payload) {
    const who = { team: this.teamOf(user), user: { id: user.id, team_id: user.team_id } };
    return this.#event('interactive', { ...who, trigger_id: this.#trigger(user), ...payload });
  }

  #trigger(user) {
    const id = this.nextId('trigger');
    this.triggers.set(id, { userId: user.id, at: performance.now() });
    return id;
  }

  #hook(user, channel) {
    const id = this.nextId('hook');
    const url = `${this.url}/respond/${id}`;
    this.#hooks.set(id, { user: user.id, channel, uses: 0, url });
    return url;
  }

  /** An event that can be delivered, more than once if need be. A private reply to it has its `replyTo`. */
  #event(type, payload) {
    return {
      replyTo: payload.response_url,
      deliver: async (signing) => {
        const late = setTimeout(() => this.violate(`${type} was not acknowledged in time`), this.acknowledgeWithinMs);
        return (this.eventsUrl ? this.#post(type, payload, signing) : this.#push(type, payload)).finally(() =>
          clearTimeout(late),
        );
      },
    };
  }

  async #post(type, payload, { secret = SLACK_SECRETS.signingSecret, ageSeconds = 0 } = {}) {
    const isJson = type === 'events_api';
    const form = type === 'interactive' ? { payload: JSON.stringify(payload) } : payload;
    const body = isJson ? JSON.stringify(payload) : new URLSearchParams(form).toString();
    const stamp = Math.floor(Date.now() / 1000) - ageSeconds;
    const headers = {
      'content-type': isJson ? 'application/json' : 'application/x-www-form-urlencoded',
      'x-slack-request-timestamp': String(stamp),
      'x-slack-signature': `v0=${createHmac('sha256', secret).update(`v0:${stamp}:${body}`).digest('hex')}`,
    };
    const response = await fetch(this.eventsUrl, { method: 'POST', headers, body });
    return { status: response.status, body: await response.text() };
  }

  /** Slack gives each payload to any one of the open connections. */
  #push(type, payload) {
    const envelope_id = this.nextId('envelope');
    const sockets = [...this.sockets];
    sockets[this.#count % sockets.length].send(
      JSON.stringify({ envelope_id, type, payload, accepts_response_payload: true }),
    );
    return new Promise((acknowledged) => this.#envelopes.set(envelope_id, acknowledged));
  }
}
