import type { Keys } from '../../src/engine/language/arguments.ts';
import { onFirstUse } from '../../src/values/on-first-use.ts';

/** An address, which is passed over, or a shortcode with the word that it follows and its skin tone. */
const SHORTCODE = /https?:\/\/\S+|(?<![\p{L}\p{N}-])([\p{L}\p{N}-]*):([\w+-]+):(?::skin-tone-([2-6]):)?/gu;
const FIRST_FLAG_LETTER = 0x1f1e6;
const TONE_BEFORE_FIRST = 0x1f3f9;

const keyOf = (name: string): string => name.toLowerCase().replace(/(?<=.)[\s_-]/g, '');

const library = onFirstUse<typeof import('gemoji')>('gemoji');
let emojiByKey: Map<string, string> | undefined;

/** Slack's names are mostly GitHub's or Unicode's, with other separators. GitHub's win where the two clash. */
function lookUp(name: string): string | undefined {
  const { gemoji } = library();
  emojiByKey ??= new Map([
    ...gemoji.map(({ description, emoji }) => [keyOf(description), emoji] as const),
    ...gemoji.flatMap(({ names, emoji }) => names.map((each) => [keyOf(each), emoji] as const)),
  ]);
  return emojiByKey.get(keyOf(name));
}

function emojiNamed(name: string): string | undefined {
  const country = name.match(/^flag-([a-z]{2})$/)?.[1];
  if (country)
    return String.fromCodePoint(...[...country].map((letter) => FIRST_FLAG_LETTER + letter.charCodeAt(0) - 97));
  const respelt = name
    .replace(/^male-/, 'man-')
    .replace(/^female-/, 'woman-')
    .replace(/-doctor$/, '-health-worker')
    .replace(/_(face|pad)$/, '');
  const { nameToEmoji } = library();
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : (lookUp(name) ?? lookUp(respelt));
}

/** Slack sends 🎂 as `:birthday:`. This turns it back, unless the colons are a time's or follow one of these keys. */
export const withEmoji = (text: string, keys?: Keys): string =>
  text.replace(
    SHORTCODE,
    (whole, before: string, name: string | undefined, tone: string | undefined, index: number) => {
      const emoji = name && emojiNamed(name);
      const isInWord = before && /[\p{L}\p{N}]/u.test(text.charAt(index + whole.length));
      if (!emoji || isInWord || /\d$/.test(before) || keys?.has(before.toLowerCase())) return whole;
      const toned = (base: string): string => base + String.fromCodePoint(TONE_BEFORE_FIRST + Number(tone));
      return before + (tone ? emoji.replace(/^(.)\ufe0f?/u, (_, base) => toned(base)) : emoji);
    },
  );

/** A shortcode that is left in a text, such as a workspace's own emoji. Slack shows an unknown name as it stands. */
export const LEFT_SHORTCODE = /(?<![\p{L}\p{N}]):([a-z][a-z\d_+-]*):(?![\p{L}\p{N}])/u;
