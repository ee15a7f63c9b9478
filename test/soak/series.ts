import { arrange, CHANNELS } from './office.ts';

const MINUTE_MS = 60_000;

/** Its messages all read the same, so that one is easily taken for another. */
const textFor = (channel) => `The minute in ${channel}`;

export async function startSeries(chat) {
  for (const channel of CHANNELS)
    await arrange(chat, `remind #${channel} every minute "${textFor(channel)}"`, /I will remind/);
}

/** For each series, how many messages stand for each occurrence up to this moment. Their Done buttons say which is which. */
export async function occurrencesUpTo(end, chat, query) {
  const occurrences = [];
  for (const channel of CHANNELS) {
    const [{ start }] = await query(
      `select schedule ->> 'start' as start from reminders where text = $1 and channel ->> 'platform' = $2`,
      [textFor(channel), chat.platform],
    );
    const buttons = chat
      .messages(`#${channel}`)
      .flatMap((message) => (message.text.includes(textFor(channel)) ? JSON.stringify(message.buttons) : []));
    for (let at = Date.parse(start); at <= end; at += MINUTE_MS) {
      const title = `${chat.platform} #${channel}, the reminder of ${new Date(at).toISOString()}`;
      occurrences.push({ title, due: 1, arrived: buttons.filter((text) => text.includes(`occurrence:${at}`)).length });
    }
  }
  return occurrences;
}
