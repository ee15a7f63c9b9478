import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 30_000;

/** The first truthy result of `look`. */
export async function until(what, look) {
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline) {
    const found = await look();
    if (found) return found;
    await sleep(100);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
