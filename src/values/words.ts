import levenshtein from 'damerau-levenshtein';
import { isUnspaced } from './scripts.ts';

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

export const capitalise = (text: string): string => text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

/** `3 people`, `1 person`. */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** `a, b and c`. Declarations call it as they load, when Intl.ListFormat would page in megabytes of locale data. */
export function inWords(items: Iterable<string>, joiner: 'and' | 'or' = 'and'): string {
  const all = [...items];
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} ${joiner} ${all.at(-1)}` : all.join('');
}

/** The first so many items, and a count of the rest: `a`, `b`, `and 3 more`. */
export const firstFew = (items: readonly string[], most: number): readonly string[] =>
  items.length > most ? [...items.slice(0, most), `and ${(items.length - most).toLocaleString('en')} more`] : items;

/** How many slips of the finger a word of this length can hold and still be recognised. */
export const slipsAllowed = (word: string): number => (word.length < 3 ? 0 : word.length < 7 ? 1 : 2);

/** The candidate that the word is most likely a mistyping of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>, slips = slipsAllowed(word)): string | undefined {
  let best: { candidate: string; steps: number } | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > slips) continue;
    const { steps } = levenshtein(word.toLowerCase(), candidate.toLowerCase());
    if (steps <= slips && steps < (best?.steps ?? Number.POSITIVE_INFINITY)) best = { candidate, steps };
  }
  return best?.candidate;
}

/** Drops repeats, keeping the first spelling of each. */
export function distinctBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const seen = new Set<unknown>();
  return [...items].filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

/** Replaces each of the phrases where it stands as words of its own, and not as part of one that is to be kept. */
export function redact(text: string, phrases: readonly string[], kept: readonly string[], replacement: string): string {
  const patternOf = (phrase: string): string => {
    const literal = phrase.replace(/[\\^$.|?*+(){}[\]/]/g, '\\$&');
    return isUnspaced(phrase) ? literal : `(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])`;
  };
  const longestFirst = [...kept, ...phrases].sort((one, other) => other.length - one.length);
  const pattern = new RegExp(longestFirst.map(patternOf).join('|'), 'gu');
  return text.replace(pattern, (found) => (kept.includes(found) ? found : replacement));
}

/** Shortens a handle or an echo. What it stands for must be on view in full somewhere else. */
export function abridge(text: string, longest: number): string {
  const characters = [...text];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : text;
}
