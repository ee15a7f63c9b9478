import { setTimeout as sleep } from 'node:timers/promises';
import { startDeskhand } from '../support/serve.ts';

const RESTART_AFTER_MS = 500;

/** Keeps so many `serve` processes running, as a service manager would. */
export class Fleet {
  /** Those that are ready, by the name under which the emulators record their calls. */
  ready = new Map();
  /** The last words of each process that ended by itself once it was ready. */
  crashes = [];
  /** The same for those that never got ready. */
  failedStarts = [];
  #all = new Map();
  #hasEnded = false;

  constructor({ size, executable, envOf }) {
    for (let count = 0; count < size; count++) void this.#keepOneRunning([process.execPath, executable], envOf);
  }

  kill(name) {
    this.ready.delete(name);
    return this.#all.get(name).stop('SIGKILL');
  }

  async end() {
    this.#hasEnded = true;
    await Promise.all([...this.#all.keys()].map((name) => this.kill(name)));
  }

  get log() {
    return [...this.#all].flatMap(([name, { errors }]) => errors.map((line) => `${name} ${line}`));
  }

  async #keepOneRunning(command, envOf) {
    while (!this.#hasEnded) {
      const name = `serve${this.#all.size + 1}`;
      const bot = startDeskhand(['serve'], { HOST: '127.0.0.1', PORT: '0', ...envOf(name) }, { command, atEnd() {} });
      this.#all.set(name, bot);
      bot.errorLines.on('line', (line) => line.includes('Deskhand is ready') && this.ready.set(name, bot));
      await bot.exited;
      const lastWords = bot.errors.slice(-5).join('\n');
      if (!bot.child.killed) (this.ready.delete(name) ? this.crashes : this.failedStarts).push(lastWords);
      await sleep(RESTART_AFTER_MS);
    }
  }
}
