const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const SMALL_ORDINALS = `zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
  thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth`.split(/\s+/);
const TENS = ['twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const TENS_ORDINALS = TENS.map((word) => word.replace(/y$/, 'ieth'));

const VALUES = new Map([
  ...[SMALL, SMALL_ORDINALS].flatMap((words) => words.map((word, index) => [word, index] as const)),
  ...[TENS, TENS_ORDINALS].flatMap((words) => words.map((word, index) => [word, 20 + 10 * index] as const)),
]);

const anyOf = (...lists: string[][]): string => `(?:${lists.flat().join('|')})\\b`;
const DIGIT = anyOf(SMALL.slice(1, 10));
const TWO_DIGITS = `(?:${anyOf(TENS)}(?:[ -]${DIGIT})?|${anyOf(SMALL.slice(10))})`;
const BELOW_100 = `(?:${anyOf(TENS)}[ -]${anyOf(SMALL.slice(1, 10), SMALL_ORDINALS.slice(1, 10))}|${anyOf([...VALUES.keys()])})`;

const LARGE = new RegExp(
  `\\b(${BELOW_100}|a) (hundred|thousand)(th)?\\b(?: (?:and )?(${BELOW_100})(?! hundred))?`,
  'g',
);
const YEAR = new RegExp(`\\b(nineteen|twenty) (${TWO_DIGITS})`, 'g');
const CLOCK = new RegExp(`\\b(${anyOf(SMALL.slice(1, 13))})[ -](?:oh? )?(${TWO_DIGITS}|${DIGIT})`, 'g');
const PLAIN = new RegExp(`\\b${BELOW_100}`, 'g');

const SUFFIXES: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };
const ordinalRules = new Intl.PluralRules('en', { type: 'ordinal' });

/** `1st`, `22nd`. */
export const ordinal = (number: number): string => `${number}${SUFFIXES[ordinalRules.select(number)] ?? 'th'}`;

const sumOf = (words = ''): number => words.split(/[ -]/).reduce((sum, word) => sum + (VALUES.get(word) ?? 0), 0);
const written = (value: number, words: string): string => (/(st|ond|rd|th)$/.test(words) ? ordinal(value) : `${value}`);

/** `twenty-first` becomes `21st`, `seven thirty` `7:30` and `two thousand and eighteen` `2018`. */
export const withDigits = (text: string): string =>
  text
    .replace(LARGE, (all, count: string, scale: string, isOrdinal?: string, rest?: string) => {
      const value = (sumOf(count) || 1) * (scale === 'hundred' ? 100 : 1000);
      if (isOrdinal) return rest ? all : ordinal(value);
      return written(value + sumOf(rest), rest ?? '');
    })
    .replace(YEAR, (_, century: string, year: string) => `${sumOf(century)}${sumOf(year)}`)
    .replace(PLAIN, (words) => (/^\w+ty[ -]/.test(words) ? words.replace(' ', '-') : words))
    .replace(CLOCK, (all, hour: string, minute: string, at: number, whole: string) =>
      whole[at - 1] === '-' ? all : `${sumOf(hour)}:${`${sumOf(minute)}`.padStart(2, '0')}`,
    )
    .replace(PLAIN, (words) => written(sumOf(words), words));
