import assert from 'node:assert/strict';
import { SlackServer } from '../../servers/slack/server.ts';
import { addUsers } from './serve.js';
import { anyOfStaff, personNumbered } from './staff.js';

export const STAFF = 1_000;
const ANSWER_WITHIN_MS = 120_000;

/** Four in five look something up, and one changes something. Each comes with words that its answer must hold. */
function everydayCommand(index) {
  const { name, email } = anyOfStaff(STAFF, index);
  return [
    [`person find ${name}`, email],
    ['leave balance', 'annual'],
    [`person show ${name}`, email],
    ['whoami', personNumbered(1 + (index % STAFF)).name],
    [`task add title:Order paper ${index}`, `Order paper ${index}`],
  ][index % 5];
}

/** The Slack workspace of a staffed office, whose people give everyday commands in turn. */
export class BusySlack extends SlackServer {
  /** A late acknowledgement is a figure to report, and no reason to stop. */
  acknowledgeWithinMs = ANSWER_WITHIN_MS;
  #staff = addUsers(this, STAFF);
  #channel = this.addChannel('general');
  /** By user, in the order of their commands. */
  #waiting = new Map(this.#staff.map(({ id }) => [id, []]));

  store(content) {
    const message = super.store(content);
    this.#waiting.get(message.onlyFor)?.shift()?.(message);
    // Collecting a long record would pause this process, which also holds the stopwatch.
    [this.calls, this.messages] = [[], []];
    return message;
  }

  /** Resolves when the command has been acknowledged. */
  async send(index, text = everydayCommand(index)[0]) {
    const { status } = await this.command(this.#staff[index % STAFF], text, this.#channel.id).deliver();
    assert.equal(status, 200);
  }

  /** Call it before `send`. Resolves when the answer has come, and fails unless it is the right one. */
  async answerTo(index, [text, words] = everydayCommand(index)) {
    let timer;
    const { blocks } = await new Promise((resolve, reject) => {
      this.#waiting.get(this.#staff[index % STAFF].id).push(resolve);
      timer = setTimeout(() => reject(new Error(`${text} was not answered`)), ANSWER_WITHIN_MS);
    });
    clearTimeout(timer);
    const said = JSON.stringify(blocks);
    if (!said.toLowerCase().includes(words.toLowerCase())) assert.fail(`${text} was answered with ${said}`);
  }

  ask(index, command = everydayCommand(index)) {
    return Promise.all([this.answerTo(index, command), this.send(index, command[0])]);
  }
}
