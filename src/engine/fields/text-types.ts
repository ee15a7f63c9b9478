import { z } from 'zod';
import { readLink, siteOf } from '../../values/link.ts';
import { readName, withoutContactDetails } from '../../values/name.ts';
import { checked } from '../../values/parse-error.ts';
import { readPhone } from '../../values/phone.ts';
import { inWords, tidy } from '../../values/words.ts';
import { LIMITS } from '../in/limits.ts';
import { spellMentions } from '../in/request.ts';
import { link } from '../reply/spans.ts';
import { type ValueType, valueType } from './value-type.ts';

const boundedText = (longest: number): z.ZodString =>
  z
    .string()
    .min(1, 'it is empty')
    .max(longest, { error: () => `it is longer than ${longest.toLocaleString('en')} characters` });

/** One line, spaces tidied. A filter matches it whole. */
export function text(example: string, longest = 200): ValueType<string> {
  const schema = boundedText(longest);
  return valueType({
    kind: 'text',
    example,
    read: (typed, { request }) => checked(schema, tidy(spellMentions(typed, request.mentions))),
  });
}

/** One line that a filter matches by whole words, such as a job title. */
export const title = (example: string): ValueType<string> => ({ ...text(example), kind: 'name' });

export function companyName(example: string): ValueType<string> {
  const plain = title(example);
  return { ...plain, read: async (typed, scope) => withoutContactDetails(await plain.read(typed, scope)) };
}

export const personName = (example: string): ValueType<string> =>
  valueType({ kind: 'name', example, read: (typed, { request }) => readName(spellMentions(typed, request.mentions)) });

/** Free text, kept as typed, line breaks included. */
export function paragraph(example: string): ValueType<string> {
  const schema = boundedText(LIMITS.commandLength);
  return valueType({
    kind: 'paragraph',
    example,
    read: (typed, { request }) => checked(schema, spellMentions(typed, request.mentions)),
  });
}

const emailSchema = z
  .email({ pattern: z.regexes.unicodeEmail, error: 'an email address has one @ and no spaces' })
  .max(254, 'it is too long for an email address')
  .regex(/^[^<>(),;:\\]+@([^\s.<>(),;:\\/]+\.)+[\p{L}\p{N}-]{2,}$/u, 'it is not one address with a whole domain');

export const email: ValueType<string> = valueType({
  kind: 'email',
  example: 'ada@example.com',
  read: (typed) => checked(emailSchema, typed.trim()),
});

export const phone: ValueType<string> = valueType({ kind: 'phone', example: '+44 20 7946 0018', read: readPhone });

export const webLink: ValueType<string> = valueType({
  kind: 'link',
  example: 'https://github.com/ada',
  read: (typed) => readLink(typed.trim()),
  show: (url) => [link(url, siteOf(url)?.name)],
});

export function choice<const Choice extends string>(choices: readonly [Choice, ...Choice[]]): ValueType<Choice> {
  const schema = z.enum(choices, `it must be ${inWords(choices, 'or')}`);
  return valueType({
    kind: 'choice',
    example: choices[0],
    choices,
    read: (typed) => checked(schema, typed.trim().toLowerCase()) as Choice,
  });
}

const yesNoSchema = z.stringbool({ error: 'it must be yes or no' });

export const yesNo: ValueType<boolean> = valueType({
  kind: 'yes-no',
  example: 'yes',
  choices: ['yes', 'no'],
  read: (typed) => checked(yesNoSchema, typed.trim()),
  show: (value) => [value ? 'yes' : 'no'],
});
