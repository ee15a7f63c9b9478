import { setTimeout as sleep } from 'node:timers/promises';
import { FAULTS } from './faults.ts';
import { randomOf } from './random.ts';

const EVERY_MS = 400;
/** A kill has to wait for those before it to be replaced, which takes long on a busy machine. */
const OVERTIME_MS = 120_000;

/** So many kinds of fault by their shares, each at least once, and spread over the run. */
export function planFaults(count, seed) {
  const random = randomOf(seed, 'plan');
  const kinds = Object.entries(FAULTS).map(([name, { share }]) => ({ name, share, count: 1 }));
  for (let planned = kinds.length; planned < count; planned++)
    kinds.reduce((one, other) => (one.share / (one.count + 1) >= other.share / (other.count + 1) ? one : other))
      .count++;
  return kinds
    .flatMap(({ name, count }) =>
      Array.from({ length: count }, (_, at) => ({ name, at: (at + random.fraction()) / count })),
    )
    .sort((one, other) => one.at - other.at)
    .map(({ name }) => name);
}

/** Injects the plan at a steady pace, so that faults overlap. Resolves to those that struck. */
export async function inject(plan, stage, seed, onStrike) {
  const struck = [];
  const giveUpAt = performance.now() + plan.length * EVERY_MS + OVERTIME_MS;
  await Promise.all(
    plan.map(async (name, index) => {
      await sleep(index * EVERY_MS);
      const random = randomOf(seed, `fault ${index}`);
      while (performance.now() < giveUpAt) {
        if (await FAULTS[name].strike(stage, random)) return onStrike(struck.push({ name, at: performance.now() }));
        await sleep(EVERY_MS);
      }
    }),
  );
  return struck;
}
