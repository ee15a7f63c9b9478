import { Misread } from '../misread.ts';

const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 };

/** A length of time, in seconds. */
export function readDuration(text: string): number {
  const [, count, unit = ''] =
    text.trim().match(/^(\d{1,6})\s*(s|seconds?|m|min|minutes?|h|hours?|d|days?|w|weeks?)$/i) ?? [];
  const seconds = Number(count) * (SECONDS[unit.charAt(0).toLowerCase()] ?? 0);
  if (!seconds) throw new Misread('it is not a length of time');
  return seconds;
}
