import { readWhen } from './read-when.ts';
import type { Reading } from './reading.ts';
import type { Schedule } from './schedule.ts';

export { readWhen, type When } from './read-when.ts';
export { readWhatAndWhen } from './sentence.ts';

/** Reads a moment or a repeat, whole. A moment that has passed is refused. */
export const readSchedule = (phrase: string, reading: Reading): Schedule => readWhen(phrase, reading).schedule;
