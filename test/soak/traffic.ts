import { setTimeout as sleep } from 'node:timers/promises';
import { PAIRS } from './office.ts';
import { PLOTS } from './plots.ts';
import { randomOf } from './random.ts';
import { Abandoned, Story } from './story.ts';
import { lookFor, tagOf } from './transcript.ts';

const KINDS = ['edit', 'loan', 'raise', 'claim', 'claim', 'reminder', 'reminder', 'reminder', 'reminder'];
/** Before each event. It bounds the load, and keeps everyone within their 120 commands a minute. */
const PAUSE_MS = 550;
const EVENTS_REMEMBERED = 60;

/** Every pair of people on every platform plays one story after another. */
export class Traffic {
  stories = [];
  /** The latest events, which a platform might deliver again. */
  recent = [];
  #isStopping = false;

  constructor(chats, seed) {
    this.chats = chats;
    this.playing = Promise.all(
      chats.flatMap((chat) =>
        PAIRS.map(([admin, member]) => this.#play(chat, { admin, member }, `${seed} ${chat.platform} ${admin}`)),
      ),
    );
  }

  /** The kinds of story that have never been played to their end on a platform. */
  get unfinished() {
    const finished = this.stories.flatMap(({ chat, kind, isFinished }) =>
      isFinished ? `${chat.platform} ${kind}` : [],
    );
    const all = this.chats.flatMap(({ platform }) => Object.keys(PLOTS).map((kind) => `${platform} ${kind}`));
    return all.filter((name) => !finished.includes(name));
  }

  /** Resolves once the stories under way have ended. */
  stop() {
    this.#isStopping = true;
    return this.playing;
  }

  async #play(chat, people, seed) {
    for (let count = 0; !this.#isStopping; count++) {
      const random = randomOf(seed, count);
      const kind = random.pick(KINDS);
      const post = (...event) => this.#post(...event);
      const story = new Story({ kind, chat, tag: tagOf(this.stories.length), random, post });
      this.stories.push(story);
      try {
        await PLOTS[kind].play(story, people);
        story.isFinished = true;
      } catch (error) {
        if (!(error instanceof Abandoned)) throw error;
      }
    }
  }

  async #post(chat, events) {
    await sleep(PAUSE_MS * events.length);
    if (!(await lookFor(() => chat.server.sockets.size > 0, 60_000)))
      throw new Error(`No process has been connected to ${chat.platform} for a minute`);
    // An event that is sent to a dying connection is never acknowledged.
    for (const event of events) void event.deliver();
    this.recent = [...this.recent, ...events.map((event) => ({ chat, event }))].slice(-EVENTS_REMEMBERED);
  }
}
