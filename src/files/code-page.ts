import iconv from 'iconv-lite';
import { distinctBy } from '../values/words.ts';
import { type Alphabet, everyAlphabet } from './alphabets.ts';

export interface CodePage {
  encoding: string;
  /** Some words of the file as it spells them. */
  sample: string;
}

const SAMPLE_WORDS = 300;
const LONGEST_WORD = 200;
const SHOWN_WORDS = 3;
const MOST_RIVALS = 4;
/** On the scale of an alphabet's costs: 3 is twenty times less likely. */
const COSTS = { ascii: 3, stranger: 15, oddity: 6, run: 1.5, doubt: 3 };
/** What words do not hold: a capital after a small letter, a symbol between letters. */
const ODDITY =
  /\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}\p{Lu}|\p{L}[^\p{L}\p{M}\p{ASCII}\s’–—·、。，：（）－／・]\p{L}/gu;
const TWO_SCRIPTS =
  /[a-z](?=[\u0370-\u0e7f])|[\u0370-\u0e7f](?=[a-z])|[a-z][^\p{ASCII}](?=[a-z])|[ｦ-ﾟ](?=\p{sc=Han})|\p{sc=Han}(?=[ｦ-ﾟ])/giu;
const ACCENTS_IN_A_ROW = /[^\p{ASCII}](?=[^\p{ASCII}])/gu;

/** How unlikely it is that someone wrote this text in this language. */
function costOf(text: string, { costs, rarity, isLatin }: Alphabet): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  let cost = rarity + count(ODDITY) * COSTS.oddity;
  cost += isLatin ? count(ACCENTS_IN_A_ROW) * COSTS.run : count(TWO_SCRIPTS) * COSTS.oddity;
  for (const letter of text)
    cost +=
      letter < '\x80' ? COSTS.ascii : (costs.get(letter.toLowerCase().charAt(0).replace('i', 'ı')) ?? COSTS.stranger);
  return cost;
}

/** The code page that spells the likeliest text, and after it any that spell another text nearly as likely. */
export function likelyCodePages(content: Buffer): [CodePage, ...CodePage[]] {
  const words = new Set<string>();
  for (const [word] of content.toString('latin1').matchAll(/[^ \t\r\n,;"<>]+/g)) {
    if (/[\x80-\xff]/.test(word) && words.add(word.slice(0, LONGEST_WORD)).size === SAMPLE_WORDS) break;
  }
  const sample = Buffer.from([...words].join(' '), 'latin1');
  const scored = everyAlphabet().map((alphabet) => {
    const text = iconv.decode(sample, alphabet.encoding);
    return { ...alphabet, text, cost: costOf(text, alphabet) };
  });
  const ranked = distinctBy(
    scored.sort((one, other) => one.cost - other.cost),
    ({ text }) => text,
  );
  const best = ranked[0] as (typeof ranked)[0];
  const differing = (text: string, from: string): string[] =>
    text.split(' ').filter((word) => !from.split(' ').includes(word));
  // Most files are Western, so that reading needs the least lead. A wrong script spoils every word, and needs the most.
  const lead = COSTS.doubt * (best.encoding === 'windows-1252' ? 1 / 3 : best.isLatin ? 1 : 2);
  return ranked
    .filter(({ cost }) => cost < best.cost + lead)
    .slice(0, MOST_RIVALS)
    .map(({ encoding, text }, at) => ({
      encoding,
      sample: differing(text, ranked[at === 0 ? 1 : 0]?.text ?? '')
        .slice(0, SHOWN_WORDS)
        .join(' '),
    })) as [CodePage, ...CodePage[]];
}
