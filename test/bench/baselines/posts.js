// Posts the messages in a JSON file through Slack's SDK, with nothing stored.
// The SDK uses its own `fetch`, or with LIGHT_FETCH the cheaper one that Deskhand gives it.
import { readFileSync } from 'node:fs';
import { WebClient } from '@slack/web-api';
import { lightFetch } from '../../../dist/adapters/slack/light-fetch.js';

/** As many as `serve` has in flight. */
const AT_ONCE = 64;

const { SLACK_BOT_TOKEN, SLACK_API_URL, MESSAGES, LIGHT_FETCH } = process.env;
const client = new WebClient(SLACK_BOT_TOKEN, {
  slackApiUrl: SLACK_API_URL,
  ...(LIGHT_FETCH && { fetch: lightFetch }),
});
const waiting = JSON.parse(readFileSync(MESSAGES, 'utf8')).values();
console.error(JSON.stringify({ msg: 'The baseline is ready' }));
await Promise.all(
  Array.from({ length: AT_ONCE }, async () => {
    for (const message of waiting) await client.chat.postMessage(message);
  }),
);
