import { lookFor } from './transcript.ts';

/** How long someone waits for an answer before they turn to something else. */
const PATIENCE_MS = 8_000;

/** The step went unconfirmed, so its author does not go on. */
export class Abandoned extends Error {}

/**
 * A few commands about records of their own, each given once the one before is confirmed. Each step says what
 * the records must hold after it, so at the end they can be held against what their author was told.
 */
export class Story {
  steps = [];

  constructor({ kind, chat, tag, random, post }) {
    Object.assign(this, { kind, chat, tag, random, post });
  }

  /** By slash command, direct message or mention. Resolves to the confirmation. */
  say(name, text, outcome) {
    const way = this.random.pick(['command', 'command', 'directMessage', 'directMessage', 'mention']);
    return this.#take(`${name}, by ${way}: ${text}`, [this.chat[way](name, text)], outcome);
  }

  /** Some people press twice or three times, and each press is an event of its own. */
  press(name, message, label, outcome) {
    const button = message.buttons.find((each) => each.label === label);
    if (!button) throw new Error(`There is no ${label} button on: ${message.text}`);
    const presses = Array.from({ length: this.random.pick([1, 1, 2, 3]) }, () =>
      this.chat.server.press(this.chat.users[name], message, button),
    );
    return this.#take(`${name} presses ${label} (${presses.length})`, presses, outcome);
  }

  /** A message that the bot sends unprompted. */
  async receive(pattern) {
    const message = await lookFor(() => this.messages(pattern)[0], PATIENCE_MS);
    if (!message) throw new Abandoned();
    return message;
  }

  messages(pattern) {
    return this.chat.transcript.under(this.tag).filter(({ text }) => pattern.test(text));
  }

  /** Those that the platform ties to the step: the replies to slash commands and presses. */
  repliesTo({ events }) {
    return events.flatMap(({ replyTo }) => this.chat.transcript.under(replyTo));
  }

  /** `confirmed` matches the step's confirmation and no other message of the story. */
  async #take(title, events, { confirmed, leaves = this.steps.at(-1).leaves }) {
    const step = { title, events, confirmed, leaves };
    this.steps.push(step);
    await this.post(this.chat, events);
    const isTurnedDown = () => this.repliesTo(step).length >= events.length;
    await lookFor(() => this.messages(confirmed)[0] ?? isTurnedDown(), PATIENCE_MS);
    step.confirmation = this.messages(confirmed)[0];
    if (!step.confirmation) throw new Abandoned();
    return step.confirmation;
  }
}
