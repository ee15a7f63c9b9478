import { setTimeout as sleep } from 'node:timers/promises';

const TAG = /\bk\d{5}\b/g;

/** A word that one story puts in all its records, so that every message about them holds it. */
export const tagOf = (number) => `k${String(number).padStart(5, '0')}`;

/** Resolves to the first thing found, or to undefined after so long. */
export async function lookFor(find, milliseconds) {
  const giveUpAt = performance.now() + milliseconds;
  for (;;) {
    const found = await find();
    if (found || performance.now() > giveUpAt) return found || undefined;
    await sleep(25);
  }
}

/** The messages that stand in an emulator, by the tags that they hold and by the event that they reply to. */
export class Transcript {
  #server;
  #byKey = new Map();
  #indexed = new Set();

  constructor(server) {
    this.#server = server;
  }

  /** As they read now, oldest first. */
  under(key) {
    const { messages } = this.#server;
    const firstNew = messages.findLastIndex((message) => this.#indexed.has(message)) + 1;
    for (const message of messages.slice(firstNew)) this.#index(message);
    return (this.#byKey.get(key) ?? []).map((message) => this.#server.asRead(message));
  }

  #index(message) {
    this.#indexed.add(message);
    const keys = new Set([...(this.#server.asRead(message).text.match(TAG) ?? []), message.replyTo ?? []].flat());
    for (const key of keys) this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), message]);
  }
}
