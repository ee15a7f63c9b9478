import { ParseError } from '../../values/parse-error.ts';
import { inWords } from '../../values/words.ts';
import type { Command, Input } from '../declare/command.ts';
import { type Arguments, splitArguments, writeCommand } from '../language/arguments.ts';
import { splitOutsideQuotes, unquote } from '../language/quotes.ts';
import { refuseStrayKeys } from '../language/stray-keys.ts';
import type { Button } from '../reply/reply.ts';
import { code, line, strong } from '../reply/spans.ts';
import type { RunState } from '../run/command-run.ts';
import { stateOf } from '../run/command-run.ts';
import { Refusal } from '../run/refusal.ts';
import type { Scope } from '../run/scope.ts';
import { echo, Faults } from './faults.ts';
import type { Field } from './field.ts';

async function reads(field: Field, typed: string, scope: Scope): Promise<boolean> {
  try {
    await field.type.read(typed, scope);
    return true;
  } catch (error) {
    if (error instanceof ParseError || error instanceof Refusal) return false;
    throw error;
  }
}

/** Moves the last words of the target into the field that may be given without its key. */
export async function takeUnkeyed(command: Command, given: Arguments, scope: Scope): Promise<Arguments> {
  const key = command.unkeyed;
  const field = key && command.fields[key];
  if (!field || !given.target || given.pairs.some((pair) => pair.key === key)) return given;

  const words = splitOutsideQuotes(given.target, /\s/);
  const from = (start: number): Arguments => ({
    ...given,
    target: words.slice(0, start).join(' '),
    pairs: [...given.pairs, { key, value: unquote(words.slice(start).join(' ')) }],
  });
  if (!command.target) return from(0);
  // The key may stand as a plain word: `tag rename old to new`, `reminder snooze 1 for 2 hours`.
  const spoken = words.findIndex((word, index) => word.toLowerCase() === key && index < words.length - 1);
  if (spoken >= 0) return { ...from(spoken + 1), target: words.slice(0, spoken).join(' ') };
  for (const start of [...words.keys()].slice(1).concat(0)) {
    if (await reads(field, unquote(words.slice(start).join(' ')), scope)) return from(start);
  }
  return field.mode === 'required' && words.length > 1 ? from(words.length - 1) : given;
}

/** Turns the choices of an `ambiguous` refusal into buttons that run the command again with one of them. */
async function offeringChoices<T>(read: () => T | Promise<T>, rewrite: (choice: string) => string): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal) || !error.extras.choices) throw error;
    const buttons = error.extras.choices.map(({ label, text }) => ({ label, command: rewrite(text) }));
    throw new Refusal(error.code, error.reason, { ...error.extras, buttons });
  }
}

const MOST_OFFERED = 8;

/** A button for each of the few values that a field takes. A button cannot carry a file. */
function valueButtons(
  { choices, usual }: Field['type'],
  rewrite: (value: string) => string,
  { request }: Scope,
): Button[] {
  const values = usual ?? choices ?? [];
  if (values.length > MOST_OFFERED || request.attachments?.length || request.isForm) return [];
  return values.map((value) => ({ label: value, command: rewrite(value) }));
}

async function readField(
  command: Command,
  key: string,
  given: Arguments,
  faults: Faults,
  scope: Scope,
): Promise<unknown> {
  const { type, mode } = command.fields[key] as Field;
  const pairs = given.pairs.filter((pair) => pair.key === key);
  const filled = pairs.filter((pair) => pair.value.trim() !== '');
  const example = `${key}:${type.example}`;
  // A field that seems to be missing may be the one whose key was mistyped.
  const isMissing = mode === 'required' && filled.length === 0 && given.faults.length === 0;
  if (isMissing) {
    const others = given.pairs.filter((pair) => pair.key !== key);
    const buttons = valueButtons(
      type,
      (value) => writeCommand(command.name, given.target, [...others, { key, value }]),
      scope,
    );
    faults.add(
      new Refusal('invalid', line`${strong(key)} is needed. Try ${code(example)}`, { buttons, offersValues: true }),
    );
  }
  if (mode !== 'repeated' && pairs.length > 1) {
    faults.add(
      line`${strong(key)} is given more than once: ${inWords(pairs.map((pair) => echo(pair.value)))}. Keep one.`,
    );
  }

  const values: unknown[] = [];
  for (const pair of filled) {
    const rewrite = (value: string): string =>
      writeCommand(
        command.name,
        given.target,
        given.pairs.map((other) => (other === pair ? { key, value } : other)),
      );
    const read = (): Promise<unknown> => offeringChoices(() => type.read(pair.value, scope), rewrite);
    values.push(
      await faults.check({ key, typed: pair.value, example, buttons: () => valueButtons(type, rewrite, scope) }, read),
    );
  }
  if (pairs.length === 0) return undefined;
  if (mode === 'repeated') return values;
  return filled.length === 0 && mode === 'clearable' ? null : values[0];
}

function nameMatchingFor({ isReadOnly, isSensitive, fields }: Command, { pairs }: Arguments): RunState['nameMatching'] {
  if (isReadOnly) return 'anywhere';
  return isSensitive || pairs.some(({ key }) => fields[key]?.isSensitive) ? 'whole words' : 'beginnings';
}

/** Reads a command's target and fields, or refuses with every fault that it finds. */
export async function readInput(command: Command, rest: string, scope: Scope): Promise<Input> {
  const split = splitArguments(rest, command.keys);
  stateOf(scope).nameMatching = nameMatchingFor(command, split);
  const given = await takeUnkeyed(command, split, scope);
  const faults = new Faults();
  for (const fault of given.faults) faults.add(fault);
  refuseStrayKeys(given, command, scope);

  const example = command.examples[0];
  let target: unknown;
  if (command.target) {
    const { label, read } = command.target;
    const rewrite = (choice: string): string => writeCommand(command.name, choice, given.pairs);
    target = await faults.check({ key: label, typed: given.target, example }, () =>
      offeringChoices(() => read(given.target, scope), rewrite),
    );
  } else if (given.target) {
    faults.add(line`${code(command.name)} does not understand ${echo(given.target)}. Try ${code(example)}`);
  }

  const fields: Record<string, unknown> = {};
  const givenKeys = new Set(given.pairs.map(({ key }) => key));
  for (const key of Object.keys(command.fields)) {
    const isRead = givenKeys.has(key) || command.fields[key]?.mode === 'required';
    fields[key] = isRead ? await readField(command, key, given, faults, scope) : undefined;
  }
  faults.throwIfAny();
  return { target, fields, given };
}
