export const percentile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.max(0, Math.ceil(values.length * share) - 1)];

export const median = (values) => percentile(values, 0.5);

export async function millisecondsOf(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/**
 * The median time of each piece of work, by name. They take turns in short runs, so that a slow spell
 * of the machine falls on all alike. A piece may return a function: then only that is timed.
 */
export async function medians(pieces, { rounds, runLength }) {
  const times = Object.fromEntries(Object.keys(pieces).map((name) => [name, []]));
  const warmUp = Math.ceil(rounds / 4);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [name, piece] of Object.entries(pieces)) {
      for (let index = round * runLength; index < (round + 1) * runLength; index++) {
        const began = performance.now();
        const rest = await piece(index);
        const took = typeof rest === 'function' ? await millisecondsOf(rest) : performance.now() - began;
        if (round >= warmUp) times[name].push(took);
      }
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, each]) => [name, median(each)]));
}

export const rounded = (value) => (value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3));

export const duration = (ms) => (ms >= 1_000 ? `${rounded(ms / 1_000)} s` : `${rounded(ms)} ms`);

export function report(work, figures, target, isMet) {
  console.log(`  ${work}: ${figures}${target ? ` [${target}: ${isMet ? 'met' : 'MISSED'}]` : ''}`);
}
