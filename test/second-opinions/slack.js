import assert from 'node:assert/strict';
import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { createEmulator } from 'emulate';
import { LOOPBACK } from './loopback.js';
import { until } from './until.js';

const TOKEN = 'xoxb-smoke';
const SECRET = 'smoke-signing-secret';
/** What emulate starts with. */
const SEEDED = { team_id: 'T000000001', user_id: 'U000000001', channel_id: 'C000000001' };

function signatureOf(body) {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const digest = createHmac('sha256', SECRET).update(`v0:${timestamp}:${body}`).digest('hex');
  return { 'x-slack-request-timestamp': timestamp, 'x-slack-signature': `v0=${digest}` };
}

/** emulate sends no commands and has no response_url, so those two ends are played here. */
export async function startSlack(atEnd) {
  const emulator = await createEmulator({
    service: 'slack',
    hostname: LOOPBACK,
    port: 0,
    seed: { tokens: { [TOKEN]: { login: 'deskhand' } }, slack: { users: [{ name: 'deskhand' }] } },
  });
  atEnd(() => emulator.close());
  const apiUrl = `http://${LOOPBACK}:${new URL(emulator.url).port}/api/`;

  const replies = new Map();
  const responses = createServer(async (request, response) => {
    replies.set(request.url, await json(request));
    response.end('ok');
  });
  await once(responses.listen(0, LOOPBACK), 'listening');
  atEnd(() => responses.close());

  return {
    name: 'Slack',
    channel: `<#${SEEDED.channel_id}|general>`,
    env: { SLACK_BOT_TOKEN: TOKEN, SLACK_SIGNING_SECRET: SECRET, SLACK_API_URL: apiUrl },
    async command(text, url) {
      const id = randomUUID();
      const response_url = `http://${LOOPBACK}:${responses.address().port}/${id}`;
      const body = String(new URLSearchParams({ ...SEEDED, command: '/desk', text, trigger_id: id, response_url }));
      const headers = { 'content-type': 'application/x-www-form-urlencoded', ...signatureOf(body) };
      assert.equal((await fetch(`${url}/slack/events`, { method: 'POST', headers, body })).status, 200);
      return JSON.stringify((await until(`Slack's answer to ${text}`, () => replies.get(`/${id}`))).blocks);
    },
    async channelMessages() {
      const response = await fetch(`${apiUrl}conversations.history`, {
        method: 'POST',
        headers: { authorization: `Bearer ${TOKEN}` },
        body: new URLSearchParams({ channel: SEEDED.channel_id }),
      });
      return (await response.json()).messages.map(({ blocks = [] }) => JSON.stringify(blocks));
    },
  };
}
