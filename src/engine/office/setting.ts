import type { Db } from '../../../db/connect.ts';
import type { ValueType } from '../fields/value-type.ts';

/** Something that an office chooses. Its value is stored as JSON. */
export interface Setting<T = unknown> {
  key: string;
  summary: string;
  type: ValueType<T>;
  fallback: T;
}

export const setting = <T>(declaration: Setting<T>): Setting<T> => declaration;

export async function storeSetting(db: Db, key: string, value: unknown): Promise<void> {
  const json = value === null ? null : JSON.stringify(value);
  await db
    .insertInto('settings')
    .values({ key, value: json })
    .onConflict((conflict) => conflict.columns(['office_id', 'key']).doUpdateSet({ value: json }))
    .execute();
}
