import type { ColumnType, Generated } from 'kysely';

export type Platform = 'slack' | 'discord' | 'console';

/** A calendar day, as `2027-03-01`. */
export type Day = string;

/** An exact number, as `1234.50`. */
export type Decimal = string;

/** Read as a value and written as JSON text. pg would write an array as a Postgres array. */
export type Json<T> = ColumnType<T, string, string>;
export type OptionalJson<T> = ColumnType<T, string | null | undefined, string | null>;

/** The office is filled in, and enforced, by the database. */
export interface InOffice {
  office_id: Generated<number>;
}

/** A journalled table whose ids count from 1 in each office. */
export interface Numbered extends InOffice {
  id: Generated<number>;
}
