const AT_ONCE = 3;
/** Work that takes longer is waiting for something, and must not keep others out. */
const TURN_MS = 100;

/**
 * Starts work a few pieces at a time, in order. Under a flood, commands then wait here, and the event loop
 * stays free to acknowledge those that follow.
 */
export class Turnstile {
  readonly #waiting: (() => void)[] = [];
  #free = AT_ONCE;

  async pass<T>(work: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((enter) => this.#waiting.push(enter));

    let hasTurn = true;
    const endTurn = (): void => {
      if (!hasTurn) return;
      hasTurn = false;
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    };
    const timer = setTimeout(endTurn, TURN_MS);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      endTurn();
    }
  }
}
