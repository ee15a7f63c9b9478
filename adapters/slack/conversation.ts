import { RespondError, type RespondFn } from '@slack/bolt';
import type { Mailbox } from '../../src/delivery/courier.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { note, reply } from '../../src/engine/reply/reply.ts';
import type { Answer, Request } from '../../src/engine/request.ts';
import { chartsIn, picturesOf } from '../charts.ts';
import { downloadAll, type RemoteFile } from '../download.ts';
import { gatherMentions } from '../mentions.ts';
import { persist, postNow } from '../post-now.ts';
import { SlackRefusal, translate } from './api.ts';
import { ChartFallback } from './charts.ts';
import { mailboxOf } from './courier.ts';
import { AS_IS, renderMessage, renderReply, type SlackPart } from './render.ts';
import type { Team } from './team.ts';
import { unescapeText } from './text.ts';

const USES_OF_RESPONSE_URL = 5;

/** A command, a press, a direct message or a mention, in one shape. */
export interface Incoming {
  eventId: string;
  userId: string;
  channelId: string;
  /** Still escaped, unless it is a button's command. */
  text: string;
  isPress?: boolean;
  files?: RemoteFile[];
  /** Commands and presses can be answered privately where they were given. */
  respond?: RespondFn;
  threadTs?: string;
}

export interface Connection {
  engine: Engine;
  team: Team;
  fileOrigins: readonly string[];
}

const isDirect = (channelId: string): boolean => channelId.startsWith('D');

async function requestOf({ team, fileOrigins }: Connection, incoming: Incoming): Promise<Request> {
  const { eventId, userId, isPress, files = [] } = incoming;
  const text = isPress ? incoming.text : unescapeText(incoming.text);
  const speaker = await team.profile(userId);
  const channelId = isDirect(incoming.channelId) ? undefined : incoming.channelId;
  const request = { eventId, place: team.workspace, speaker, text, channelId, isPress };
  if (speaker.standing === 'outsider') return request;

  const lookUp = { person: (id: string) => team.profile(id), channel: (id: string) => team.channelAccess(id, speaker) };
  return {
    ...request,
    mentions: await gatherMentions(incoming.text, channelId, lookUp),
    attachments: await downloadAll(files, {
      origins: fileOrigins,
      headers: { authorization: `Bearer ${team.client.token}` },
    }),
  };
}

/** Returns the parts that it could not take. */
async function respondPrivately(
  respond: RespondFn,
  parts: SlackPart[],
  charts: ChartFallback,
  engine: Engine,
): Promise<SlackPart[]> {
  const left = [...parts];
  for (let uses = 0; left[0] && uses < USES_OF_RESPONSE_URL; uses++) {
    try {
      await respond({ ...left[0], ...AS_IS, response_type: 'ephemeral', replace_original: false });
      left.shift();
    } catch (error) {
      // Bolt passes on only the status of a refusal, so any refusal may be of the chart.
      const plainer = error instanceof RespondError && charts.without(left[0]);
      if (!plainer) {
        engine.log.warn({ error }, 'Slack did not take a private reply; it goes by direct message');
        break;
      }
      left[0] = plainer;
    }
  }
  return left;
}

/** Posts a message again without its charts if Slack refuses its blocks. */
const sparingCharts = (mailbox: Mailbox<SlackPart>, charts: ChartFallback): Mailbox<SlackPart> => ({
  ...mailbox,
  post: (part, marker) =>
    mailbox.post(part, marker).catch((error) => {
      const plainer = error instanceof SlackRefusal && error.code === 'invalid_blocks' && charts.without(part);
      if (!plainer) throw error;
      return mailbox.post(plainer, marker);
    }),
});

async function sendAnswer({ engine, team }: Connection, incoming: Incoming, answer: Answer): Promise<void> {
  const { eventId, userId, channelId, respond, threadTs } = incoming;
  const { files = [] } = answer;
  const isMention = !respond && !isDirect(channelId);
  const charts = new ChartFallback(chartsIn(answer.blocks));
  const here = sparingCharts(mailboxOf(team, channelId, threadTs), charts);
  const directChannel = (): Promise<string> =>
    isDirect(channelId) && !respond ? Promise.resolve(channelId) : persist(() => team.directChannel(userId));

  const filesNote =
    files.length + charts.undrawn.length > 0 && respond && !isDirect(channelId)
      ? [note`The file is in your direct messages.`]
      : [];
  const parts = renderReply({ ...answer, blocks: [...answer.blocks, ...filesNote] });
  if (!respond && (!isMention || answer.isPublic)) await postNow(here, parts, eventId);
  else {
    const left = respond ? await respondPrivately(respond, parts, charts, engine) : parts;
    if (left.length > 0) await postNow(sparingCharts(mailboxOf(team, await directChannel()), charts), left, eventId);
    if (isMention) {
      const [pointer] = renderMessage(reply(note`I have answered you by direct message.`));
      await team.client.chat
        .postEphemeral({ channel: channelId, user: userId, thread_ts: threadTs, ...(pointer as SlackPart) })
        .catch(() => {});
    }
  }
  for (const { name, content } of [...(await picturesOf(charts.undrawn, engine.log)), ...files]) {
    const channel_id = await directChannel();
    await persist(() => team.client.filesUploadV2({ channel_id, filename: name, file: content }).catch(translate));
  }
}

/** Runs an event that has been acknowledged, and answers it. */
export async function converse(connection: Connection, incoming: Incoming): Promise<void> {
  const { engine } = connection;
  const answer = await requestOf(connection, incoming).then(
    (request) => engine.handle(request),
    (error) => engine.apologise(error, { isDatabase: false }),
  );
  if (answer) await sendAnswer(connection, incoming, answer);
}
