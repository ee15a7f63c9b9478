import { createHash } from 'node:crypto';

/** Choices that follow from a seed. Each name has a stream of its own, so that timing does not shift them. */
export function randomOf(seed, name) {
  let draws = 0;
  const fraction = () => createHash('sha256').update(`${seed} ${name} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));
  return {
    fraction,
    between,
    chance: (share) => fraction() < share,
    pick: (choices) => choices[between(0, choices.length - 1)],
  };
}
