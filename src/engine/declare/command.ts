import { ParseError } from '../../values/parse-error.ts';
import type { Actor } from '../access/actor.ts';
import type { Gate } from '../access/permission.ts';
import type { Fields, ValuesOf } from '../fields/field.ts';
import type { ValueType } from '../fields/value-type.ts';
import type { Arguments, Keys } from '../language/arguments.ts';
import { unquote } from '../language/quotes.ts';
import type { Office } from '../office/office.ts';
import type { Reply } from '../reply/reply.ts';
import type { Scope } from '../run/scope.ts';

/** What stands between a command's name and its first key. */
export interface Target<T> {
  /** Its name in help, such as PERSON. */
  label: string;
  isOptional?: boolean;
  /** The noun of the kind of record that it names. */
  refersTo?: string;
  /** Its type, where it is one value. A form takes its picker from this. */
  type?: ValueType<unknown>;
  read: (typed: string, scope: Scope) => T | Promise<T>;
}

export interface Input<T = unknown, Declared extends Fields = Fields> {
  target: T;
  fields: ValuesOf<Declared>;
  /** The arguments as typed. */
  given: Arguments;
}

export interface Declaration<T, Declared extends Fields> {
  /** `noun verb`, or one word. */
  name: string;
  summary: string;
  /** The title of its form, at most 24 characters. By default, made of its name. */
  title?: string;
  examples: [string, ...string[]];
  permission: Gate;
  /** Others who may run it, within limits that its handler checks. */
  alsoOpenTo?(actor: Actor): boolean;
  /** Lets in someone to whom single cases were handed, which its handler checks. Asked only if the gate would refuse. */
  isDelegated?(scope: Scope): Promise<boolean>;
  target?: Target<T>;
  fields?: Declared;
  /** Further fields that it has in this office. */
  moreFields?(office: Office): Fields;
  /** The field whose key may be left out, as in `access grant Ben hr`. */
  unkeyed?: keyof Declared & string;
  /** Whether it takes an attached file. */
  attachment?: 'optional' | 'required';
  /** Its reply holds nothing of the office, so it may be given in a channel. */
  isPublic?: boolean;
  /** The audit log shows each use of it, although it changes no record. */
  isAudited?: boolean;
  /** It only shows things, so a name may match inside a word. If it changes a record, it fails. */
  isReadOnly?: boolean;
  /** It changes access or pay, or takes a record away, so a name must leave no doubt. */
  isSensitive?: boolean;
  run(input: Input<T, Declared>, scope: Scope): Promise<Reply>;
}

export interface Command extends Declaration<unknown, Fields> {
  fields: Fields;
  keys: Keys;
}

function keysOf(name: string, fields: Fields): Keys {
  const keys = new Map<string, string>();
  for (const [key, { short }] of Object.entries(fields)) {
    for (const spelling of short ? [key, short] : [key]) {
      if (keys.has(spelling)) throw new Error(`${name} declares the key ${spelling} twice`);
      keys.set(spelling, key);
    }
  }
  return keys;
}

/** The one declaration from which parsing, permission checks, help and the reference all follow. */
export function command<T = undefined, Declared extends Fields = Record<never, never>>(
  declaration: Declaration<T, Declared>,
): Command {
  const fields: Fields = declaration.fields ?? {};
  return {
    ...(declaration as unknown as Declaration<unknown, Fields>),
    fields,
    keys: keysOf(declaration.name, fields),
  };
}

/** The command with the fields that an office has added to it. */
export function commandIn(office: Office, declared: Command): Command {
  const more = Object.entries(declared.moreFields?.(office) ?? {}).filter(([key]) => !declared.keys.has(key));
  if (more.length === 0) return declared;
  const fields = { ...declared.fields, ...Object.fromEntries(more) };
  return { ...declared, fields, keys: keysOf(declared.name, fields) };
}

/** A target that is free text, possibly empty, left for the handler to read. */
export const words = (label: string): Target<string> => ({ label, isOptional: true, read: (typed) => typed });

/** A target that is one value. */
export const valueTarget = <T>(label: string, type: ValueType<T>): Target<T> => ({
  label,
  type,
  read(typed, scope) {
    if (!typed) throw new ParseError('it is missing');
    return type.read(unquote(typed), scope);
  },
});

export const optionalTarget = <T>(target: Target<T>): Target<T | undefined> => ({
  ...target,
  isOptional: true,
  read: (typed, scope) => (typed ? target.read(typed, scope) : undefined),
});
