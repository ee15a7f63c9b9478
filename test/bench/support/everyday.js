import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { SLACK_SECRETS, SlackServer } from '../../servers/slack/server.ts';
import { addUsers } from './serve.js';
import { anyOfStaff, personNumbered } from './staff.js';

export const STAFF = 1_000;
const ANSWER_WITHIN_MS = 120_000;

/** Four in five look something up, and one changes something. Each comes with words that its answer must hold. */
export function everydayCommand(index) {
  const { name, email } = anyOfStaff(STAFF, index);
  return [
    [`person find ${name}`, email],
    ['leave balance', 'annual'],
    [`person show ${name}`, email],
    ['whoami', personNumbered(1 + (index % STAFF)).name],
    [`task add title:Order paper ${index}`, `Order paper ${index}`],
  ][index % 5];
}

/**
 * The Slack workspace of a staffed office, whose people give everyday commands in turn, over HTTP. It does as little as
 * it can, since the real one takes none of Deskhand's processor: it keeps no record, and validates no blocks.
 */
export class BusySlack extends SlackServer {
  #staff = addUsers(this, STAFF);
  #channel = this.addChannel('general');
  /** By the path of their response_url. */
  #waiting = new Map();

  answer(call) {
    this.calls = [];
    const take = this.#waiting.get(call.url.pathname);
    if (!take) return super.answer(call);
    this.#waiting.delete(call.url.pathname);
    take(call.body);
    return { body: { ok: true } };
  }

  /** Resolves when the command has been acknowledged. */
  async send(index) {
    const body = new URLSearchParams({
      command: '/desk',
      text: everydayCommand(index)[0],
      team_id: this.team.id,
      user_id: this.#staff[index % STAFF].id,
      channel_id: this.#channel.id,
      trigger_id: this.nextId('trigger'),
      response_url: `${this.url}/respond/${index}`,
    }).toString();
    const stamp = Math.floor(Date.now() / 1000);
    const signature = createHmac('sha256', SLACK_SECRETS.signingSecret).update(`v0:${stamp}:${body}`).digest('hex');
    const headers = {
      'content-type': 'application/x-www-form-urlencoded',
      'x-slack-request-timestamp': stamp,
      'x-slack-signature': `v0=${signature}`,
    };
    const [response] = await once(request(this.eventsUrl, { method: 'POST', headers }).end(body), 'response');
    assert.equal(response.resume().statusCode, 200);
  }

  /** Call it before `send`. Resolves when the answer has come, and fails unless it is the right one. */
  async answerTo(index) {
    const [text, words] = everydayCommand(index);
    let timer;
    const { blocks } = await new Promise((resolve, reject) => {
      this.#waiting.set(`/respond/${index}`, resolve);
      timer = setTimeout(() => reject(new Error(`${text} was not answered`)), ANSWER_WITHIN_MS);
    });
    clearTimeout(timer);
    const said = JSON.stringify(blocks);
    if (!said.toLowerCase().includes(words.toLowerCase())) assert.fail(`${text} was answered with ${said}`);
  }

  ask(index) {
    return Promise.all([this.answerTo(index), this.send(index)]);
  }
}
