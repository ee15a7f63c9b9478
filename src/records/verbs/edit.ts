import { type Command, command } from '../../engine/declare/command.ts';
import { echo } from '../../engine/fields/faults.ts';
import { type Fields, repeated } from '../../engine/fields/field.ts';
import { plainText } from '../../engine/reply/plain.ts';
import type { Block } from '../../engine/reply/reply.ts';
import { reply, say } from '../../engine/reply/reply.ts';
import { code, line, strong } from '../../engine/reply/spans.ts';
import { Refusal } from '../../engine/run/refusal.ts';
import type { Scope } from '../../engine/run/scope.ts';
import { counted, inWords } from '../../values/words.ts';
import { authoriseFields, mightSet } from '../access.ts';
import { cardOf, labelOf } from '../card.ts';
import { customKeys, kindIn } from '../custom/fields.ts';
import { type AnyRow, columnOf, fieldOf, isWritable, type Kind } from '../kind.ts';
import type { Presented } from '../present.ts';
import { updateRecords } from '../store.ts';
import { someOf } from '../targets.ts';
import { identityOf, settableFields, storedValue } from './values.ts';

type Values = Record<string, unknown>;

function namesGiven(kind: Kind, values: Values): string[] {
  const given = new Set(Object.keys(values).filter((key) => values[key] !== undefined));
  const named = new Set([...given].map((key) => (key in kind.fields ? key : key.replace(/^(add|remove)-/, ''))));
  return Object.keys(kind.fields).filter((name) => named.has(name));
}

function editedValue(
  kind: Kind,
  name: string,
  row: AnyRow,
  values: Values,
  isOnlyTarget: boolean,
  scope: Scope,
): unknown {
  const field = fieldOf(kind, name);
  if (!field.repeats) return values[name];
  const listOf = (value: unknown): unknown[] => (value as unknown[] | undefined) ?? [];
  const isSame = (one: unknown) => (other: unknown) =>
    identityOf(field, one, scope) === identityOf(field, other, scope);

  const current = listOf(values[name] ?? row[columnOf(kind, name)]);
  const removed = listOf(values[`remove-${name}`]);
  const absent = removed.find((value) => !current.some(isSame(value)));
  if (absent !== undefined && isOnlyTarget) {
    throw new Refusal(
      'not_found',
      `That ${kind.noun} has no ${name} ${typeof absent === 'string' ? echo(absent) : 'like that'} to remove.`,
    );
  }
  return [...current.filter((value) => !removed.some(isSame(value))), ...listOf(values[`add-${name}`])];
}

/** What values by field name would save to a record, once the actor is found to be allowed to. */
export async function editDraft<R extends AnyRow>(
  declared: Kind<R>,
  row: R,
  values: Values,
  scope: Scope,
  isOnlyTarget = true,
): Promise<Partial<R> & { id: number }> {
  const kind = kindIn(scope.office, declared);
  const names = namesGiven(kind, values);
  await authoriseFields(kind, row, names, scope);
  const edited = (name: string): unknown =>
    storedValue(kind, name, editedValue(kind, name, row, values, isOnlyTarget, scope), scope);
  const draft = Object.fromEntries(names.map((name) => [columnOf(kind, name), edited(name)])) as Partial<R>;
  return { ...((await kind.prepare?.(draft, row, scope)) ?? draft), id: row.id };
}

/** Edits records from values by field name, with every check that typed ones get. Returns those that changed. */
export async function editRecords<R extends AnyRow>(
  kind: Kind<R>,
  rows: readonly R[],
  values: Values,
  scope: Scope,
): Promise<R[]> {
  const drafts: (Partial<R> & { id: number })[] = [];
  for (const row of rows) drafts.push(await editDraft(kind, row, values, scope, rows.length === 1));
  return updateRecords(kind, drafts, scope);
}

function editFields(kind: Kind): Fields {
  const fields = settableFields(kind);
  for (const [name, field] of Object.entries(kind.fields)) {
    if (!field.repeats || !isWritable(field)) continue;
    for (const verb of ['add', 'remove']) {
      fields[`${verb}-${name}`] = repeated(field.type, { offeredTo: (actor) => mightSet(kind, field, actor) });
    }
  }
  return fields;
}

const LONGEST_REPEATED = 80;

function whatChanged(names: string[], shown: Presented['shown']): Block {
  const [name = '', ...others] = names;
  const value = others.length === 0 ? shown[name] : undefined;
  if (!value || plainText(value).length > LONGEST_REPEATED) return say`Changed: ${inWords(names)}.`;
  return say`${strong('Saved.')} ${labelOf(name)} is now ${value.length > 0 ? value : 'empty'}.`;
}

export function editVerb(kind: Kind): Command {
  const example = `${kind.noun} edit ${kind.examples.edit}`;
  return command({
    name: `${kind.noun} edit`,
    summary: `Change ${kind.plural}; an empty value clears a field`,
    examples: [example],
    permission: kind.access.edit ?? kind.access.manage,
    target: someOf(kind),
    fields: editFields(kind),
    moreFields: customKeys(kind, settableFields),
    async run({ target: rows, fields }, scope) {
      const here = kindIn(scope.office, kind);
      const names = namesGiven(here, fields);
      if (names.length === 0) throw new Refusal('invalid', line`Say what to change. Example: ${code(example)}`);
      const changed = await editRecords(kind, rows, fields, scope);

      const [saved] = changed;
      if (!saved) return reply(say`Nothing changed: that is how it is already.`);
      if (rows.length > 1)
        return reply(say`Changed ${counted(changed.length, kind.noun, kind.plural)}: ${inWords(names)}.`);
      const draft = Object.fromEntries(names.map((name) => [columnOf(here, name), saved[columnOf(here, name)]]));
      return cardOf(kind, saved, scope, {
        above: (shown) => [whatChanged(names, shown)],
        below: await kind.remarks?.(saved, draft, scope),
      });
    },
  });
}
