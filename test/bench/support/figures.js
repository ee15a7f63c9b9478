export const percentile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.max(0, Math.ceil(values.length * share) - 1)];

export const median = (values) => percentile(values, 0.5);

export async function millisecondsOf(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const piecesIn = (given) => (typeof given === 'function' ? [given] : Object.values(given).flatMap(piecesIn));

/** A piece of work that is too slow for the usual length of run. */
export const inRunsOf = (runLength, piece) => Object.assign(piece, { runLength });

/**
 * The median time of each piece of work, in the shape in which they were given. They take turns in short runs, so that
 * a slow spell of the machine falls on all alike. A piece may return a function: then only that is timed. One that
 * times itself returns `{ took }`.
 */
export async function medians(pieces, { rounds, runLength, warmUp = Math.ceil(rounds / 4) }) {
  const times = new Map(piecesIn(pieces).map((piece) => [piece, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [piece, each] of times) {
      const length = piece.runLength ?? runLength;
      for (let index = round * length; index < (round + 1) * length; index++) {
        const began = performance.now();
        const result = await piece(index);
        const took =
          typeof result === 'function' ? await millisecondsOf(result) : (result?.took ?? performance.now() - began);
        if (round >= warmUp) each.push(took);
      }
    }
  }
  const resultOf = (given) => (times.has(given) ? median(times.get(given)) : mapValues(given, resultOf));
  return resultOf(pieces);
}

export const rounded = (value) => (value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3));

export const duration = (ms) => (ms >= 1_000 ? `${rounded(ms / 1_000)} s` : `${rounded(ms)} ms`);

export const counted = (count) => count.toLocaleString('en');

/** Where `isMet` is undefined, the target needs the release's figure and the run has none. */
export function report(work, figures, target, isMet) {
  const verdict = isMet === undefined ? 'not judged' : isMet ? 'met' : 'MISSED';
  console.log(`  ${work}: ${figures}${target ? ` [${target}: ${verdict}]` : ''}`);
}

/** Reports this build's result, and under it the release's in the same words. */
export function reportBeside(work, { now, release }, describe, target, isMet) {
  report(work, describe(now), target, isMet?.(now, release));
  if (release !== undefined) console.log(`    the release: ${describe(release)}`);
}
