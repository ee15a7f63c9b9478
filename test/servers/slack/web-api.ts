import { chartsIn, faultIn } from './block-kit.ts';
import { USER_METHODS } from './users.ts';
import { VIEW_METHODS } from './views.ts';

const refuse = (error) => ({ ok: false, error });
const json = (value) => (typeof value === 'string' ? JSON.parse(value) : value);
const contentOf = ({ text, blocks }) => ({ text, blocks: json(blocks) });

function checked(slack, body, accept) {
  const fault = faultIn(contentOf(body));
  // A test sets this to stand for a workspace that does not have the chart block.
  if (!fault && slack.refusesCharts && chartsIn(contentOf(body).blocks).length > 0) return refuse('invalid_blocks');
  if (contentOf(body).blocks?.some(({ type }) => slack.refusedBlocks.includes(type))) return refuse('invalid_blocks');
  if (!fault) return accept(contentOf(body));
  slack.violate(fault);
  return refuse(fault === 'msg_blocks_too_long' ? fault : 'invalid_blocks');
}

const visible = (slack, id) =>
  slack.channels.find((channel) => channel.id === id && (!channel.is_private || channel.is_member));

function history(slack, { channel, oldest = 0, include_all_metadata, ts }) {
  if (!visible(slack, channel)) return refuse('channel_not_found');
  if (!visible(slack, channel).is_member) return refuse('not_in_channel');
  const found = slack.messages.filter(
    (m) => m.channel === channel && !m.onlyFor && m.thread_ts === ts && Number(m.ts) > Number(oldest),
  );
  const isFull = ['true', '1'].includes(include_all_metadata);
  return {
    messages: found.reverse().map((m) => ({ ts: m.ts, text: m.text, metadata: isFull ? m.metadata : undefined })),
  };
}

function existing(slack, { channel, ts }, change) {
  const message = slack.messages.find((each) => each.channel === channel && each.ts === ts && !each.onlyFor);
  return message ? change(message) : refuse('message_not_found');
}

/** Slack's methods, by name. Each takes the server, the call's arguments, its token's workspace and the token's grant. */
export const METHODS = {
  ...VIEW_METHODS,
  ...USER_METHODS,
  'apps.connections.open': (slack) => ({ url: slack.socketUrl }),
  'usergroups.list': (slack) => ({ usergroups: slack.userGroups }),
  'conversations.info': (slack, { channel }) =>
    visible(slack, channel) ? { channel: visible(slack, channel) } : refuse('channel_not_found'),
  'conversations.members': (slack, { channel }) =>
    visible(slack, channel) ? { members: visible(slack, channel).members } : refuse('channel_not_found'),
  'conversations.open'(slack, { users }) {
    const user = slack.users.find((each) => each.id === users);
    return !user
      ? refuse('user_not_found')
      : user.deleted
        ? refuse('user_disabled')
        : { channel: { id: slack.directChannelOf(user) } };
  },
  'conversations.history': history,
  'conversations.replies': history,
  'chat.postMessage'(slack, body) {
    const channel = visible(slack, body.channel);
    if (!channel) return refuse('channel_not_found');
    if (channel.is_archived) return refuse('is_archived');
    // A bot is neither an admin nor a full member.
    const { type = ['ra'], user = [] } = channel.properties?.posting_restricted_to ?? {};
    if (!type.includes('ra') && !user.includes('UBOT')) return refuse('restricted_action');
    const where = { channel: channel.id, thread_ts: body.thread_ts, metadata: json(body.metadata) };
    return checked(slack, body, (content) => ({ channel: channel.id, ts: slack.store({ ...content, ...where }).ts }));
  },
  'chat.postEphemeral': (slack, body) =>
    checked(slack, body, (content) => {
      // It is accepted all the same, but nobody sees it in a thread that has no reply yet.
      const isShown = !body.thread_ts || slack.threads.has(body.thread_ts);
      return {
        message_ts: isShown ? slack.store({ ...content, channel: body.channel, onlyFor: body.user }).ts : '1.1',
      };
    }),
  'chat.update': (slack, body) =>
    existing(slack, body, (message) =>
      checked(slack, body, (content) => ({ ts: Object.assign(message, content, { isEdited: true }).ts })),
    ),
  'chat.delete': (slack, body) =>
    existing(slack, body, (message) => ({ ts: slack.messages.splice(slack.messages.indexOf(message), 1)[0].ts })),
  'files.info': (slack, { file }) =>
    slack.files.has(file) ? { file: slack.describeFile(file) } : refuse('file_not_found'),
  'files.delete'(slack, { file }) {
    slack.messages = slack.messages.filter(({ files }) => !files?.includes(slack.files.get(file)));
    return slack.files.delete(file) ? {} : refuse('file_not_found');
  },
  'files.getUploadURLExternal'(slack, { filename }) {
    const file_id = slack.nextId('F');
    slack.files.set(file_id, { name: filename });
    return { file_id, upload_url: `${slack.url}/upload/${file_id}` };
  },
  'files.completeUploadExternal'(slack, { files, channel_id }) {
    if (!visible(slack, channel_id)) return refuse('channel_not_found');
    slack.store({ channel: channel_id, files: json(files).map(({ id }) => slack.files.get(id)) });
    return { files: json(files) };
  },
};

export function respond(slack, hook, body) {
  if (++hook.uses > 5) {
    slack.violate('a response_url was used more than five times');
    return refuse('used_url');
  }
  const onlyFor = body.response_type === 'in_channel' ? undefined : hook.user;
  const where = { channel: hook.channel, onlyFor, replyTo: hook.url };
  return checked(slack, body, (content) => ({ ts: slack.store({ ...content, ...where }).ts }));
}
