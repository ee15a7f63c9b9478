import { CALL_TIMEOUT_MS } from '../../src/delivery/lease.ts';
import type { Log } from '../../src/engine/host/log.ts';
import type { Answer } from '../../src/engine/in/request.ts';
import { type Block, note, reply } from '../../src/engine/reply/reply.ts';
import { answerLater } from '../answer-later.ts';
import { chartsIn, withPictures } from '../charts.ts';
import { persist, postNow } from '../post-now.ts';
import { howToAnswer, pointerTo } from '../waiting.ts';
import { translate } from './api.ts';
import { ChartFallback } from './charts.ts';
import type { Connection, Incoming } from './conversation.ts';
import { lightFetch } from './light-fetch.ts';
import { plainer } from './plainer.ts';
import { contentOf, renderMessage, renderReply, type SlackPart } from './render.ts';
import type { Team } from './team.ts';
import { mailboxOf } from './transport.ts';

const USES_OF_RESPONSE_URL = 5;

export const isDirect = (channelId: string | undefined): boolean => !channelId || channelId.startsWith('D');

/** Returns the parts that it could not take. */
async function respondPrivately(
  responseUrl: string,
  parts: SlackPart[],
  charts: ChartFallback,
  log: Log,
): Promise<SlackPart[]> {
  const left = [...parts];
  for (let uses = 0; left[0] && uses < USES_OF_RESPONSE_URL; uses++) {
    const response = await lightFetch(responseUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...contentOf(left[0]), response_type: 'ephemeral', replace_original: false }),
      signal: AbortSignal.timeout(CALL_TIMEOUT_MS),
    }).catch(() => undefined);
    const said = (await response?.text()) ?? '';
    if (response?.ok && !/"ok":\s*false/.test(said)) {
      left.shift();
      continue;
    }
    // Any refusal may be of the chart.
    const simpler = response && (charts.without(left[0]) ?? (said.includes('blocks') && plainer(left[0])));
    if (!simpler) {
      log.warn({ status: response?.status }, 'Slack did not take a private reply; it goes by direct message');
      break;
    }
    left[0] = simpler;
  }
  return left;
}

/** A word to one person, where they wrote. Slack shows it in a thread only if the thread is there already. */
export async function sayAside(
  { client }: Team,
  { userId, channelId = '', threadTs }: Pick<Incoming, 'userId' | 'channelId' | 'threadTs'>,
  block: Block,
): Promise<void> {
  const message = {
    channel: channelId,
    thread_ts: threadTs,
    ...contentOf(renderMessage(reply(block))[0] as SlackPart),
  };
  const call = isDirect(channelId)
    ? client.chat.postMessage(message)
    : client.chat.postEphemeral({ ...message, user: userId });
  await call.catch(() => {});
}

/** Whether a command or a press is answered outside the bot's direct messages. Those between people look alike. */
async function isElsewhere(team: Team, { userId, channelId, responseUrl }: Incoming): Promise<boolean> {
  if (!responseUrl || !channelId) return false;
  return !isDirect(channelId) || channelId !== (await team.directChannel(userId).catch(() => undefined));
}

async function sendWords(
  { engine, team }: Connection,
  incoming: Incoming,
  answer: Answer,
  charts: ChartFallback,
): Promise<void> {
  const { eventId, userId, channelId, responseUrl, threadTs, ts } = incoming;
  const isMention = !responseUrl && !isDirect(channelId);
  const fallBack = (part: SlackPart): SlackPart | undefined => charts.without(part) ?? plainer(part);
  const hasFiles = [answer.files, answer.wallCharts, charts.undrawn].some((some) => some?.length);
  const directions = [...(hasFiles ? [note`The file is in your direct messages.`] : []), ...howToAnswer(answer)];
  const needsDirections = directions.length > 0 && (await isElsewhere(team, incoming));
  const parts = renderReply({ ...answer, blocks: [...answer.blocks, ...(needsDirections ? directions : [])] });
  if (channelId && !responseUrl && (!isMention || answer.isPublic))
    return postNow(mailboxOf(team, channelId, { threadTs: threadTs ?? ts, fallBack }), parts, eventId);

  const left = responseUrl ? await respondPrivately(responseUrl, parts, charts, engine.log) : parts;
  if (left.length === 0) return;
  await postNow(mailboxOf(team, await persist(() => team.directChannel(userId)), { fallBack }), left, eventId);
  if (isMention) await sayAside(team, incoming, note`${pointerTo(answer)}`);
}

/** Whatever Slack will not take now is left to the outbox. */
export async function sendAnswer(connection: Connection, incoming: Incoming, answer: Answer): Promise<void> {
  const { engine, team } = connection;
  const charts = new ChartFallback(chartsIn(answer.blocks));
  try {
    await sendWords(connection, incoming, answer, charts);
  } catch (error) {
    return answerLater(engine, answer, error);
  }
  const { files = [] } = await withPictures(answer, charts.undrawn, engine.log);
  for (const [index, { name, content }] of files.entries()) {
    try {
      await persist(async () => {
        const channel_id = await team.directChannel(incoming.userId);
        await team.client.filesUploadV2({ channel_id, filename: name, file: content }).catch(translate);
      });
    } catch (error) {
      return answerLater(engine, { ...answer, blocks: [], buttons: [], heldIds: [], files: files.slice(index) }, error);
    }
  }
}
