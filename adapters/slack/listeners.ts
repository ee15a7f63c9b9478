import type { App, BlockButtonAction } from '@slack/bolt';
import type { RemoteFile } from '../download.ts';
import type { Incoming } from './conversation.ts';
import { PRESS_ACTION } from './render.ts';
import { unwrapText } from './text.ts';

interface SharedFile {
  name?: string | null;
  mimetype?: string;
  size?: number;
  url_private?: string;
}

const filesOf = (event: object): RemoteFile[] =>
  ((event as { files?: SharedFile[] }).files ?? []).map(({ name, mimetype, size, url_private }) => ({
    name: name ?? 'file',
    mediaType: mimetype ?? 'application/octet-stream',
    size: size ?? 0,
    url: url_private ?? '',
  }));

const withoutAddress = (text: string | undefined, botUserId: string | undefined): string =>
  unwrapText(text ?? '')
    .replace(new RegExp(`<@${botUserId}>[\\s:,]*`), '')
    .trim()
    .replace(/^\/desk\b\s*/, '');

/** Acknowledges each event at once, then hands it on. Slack allows three seconds for the first. */
export function listen(app: App, handle: (incoming: Incoming) => void): void {
  app.command(/.*/, async ({ command, ack, respond }) => {
    await ack();
    const { trigger_id, user_id, channel_id, text } = command;
    handle({ eventId: trigger_id, userId: user_id, channelId: channel_id, text: unwrapText(text ?? ''), respond });
  });

  app.action<BlockButtonAction>(new RegExp(`^${PRESS_ACTION}_`), async ({ body, action, ack, respond }) => {
    await ack();
    const channelId = body.channel?.id ?? '';
    handle({
      eventId: body.trigger_id,
      userId: body.user.id,
      channelId,
      text: action.value ?? '',
      isPress: true,
      respond,
    });
  });

  app.event('message', async ({ event, body, context }) => {
    if (event.channel_type !== 'im' || !(event.subtype === undefined || event.subtype === 'file_share')) return;
    if ('bot_id' in event && event.bot_id) return;
    const text = withoutAddress(event.text, context.botUserId);
    handle({
      eventId: body.event_id,
      userId: event.user,
      channelId: event.channel,
      threadTs: event.thread_ts,
      text,
      files: filesOf(event),
    });
  });

  app.event('app_mention', async ({ event, body, context }) => {
    // Editing a message sends its mention again, and would run the command twice.
    if (!event.user || event.bot_id || event.edited || event.channel.startsWith('D')) return;
    const text = withoutAddress(event.text, context.botUserId);
    const threadTs = event.thread_ts ?? event.ts;
    handle({
      eventId: body.event_id,
      userId: event.user,
      channelId: event.channel,
      threadTs,
      text,
      files: filesOf(event),
    });
  });
}
