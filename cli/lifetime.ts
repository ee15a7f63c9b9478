import type { Log } from '../src/engine/log.ts';

/** What a run has started, and the signal that asks it to end. */
export class Lifetime {
  readonly #stopping = new AbortController();
  readonly #cleanUps: (() => unknown)[] = [];

  constructor() {
    // A second signal finds no listener, and so ends the process at once.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => this.#stopping.abort());
  }

  get signal(): AbortSignal {
    return this.#stopping.signal;
  }

  /** Clean-ups run in the reverse of the order in which they were added. */
  onEnd(cleanUp: () => unknown): void {
    this.#cleanUps.push(cleanUp);
  }

  async end(log: Log | undefined): Promise<void> {
    for (const cleanUp of this.#cleanUps.reverse()) {
      try {
        await cleanUp();
      } catch (error) {
        log?.error({ error }, 'Something did not stop cleanly');
      }
    }
  }
}
