import type { Choice } from '../../files/choices.ts';
import { choiceOf, Doubt } from '../../files/choices.ts';
import { currenciesOf, standsFor } from '../../files/columns/currency.ts';
import { currencyNamed, figureIn, sizeOf } from '../../files/columns/figures.ts';
import type { Column } from '../../files/columns/profile.ts';
import { anyWord, fold } from '../../files/columns/vocabulary.ts';
import type { Cell, TableRow } from '../../files/table.ts';
import { fieldOf } from '../../records/index.ts';
import type { Matching } from './matching.ts';
import type { Options } from './options.ts';

/** What a row says of one of its amounts, beyond its digits. */
export interface Terms {
  /** Why it is not stored, as a clause. The rest of the row still is. */
  omission?: string;
  /** Why the row is rejected. */
  fault?: string;
  isYearly?: boolean;
}

export type TermsOf = (row: TableRow) => Terms;

type Period = 'year' | 'month' | 'other';

const PERIODS: Record<Period, RegExp> = {
  other: anyWord('hour* hr week* *weekly fortnight* daily per_day quarter* semi* twice stunde* horaire hora 时薪 時給'),
  year: anyWord('year* yr annu* anual* p_a ctc ral jahr* jähr* jaar* års* roczn* год* 年 연봉'),
  month: anyWord('month* mo pcm monat* mensu* mensal mensile mois maand* månad* miesięczn* месяц* 月 월'),
};
const PERIOD_HEADER = anyWord('per period interval basis type unit frequency');
/** By currency: few earn this much in a month, and most do in a year. */
const HIGH_FOR_A_MONTH: [RegExp, number][] = [
  [/USD|EUR|GBP|CHF|CAD|AUD|NZD|SGD/, 20_000],
  [/BRL|PLN|RON|MYR|ILS|AED|SAR|CNY/, 70_000],
  [/SEK|NOK|DKK|HKD|MXN|ZAR|CZK/, 200_000],
  [/INR|PHP|THB|TWD/, 350_000],
  [/JPY/, 2_000_000],
  [/KRW/, 20_000_000],
];
const MAY_BE_LEFT_OUT = ['salary', 'bonus'];

const periodIn = (words: string): Period | undefined =>
  (['other', 'year', 'month'] as const).find((period) => PERIODS[period].test(words));

function periodsOf(matching: Matching, salary: Column, given: Options['salary-per']): (row: TableRow) => Period {
  const named = periodIn(salary.words);
  const [column] = matching.free
    .filter((one) => one.hints(PERIOD_HEADER) && one.values.some((text) => periodIn(fold(text))))
    .sort((one, other) => Number(one.hints(anyWord('frequency'))) - Number(other.hints(anyWord('frequency'))));
  const sizes = salary.values.flatMap((text) => figureIn(text) ?? []).map((figure) => sizeOf(figure));
  const middle = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 0;
  const isHigh = HIGH_FOR_A_MONTH.some(([codes, size]) => middle >= size && codes.test(matching.scope.office.currency));
  const choices = {
    month: choiceOf('Salaries are monthly', 'salary-per', 'month'),
    year: choiceOf('Salaries are yearly', 'salary-per', 'year'),
  };
  const tell = (text: string, ...otherwise: Choice[]): number =>
    matching.decisions.push({ label: 'Salaries', text, otherwise });
  const TOLD = {
    year: 'yearly, stored as a twelfth for each month',
    month: 'monthly',
    other: 'left out, since they are neither monthly nor yearly',
  };

  const period = given ?? named;
  if (period) {
    tell(
      `${TOLD[period]}${period === 'other' ? '' : `, as ${given ? 'you asked' : `the header ${salary.label} says`}`}`,
    );
    return () => period;
  }
  // How often someone is paid need not be the period of the figure.
  const isTelling = column && !(isHigh && column.hints(anyWord('frequency')));
  if (isTelling) {
    matching.consulted.add(column.index);
    tell(`by the period under ${column.label}. A yearly one is stored as a twelfth for each month.`);
    return (row) => periodIn(fold(column.in(row))) ?? (isHigh ? 'other' : 'month');
  }
  if (isHigh) throw new Doubt(`Is ${salary.shown} for a year or for a month?`, [choices.year, choices.month]);
  tell('monthly, since the file does not say', choices.year);
  return () => 'month';
}

/** A claim in another currency is converted only at a rate from its row or from `rate:`. */
function convertClaims(
  matching: Matching,
  foreignOf: (row: { cells: readonly Cell[] }) => string | undefined,
  options: Options,
) {
  const given = new Map(options.rate?.map((pair) => pair.split('=') as [string, string]));
  // A bank's rate may be either way round.
  const own = matching.sourceOf('personal')?.columns.length === 0 ? undefined : matching.sourceOf('rate');
  const rateOf = (cells: readonly Cell[]): Cell[] => {
    const code = currencyNamed(foreignOf({ cells }) ?? '');
    return code ? [own?.take(cells)[0] ?? given.get(code) ?? []].flat() : [];
  };
  const columns = matching.sourceOf('currency')?.columns ?? [];
  matching.fix('rate', { field: 'rate', columns: own?.columns ?? [], take: rateOf });
  matching.fix('currency', {
    field: 'currency',
    columns: [],
    take: (cells) => rateOf(cells).map(() => currencyNamed(foreignOf({ cells }) ?? '') ?? ''),
  });
  matching.fix('original', undefined);
  for (const column of columns) matching.consulted.add(column);
  return (row: TableRow): boolean => rateOf(row.cells).length > 0;
}

/** For each field of money, what the rows say of its currency and, for a salary, of its period. */
export function termsOfAmounts(matching: Matching, options: Options): Map<string, TermsOf> {
  const { kind, table, scope, columns } = matching;
  const { currency } = scope.office;
  const terms = new Map<string, TermsOf>();
  const verdicts = new Map<string, boolean>([['', true]]);
  for (const { field } of matching.sources) {
    const [amount] = matching.columnsFor(field);
    if (!amount || fieldOf(kind, field).type.kind !== 'money' || field === 'original') continue;
    const usable = columns.filter(({ index }) => (matching.chosen.get(index) ?? 'currency') === 'currency');
    const currencies = currenciesOf([amount], usable, table);
    if (currencies.column) matching.consulted.add(currencies.column.index);
    const foreignOf = (row: { cells: readonly Cell[] }): string | undefined => {
      const unit = currencies.of(row);
      if (!verdicts.has(unit)) verdicts.set(unit, standsFor(unit, currency));
      return verdicts.get(unit) ? undefined : unit;
    };
    const mayConvert = field === 'amount' && 'rate' in kind.fields;
    const isConverted = mayConvert ? convertClaims(matching, foreignOf, options) : () => false;
    const isAllForeign = table.rows.every((row) => !amount.in(row) || foreignOf(row));
    const periodOf =
      field === 'salary' && !isAllForeign ? periodsOf(matching, amount, options['salary-per']) : undefined;
    if (field === 'amount' && !table.rows.slice(0, 1_000).some(currencies.of))
      matching.decisions.push({ label: 'Currency', text: `${currency}, the office’s, since the file names none` });

    terms.set(field, (row) => {
      const foreign = !isConverted(row) && foreignOf(row)?.slice(0, 20);
      if (foreign && MAY_BE_LEFT_OUT.includes(field))
        return { omission: `the ${field} is left out, since it is not in ${currency}` };
      const remedy =
        mayConvert && foreign && currencyNamed(foreign)
          ? `. To convert it, add rate:${currencyNamed(foreign)}= and what one is worth`
          : '';
      if (foreign) return { fault: `it is in ${foreign}, and this office keeps amounts in ${currency}${remedy}` };
      const period = periodOf?.(row);
      return period === 'other'
        ? { omission: 'the salary is left out, since it is not a month’s or a year’s' }
        : { isYearly: period === 'year' };
    });
  }
  return terms;
}
