import type { Target } from '../engine/declare/command.ts';
import { LIMITS } from '../engine/in/limits.ts';
import { selected } from '../engine/reply/listings.ts';
import { code, line } from '../engine/reply/spans.ts';
import { stateOf } from '../engine/run/command-run.ts';
import { Refusal } from '../engine/run/refusal.ts';
import type { Scope } from '../engine/run/scope.ts';
import { ParseError } from '../values/parse-error.ts';
import type { Preference } from './by-name.ts';
import type { AnyRow, Kind } from './kind.ts';
import { namedExactly, pinned, resolveIds } from './resolve.ts';
import { loadRecords, loadWhere } from './store.ts';

interface Options {
  /** Lock the rows, because the command will change them. */
  lock?: boolean;
  preferred?: Preference;
}

async function selection(kind: Kind, scope: Scope): Promise<number[]> {
  const id = scope.request.mayLackText ? undefined : await selected(scope, kind.noun);
  if (id) return [id];
  const example = code(`${scope.run.command} ${kind.examples.target}`);
  throw new Refusal('invalid', line`Say which ${kind.noun}: a name, a row number or a reference. Example: ${example}`);
}

export function refuseIfTooMany(kind: Kind, count: number): void {
  if (count <= LIMITS.bulkRecords) return;
  const [limit, asked] = [LIMITS.bulkRecords, count].map((number) => number.toLocaleString('en'));
  throw new Refusal(
    'limit',
    `One change takes at most ${limit} records, and this is ${asked} ${kind.plural}. Narrow the list.`,
  );
}

const REFERENCE_OR_ME = /^([a-z]{1,2}\d+|me)$/i;

/** What buttons and most commands name is found and loaded in one statement. */
async function loadAtOnce<R extends AnyRow>(
  kind: Kind<R>,
  typed: string,
  scope: Scope,
  lock?: boolean,
): Promise<R | undefined> {
  const condition = REFERENCE_OR_ME.test(typed) && !scope.run.isConfirmed && namedExactly(kind, typed, scope);
  const [row, another] = condition ? await loadWhere(kind, condition, scope, { lock }) : [];
  if (!row || another) return undefined;
  await pinned(kind, typed, scope, async () => [row.id]);
  return row;
}

/** The records that a target stands for: at least one. With no target, the one last shown. */
export async function readRecords<R extends AnyRow>(
  kind: Kind<R>,
  typed: string,
  scope: Scope,
  { lock, preferred }: Options = {},
): Promise<R[]> {
  const row = await loadAtOnce(kind, typed, scope, lock);
  if (row) return [row];
  const ids = await (typed
    ? resolveIds(kind, typed, scope, preferred)
    : pinned(kind, '', scope, () => selection(kind, scope)));
  if (ids.length === 0) throw new Refusal('not_found', `That is no ${kind.plural} at all.`);
  refuseIfTooMany(kind, ids.length);
  const rows = await loadRecords(kind, ids, scope, { lock });
  if (rows.length === ids.length) return rows;
  if (stateOf(scope).confirmed)
    throw new Refusal('conflict', `A ${kind.noun} in the preview is no longer there, so nothing was done.`);
  throw new Refusal('not_found', `That ${kind.noun} is no longer there.`);
}

export async function readRecord<R extends AnyRow>(
  kind: Kind<R>,
  typed: string,
  scope: Scope,
  options?: Options,
): Promise<R> {
  const [row, ...others] = await readRecords(kind, typed, scope, options);
  if (others.length > 0) throw new ParseError(`it takes one ${kind.noun}, and this is ${others.length + 1}`);
  return row as R;
}

/** A target of exactly one record. */
export const oneOf = <R extends AnyRow>(kind: Kind<R>, options?: Options): Target<R> => ({
  label: kind.noun.toUpperCase(),
  refersTo: kind.noun,
  read: (typed, scope) => readRecord(kind, typed, scope, options),
});

/** A target of records to change. They are locked, and if there are several the change is confirmed first. */
export const someOf = <R extends AnyRow>(kind: Kind<R>, options?: Options): Target<R[]> => ({
  label: kind.plural.toUpperCase(),
  refersTo: kind.noun,
  async read(typed, scope) {
    const rows = await readRecords(kind, typed, scope, { lock: true, ...options });
    if (rows.length > 1) scope.run.askFirst();
    return rows;
  },
});
