import { sql } from 'kysely';
import type { Scope } from '../engine/scope.ts';
import { fieldOf, fieldSql, type Kind, type RecordField, type Sql } from './kind.ts';

const readings = new WeakMap<RecordField, (scope: Scope) => Sql>();

/** For a field whose stored value can lapse: it is set like any other, but loaded and sorted as this. */
export function readAs(kind: Kind, name: string, reading: (scope: Scope) => Sql): void {
  readings.set(fieldOf(kind, name), reading);
}

export const isWorkedOut = (field: RecordField): boolean => !!field.computed || readings.has(field);

/** A field's value as it stands now. */
export function currentSql(kind: Kind, name: string, scope: Scope): Sql {
  const reading = readings.get(fieldOf(kind, name));
  return reading ? sql`(${reading(scope)})` : fieldSql(kind, name, scope);
}
