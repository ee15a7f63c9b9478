/** An amount as a file writes it, taken apart. */
export interface Figure {
  /** With its separators, as written. */
  digits: string;
  sign: '' | '+' | '-';
  /** A bank's mark beside the number. */
  mark?: 'debit' | 'credit';
  /** A currency's code or sign. */
  unit: string;
  /** It was written with an exponent, so a spreadsheet may have rounded it. */
  isScientific?: boolean;
}

export type DecimalMark = '.' | ',';

/** With those that the euro has replaced, which old statements are in. */
const CODES = new Set([
  ...Intl.supportedValuesOf('currency'),
  ...'DEM FRF ITL ESP NLG ATS BEF FIM EEK LTL LVL SKK HRK'.split(' '),
]);
/** Codes that are more often a word or a name. */
const WORDS = /^(ALL|TOP|CUP|MAD|SOS|BOB|GEL|PEN|MOP|BAM|RON|TRY|AMD|COP|DOP|DEM|ESP|ATS|FIM)$/;
const UNIT = /^([A-Z]{0,3}\p{Sc}|kr|zł|kč|ft|rs|rp|rm|r|s?fr|lei|tl|руб|р|грн|лв|円|元|원|euros?)$/iu;
const FIGURE = /^([^\d.,]{0,8}(?:(?<=\p{L})\.\s?)?)([.,]?\d(?:[\d.,'’ ]*\d)?)([^\d]{0,10})$/u;
/** Not `1E5`, which may be a code, nor from `E+11` on, which is what Excel leaves of a long account number. */
const SCIENTIFIC = /^([+-]?)(\d)(?:([.,])(\d+)|(?=e[+-]))e(-0?[12]|\+?(?:0?\d|10))$/i;
const SIGNS: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '₹': 'INR',
  '₽': 'RUB',
  '₩': 'KRW',
  '₺': 'TRY',
  zł: 'PLN',
  Kč: 'CZK',
  円: 'JPY',
};

export const isCurrencyCode = (text: string): boolean => CODES.has(text.toUpperCase());

/** The currency that a cell names, by its code or by a sign that only one has. */
export function currencyNamed(text: string): string | undefined {
  if (isCurrencyCode(text)) return text.toUpperCase();
  return /^euros?$/i.test(text)
    ? 'EUR'
    : /^RUR$/.test(text)
      ? 'RUB'
      : Object.hasOwn(SIGNS, text)
        ? SIGNS[text]
        : undefined;
}

/** The currencies that a header or a title mentions: `Betrag (€)`, `amount_eur`. */
export function currenciesIn(text: string): string[] {
  const words: string[] = text.match(/\p{Sc}|\p{L}+/gu) ?? [];
  const isWord = (word: string): boolean => WORDS.test(word.toUpperCase()) && !text.includes(`(${word})`);
  return [...new Set(words.flatMap((word) => (isWord(word) ? [] : (currencyNamed(word) ?? []))))];
}

function scientificIn(text: string): Figure | undefined {
  const [, sign, first, mark = '.', rest = '', power] = text.match(SCIENTIFIC) ?? [];
  // 1.23E+03 is how a spreadsheet shows 1,234. Programs write a round number as 1e+05 or 1.0E7.
  if (!first || (rest.length < Number(power) && !/^0?$/.test(rest))) return undefined;
  const point = Number(power) + 3;
  const padded = `00${first}${rest}`.padEnd(point, '0');
  const whole = padded.slice(0, point).replace(/^0+(?=\d)/, '');
  const decimals = padded.slice(point).replace(/0+$/, '');
  // A fourth decimal keeps three from being read as thousands.
  const tail = decimals && `${mark}${decimals.length === 3 ? `${decimals}0` : decimals}`;
  return { digits: `${whole}${tail}`, sign: sign as Figure['sign'], unit: '', isScientific: true };
}

export function figureIn(cell: string): Figure | undefined {
  const text = cell.length > 40 ? '' : cell.normalize('NFKC').replace(/[−–‑]/g, '-').trim();
  const [, before = '', digits, after = ''] = text.match(FIGURE) ?? [];
  if (!digits) return scientificIn(text);
  if (/[.,' ]\d{1,2}[.' ]\d|\d \d{4}/.test(digits)) return undefined;
  const around = `${before} ${after.replace(/^[.,]-+/, '')}`;
  const words = around.split(/[\s+().-]+/).filter(Boolean);
  const marked = words.find((word) => /^(DR|DB|D|S|CR|C|H)$/i.test(word) && (word.length > 1 || after.includes(word)));
  const units = words.filter((word) => word !== marked);
  if (!units.every((unit) => UNIT.test(unit) || CODES.has(unit))) return undefined;
  return {
    digits,
    sign: /[-(]/.test(around) ? '-' : around.includes('+') ? '+' : '',
    mark: marked ? (/^[DS]/i.test(marked) ? 'debit' : 'credit') : undefined,
    unit: units.find((unit) => CODES.has(unit)) ?? units[0] ?? '',
  };
}

/** The decimal mark that a number can only have; `either` for 1.234, and undefined if it has no marks. */
function markShownBy(digits: string): DecimalMark | 'either' | undefined {
  const [, whole = '', mark, tail = ''] = digits.match(/^(.*)([.,])(\d*)$/) ?? [];
  if (!mark) return undefined;
  if (whole.includes(mark)) return mark === '.' ? ',' : '.';
  return tail.length === 3 && /^[1-9]\d{0,2}$/.test(whole) ? 'either' : (mark as DecimalMark);
}

/** What amounts say of their decimal mark: `either` if they have marks that settle nothing, `mixed` if they disagree. */
export function markIn(figures: Iterable<Figure>): DecimalMark | 'either' | 'mixed' | undefined {
  const shown = new Set<ReturnType<typeof markShownBy>>();
  for (const { digits } of figures) shown.add(markShownBy(digits));
  if (shown.has('.') && shown.has(',')) return 'mixed';
  return (['.', ',', 'either'] as const).find((mark) => shown.has(mark));
}

export const isOpenToDoubt = ({ digits }: Figure): boolean => markShownBy(digits) === 'either';

/** Without its thousands marks, and with a decimal point. */
export function plainDigits({ digits }: Figure, usual?: DecimalMark): string {
  const shown = markShownBy(digits);
  const mark = shown === 'either' ? usual : shown;
  return digits.replace(/\D/g, (character) => (character === mark ? '.' : ''));
}

/** Near enough to compare one column with another. Stored amounts never pass through a float. */
export const sizeOf = (figure: Figure, usual?: DecimalMark): number => Number(plainDigits(figure, usual));
