import { fold } from './vocabulary.ts';

const UNSPACED_LANGUAGES = ['ja', 'zh', 'zh-TW', 'ko'];
const LANGUAGES = 'en de de-AT fr es pt it nl sv da nb pl cs ro hu tr ru uk el id fi sk hr sl bg lt lv et ca ms'.split(
  ' ',
);

let months: Map<string, number> | undefined;

function namesInEveryLanguage(): Map<string, number> {
  const names = new Map([
    ['sept', 9],
    ['mrz', 3],
  ]);
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
      for (let number = 1; number <= 12; number++) {
        const parts = format.formatToParts(Date.UTC(2001, number - 1, 15));
        const name = fold(parts.find(({ type }) => type === 'month')?.value ?? '');
        if (/\p{L}/u.test(name) && !names.has(name)) names.set(name, number);
      }
    }
  }
  return names;
}

/** The number of a month, from its name or its usual short form in any of some thirty languages. */
export function monthNamed(name: string): number | undefined {
  months ??= namesInEveryLanguage();
  return months.get(fold(name));
}

let weekdays: Map<string, number> | undefined;

/** The number of a weekday, from 1 for Monday. Where languages disagree on a short form, the earlier listed wins. */
export function weekdayNamed(name: string): number | undefined {
  weekdays ??= new Map([
    ...[...UNSPACED_LANGUAGES, ...LANGUAGES.toReversed()].flatMap((language) =>
      (['long', 'short'] as const).flatMap((weekday) => {
        const format = new Intl.DateTimeFormat(language, { weekday, timeZone: 'UTC' });
        return [1, 2, 3, 4, 5, 6, 7].map((day) => [fold(format.format(Date.UTC(2001, 0, day))), day] as const);
      }),
    ),
    ...Object.entries({ tu: 2, tues: 2, we: 3, weds: 3, th: 4, thur: 4, thurs: 4, su: 7 }),
  ]);
  // A single letter is more often a rota's code.
  return /^[a-z]$/i.test(name) ? undefined : weekdays.get(fold(name));
}
