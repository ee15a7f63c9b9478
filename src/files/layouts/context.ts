import type { DateOrder } from '../../values/time/reading.ts';
import { plainDate } from '../columns/dates.ts';

/** What a table's layout is read against. */
export interface LayoutContext {
  /** From `starting:`: the day of the first column. */
  starting?: string;
  today: string;
  zone: string;
  /** For dates that could be read either way. */
  order: DateOrder;
  isPerson(text: string): boolean;
}

const YEARS_AHEAD = 20;

/** A date of the file as an ISO day, if it is a real one. */
export function dayOf(text: string, { today, order }: Pick<LayoutContext, 'today' | 'order'>): string | undefined {
  const { day } = plainDate(text, order, Number(today.slice(0, 4)) + YEARS_AHEAD);
  return day.length === 10 && new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}
