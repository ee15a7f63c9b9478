import type { Choice } from '../choices.ts';
import { choiceOf } from '../choices.ts';
import { looksLikeDay } from '../columns/dates.ts';
import { anyWord, fold, wholly } from '../columns/vocabulary.ts';
import { type Table, type TableRow, textOf } from '../table.ts';

const CLOCK = String.raw`(\d{1,2})(?:[:.h]?([0-5]\d)(?::00)?|h)? ?([ap])?(?:\.?m\.?)?`;
const HOURS = new RegExp(String.raw`(?<![\d:/.])${CLOCK} ?(?:[-–—~]|to|bis|à|a|às|tot|〜|～) ?${CLOCK}(?![\d/])`, 'gi');
const USUAL = 'usual';
const OFF = wholly(`
  off day_off rest rest_day free none closed leave annual_leave al a_l holiday hol vacation pto sick unavailable
  frei urlaub krank repos congé libre descanso folga riposo vrij ledig wolne выходной 休 d_o rdo r_o wo week_off ph
  vac u_a ruhetag rtt cp feriado franco festivo fri vapaa libur cuti izin volno отпуск вых 休み 公休 有休 休息 休假 휴무 휴`);
const AWAY = anyWord(
  'off leave holiday vacation sick urlaub krank congé* maladie vacaciones férias ferie malattia verlof ziek',
);
/** Offered for a rota that names its shifts and nowhere gives their hours. */
const CUSTOMARY: [RegExp, string][] = [
  [wholly('early morning am früh* matin mañana manhã mattin* ochtend vroeg 早番 早班'), '6-14'],
  [wholly('late afternoon evening pm spät* après_midi soir tarde pomeriggio avond laat 遅番 中班'), '14-22'],
  [wholly('night nights nacht* nuit noche noite notte 夜勤 夜班'), '22-6'],
];
const KEY = /(?:^|[\s,;|(])([\p{L}\d/]*\p{L}[\p{L}\d/]*) ?[=:] ?([^=;,|]+?)(?=$|[;,|]| \S+ ?=| \p{L}+:)/gu;
const MOST_WORDS = 8;

export const clockText = (minutes: number): string =>
  [Math.floor(minutes / 60) % 24, minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');

/** `9-5` ends in the afternoon, and `22-6` the next morning. */
function hoursOf([, ...parts]: RegExpMatchArray): [string, string] {
  const [[start, isStartLoose], [end, isEndLoose]] = [parts.slice(0, 3), parts.slice(3)].map(
    ([hour = '', minute = '0', half]) => {
      const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
      return [hours * 60 + Number(minute), !half && /^([1-9]|1[0-2])$/.test(hour)] as const;
    },
  ) as [[number, boolean], [number, boolean]];
  if (Math.max(start, end) > 1440) return [parts.slice(0, 2).join(':'), parts.slice(3, 5).join(':')];
  const isAfternoon = isStartLoose && (parts[5] ? end - start > 720 : isEndLoose && start < 360);
  const from = isAfternoon ? start + 720 : start;
  const isLater = isEndLoose && end <= from && end + 720 > from && (isStartLoose || from <= 720);
  return [clockText(from), clockText(isLater ? end + 720 : end)];
}

export const hasHours = (text: string): boolean => text.search(HOURS) >= 0 && !looksLikeDay(text);

export const saysOff = (text: string): boolean => OFF.test(fold(text)) || AWAY.test(fold(text));

/** Takes the key to a rota's words, `E = 7-15`, out of its titles and rows. */
function takeKey({ titles = [], rows }: Table, isPerson: (text: string) => boolean): Map<string, string> {
  const key = new Map<string, string>();
  const take = (line: string): boolean => {
    const pairs = [...line.slice(0, 500).matchAll(KEY)].filter(
      ([, , meaning = '']) => hasHours(meaning) || saysOff(meaning),
    );
    for (const [, word = '', meaning = ''] of pairs) key.set(fold(word), meaning.match(HOURS)?.join(' ') ?? 'off');
    return pairs.length > 0;
  };
  for (const title of titles) take(title);
  const used = new Set(rows.slice(0, 200).flatMap(({ cells }) => cells.slice(2).map((cell) => textOf(cell).trim())));
  for (const row of rows.length > 1_000 ? [] : rows) {
    const texts = row.cells.map((cell) => textOf(cell).trim()).filter(Boolean);
    if (texts.some((text) => isPerson(text) || looksLikeDay(text))) continue;
    const [word = '', ...rest] = texts;
    const isEntry = texts.length <= 3 && used.has(word) && !hasHours(word);
    if (take(isEntry ? `${word}=${rest.join(' ')}` : texts.join('; '))) row.aside ??= 'it is the key to the rota';
  }
  return key;
}

/** Reads what a rota says of one person's day. */
export class RotaCells {
  readonly #meaningOf: (text: string) => string | undefined;
  readonly #unknown = new Set<string>();

  constructor(table: Table, meaningOf: (text: string) => string | undefined, isPerson: (text: string) => boolean) {
    const key = takeKey(table, isPerson);
    this.#meaningOf = (text) => meaningOf(text) ?? key.get(fold(text));
  }

  /** For the words that gave no hours. */
  get choices(): Choice[] {
    const words = [...this.#unknown].slice(0, MOST_WORDS);
    const [first] = words;
    if (!first) return [];
    const customary = words.flatMap((word) =>
      CUSTOMARY.filter(([names]) => names.test(fold(word).replace(/ shift$/, ''))).map(
        ([, hours]) => `${word}=${hours}`,
      ),
    );
    return [
      customary.length > 0 && choiceOf(customary.join(', ').replaceAll('=', ' is '), 'means', ...customary),
      choiceOf(`${first} is the usual shift`, 'means', `${first}=${USUAL}`),
      choiceOf(`${first} is a day off`, 'means', `${first}=off`),
      words.length > 1 &&
        choiceOf(`${words.join(', ')}: the usual shift`, 'means', ...words.map((word) => `${word}=${USUAL}`)),
    ].filter((choice) => choice !== false);
  }

  /** A row of person, date, start, end and venue for each shift. */
  shiftsIn({ number, aside, fault }: TableRow, person: string, date: string, cell: string): TableRow[] {
    if (!cell || aside) return [];
    const bare = { number, cells: [person, date] };
    const text = this.#meaningOf(cell) ?? cell;
    if (fault || text === USUAL) return [{ ...bare, fault }];
    const found = [...(looksLikeDay(text) ? [] : text.matchAll(HOURS))].map(hoursOf);
    const shifts = found.filter(([start, end]) => start !== '00:00' || end !== start);
    if (shifts.length === 0 && (found.length > 0 || saysOff(text) || /^([\s0/.-]*|false|no)$/i.test(text)))
      return [{ ...bare, aside: 'it is a day off' }];
    if (shifts.length === 0) return [{ ...bare, fault: this.#lackOfHours(cell.slice(0, 40)) }];
    const venue = text.replace(HOURS, ' ').replace(/\b(and|uhr)\b|^[\s\p{P}@+]+|[\s\p{P}+]+$/giu, '');
    return shifts.map(([start, end]) => ({ number, cells: [person, date, start, end, venue.trim()] }));
  }

  #lackOfHours(word: string): string {
    this.#unknown.add(word);
    return `“${word}” gives no hours. To give them, add means:"${word}=9-17"`;
  }
}
