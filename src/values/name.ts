import { z } from 'zod';
import { checked } from './misread.ts';
import { tidy } from './words.ts';

export const LONGEST_NAME = 200;

const schema = z
  .string()
  .max(LONGEST_NAME, `it is longer than ${LONGEST_NAME} characters`)
  .regex(/[\p{L}\p{N}]/u, 'a name needs a letter');

const PLAIN_WORDS = /^[\p{L}\p{M} '’/-]+$/u;
// Not the parts of s/o, nor the s of a possessive. Georgian has capitals but does not use them in names.
const FIRST_LETTER = /(?<=^|[ -]|(?:^|[ -])\p{L}['’])(?!\p{Script=Georgian})\p{Ll}(?!\/)/gu;

/** Kept as typed, spaces tidied; one typed all in lower case is capitalised. */
export function readName(text: string): string {
  const name = checked(schema, tidy(text));
  const isLowerCase = PLAIN_WORDS.test(name.replaceAll('. ', ' ')) && name === name.toLowerCase();
  return isLowerCase ? name.replace(FIRST_LETTER, (letter) => letter.toUpperCase()) : name;
}
