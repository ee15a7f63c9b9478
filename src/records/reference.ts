import { type ValueType, valueType } from '../engine/fields/value-type.ts';
import type { AnyRow, Kind } from './kind.ts';
import type { Reference } from './reference-type.ts';
import { resolveIds } from './resolve.ts';
import { readRecord } from './targets.ts';

/** A field of a kind that holds another record's id. The kind is a function so that it may be its own. */
export const referenceTo = (kind: () => Kind, example: string): Reference => ({
  ...valueType({
    kind: 'record',
    example,
    refersTo: () => kind().noun,
    read: async (typed, scope) => (await readRecord(kind(), typed, scope)).id,
  }),
  target: kind,
  readAll: (typed, scope) => resolveIds(kind(), typed, scope),
});

/** A field of a command that hands its handler the whole record. */
export const recordOf = <R extends AnyRow>(kind: Kind<R>, { lock = false } = {}): ValueType<R> =>
  valueType({
    kind: 'record',
    example: kind.examples.target,
    refersTo: () => kind.noun,
    read: (typed, scope) => readRecord(kind, typed, scope, { lock }),
  });
