import { Misread } from '../misread.ts';

/** A wall-clock time, as `09:30`. */
export type TimeOfDay = string;

export function readTimeOfDay(phrase: string): TimeOfDay {
  const [, hours, minutes = '00', half] = phrase.trim().match(/^(\d\d?)(?:[:.]?([0-5]\d))?\s*([ap]m)?$/i) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  if (!(hour < 24)) throw new Misread('it is not a time of day');
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}
