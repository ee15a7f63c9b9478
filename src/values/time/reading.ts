export type DateOrder = 'dmy' | 'mdy';

/** A calendar day, as `2027-03-01`. */
export type Day = string;

/** What a phrase about time is read against. */
export interface Reading {
  now: Date;
  zone: string;
  dateOrder: DateOrder;
  /** Business days, from 1 (Monday) to 7. */
  workdays: readonly number[];
}
