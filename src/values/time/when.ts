import { readWhen, type WhenOptions } from './read-when.ts';
import type { Reading } from './reading.ts';
import type { Schedule } from './schedule.ts';

export { readWhen, type When, type WhenOptions } from './read-when.ts';
export { readWhatAndWhen } from './sentence.ts';

/** Reads a moment or a repeat, whole. A moment that has passed is refused, unless the options allow it. */
export const readSchedule = (phrase: string, reading: Reading, options?: WhenOptions): Schedule =>
  readWhen(phrase, reading, options).schedule;
