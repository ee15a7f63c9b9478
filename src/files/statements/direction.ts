import { choiceOf, type Decision, Doubt } from '../choices.ts';
import { holdsCurrencies } from '../columns/currency.ts';
import { figureIn } from '../columns/figures.ts';
import type { Column } from '../columns/profile.ts';
import { fold, HINTS } from '../columns/vocabulary.ts';
import type { Table } from '../table.ts';
import { type TableRow, textOf } from '../table.ts';
import { movesOf, numberIn } from './balance.ts';
import type { Layout } from './layout.ts';
import { CARD_HEADER, FLAG_HEADER, INCOME, INWARD, INWARD_FLAG, OUTWARD, OUTWARD_FLAG, REPAYMENT } from './words.ts';

type Way = 'out' | 'in';

/** How a statement tells spending from money that came in. */
export interface Direction extends Omit<Decision, 'label'> {
  /** The column with the size of a row that is spending. */
  amount: Column;
  flag?: Column;
  /** Undefined where a row does not show it. */
  of(row: TableRow): Way | undefined;
  /** Nothing in the file tells the two apart. */
  isAssumed?: boolean;
}

const LETTERS: Record<string, Way> = { d: 'out', s: 'out', w: 'out', c: 'in', k: 'in', h: 'in' };
const isNegative = (text: string): boolean => figureIn(text)?.sign === '-';
const spending = (label: string, value: string) => choiceOf(label, 'spending', value);
const SIGNS = { negative: 'Negative is spending', positive: 'Positive is spending' };

function wayOfFlag(text: string, { distinct }: Column): Way | undefined {
  if (/^\W?[+-]\W?$/.test(text)) return text.includes('+') ? 'in' : 'out';
  const word = fold(text);
  // Beside W for withdrawal, D is a deposit.
  if (word === 'd' && distinct.some((other) => fold(other) === 'w')) return 'in';
  if (word.length === 1 && LETTERS[word]) return LETTERS[word];
  const [isOut, isIn] = [OUTWARD_FLAG.test(word), INWARD_FLAG.test(word)];
  return isOut === isIn || /card/.test(word) ? undefined : isOut ? 'out' : 'in';
}

function flagIn({ free }: Layout): Column | undefined {
  return free
    .filter((column) => {
      const ways = new Set(column.distinct.map((text) => wayOfFlag(text, column)).filter(Boolean));
      const isNamed = column.hints(FLAG_HEADER, OUTWARD, INWARD);
      const isPlain = ways.size === 2 || isNamed || column.distinct.every((text) => text.length > 1);
      const isText = column.hints(HINTS.description, HINTS.payee, HINTS.category, HINTS.place, HINTS.status);
      return isPlain && (isNamed || !isText) && column.shareOf((text) => wayOfFlag(text, column)) >= 0.5;
    })
    .toSorted((one, other) => one.distinct.length - other.distinct.length)[0];
}

/** How far the words of these rows of the sample say that money came in. */
function incomeIn({ free }: Layout, rows: readonly number[], words: RegExp[]): number {
  const texts = free.filter((column) => column.holdsText);
  const isIncome = (at: number): boolean =>
    texts.some(({ cells }) => words.some((pattern) => pattern.test(fold(cells[at] ?? ''))));
  return rows.filter(isIncome).length / Math.max(1, rows.length);
}

const rowsWhere = ({ cells }: Column, test: (text: string, at: number) => unknown): number[] =>
  cells.flatMap((text, at) => (test(text, at) ? [at] : []));

function byPair(layout: Layout, [one, other]: [Column, Column], given: string | undefined): Direction {
  const used = (column: Column): number[] => rowsWhere(column, (text) => layout.sizeIn(text) > 0);
  const moves = layout.moves([one, other]);
  const inwardness: ((column: Column) => number)[] = [
    (column) => -Number(given === `#${column.index + 1}` || fold(given ?? '?') === (column.words || '#')),
    (column) => -Number(layout.given('amount').includes(column)),
    (column) => Number(column.hints(INWARD)) - Number(column.hints(OUTWARD)),
    (column) => Math.sign(used(column).reduce((sum, at) => sum + (moves?.[at] ?? 0), 0)),
    (column) => Number(incomeIn(layout, used(column), [INCOME, REPAYMENT]) > 0),
    (column) => -Number(column.mostly(isNegative)),
    // Most statements put spending first, and have more of it.
    (column) => -Number(column === one && used(one).length >= 2 * used(other).length),
  ];
  const lead = inwardness.map((measure) => measure(one) - measure(other)).find(Boolean);
  const choices = [one, other].map((column) => spending(column.shown, `#${column.index + 1}`));
  if (!lead) throw new Doubt('Which column has the money that went out?', choices);
  const [out, into] = lead < 0 ? [one, other] : [other, one];
  const isUsuallyNegative = out.shareOf(isNegative) > out.shareOf((text) => !isNegative(text) && layout.sizeIn(text));
  return {
    amount: out,
    text: `what is under ${out.label}; ${into.label} is money that came in`,
    otherwise: out.hints(OUTWARD) ? [] : [spending(`${into.label} is spending`, `#${into.index + 1}`)],
    of: (row) => (layout.sizeIn(out.in(row)) > 0 && isNegative(out.in(row)) === isUsuallyNegative ? 'out' : 'in'),
  };
}

function byFlag(amount: Column, flag: Column, wayOf: (text: string) => Way | undefined): Direction {
  const marking = (way: Way): string[] => flag.distinct.filter((text) => wayOf(text) === way);
  const [outs, ins] = [marking('out'), marking('in')];
  // A card's statement may mark only its credits.
  const unmarked = outs.length === 0 ? 'out' : ins.length === 0 && flag.filled < 1 ? 'in' : undefined;
  return {
    amount,
    flag,
    text: `rows ${outs.length > 0 ? 'marked' : 'not marked'} ${(outs.length > 0 ? outs : ins).slice(0, 5).join(' or ')} under ${flag.label}`,
    of(row) {
      const way = flag.in(row) ? wayOf(flag.in(row)) : unmarked;
      return isNegative(amount.in(row)) && !amount.values.every(isNegative) && way === 'out' ? 'in' : way;
    },
  };
}

function bySign(amount: Column, sign: keyof typeof SIGNS, basis: string, isCertain = false): Direction {
  const other = sign === 'negative' ? 'positive' : 'negative';
  return {
    amount,
    text: `${sign} amounts${basis && `, ${basis}`}`,
    otherwise: isCertain ? [] : [spending(SIGNS[other], other)],
    of(row) {
      const { mark, sign: written } = figureIn(amount.in(row)) ?? {};
      if (mark) return mark === 'debit' ? 'out' : 'in';
      return (written === '-') === (sign === 'negative') ? 'out' : 'in';
    },
  };
}

/** A current account shows spending as negative, and a card as positive. */
function signOfSpending(layout: Layout, amount: Column, flag: Column | undefined): Direction {
  const minus = rowsWhere(amount, isNegative);
  const plus = rowsWhere(amount, (text) => !isNegative(text) && layout.sizeIn(text) > 0);
  const flagged = (rows: number[]): number =>
    rows.reduce(
      (sum, at) => sum + { out: 1, in: -1, none: 0 }[(flag && wayOfFlag(flag.cells[at] ?? '', flag)) ?? 'none'],
      0,
    );
  const byFlags = flagged(minus) - flagged(plus);
  if (flag && byFlags)
    return { ...bySign(amount, byFlags > 0 ? 'negative' : 'positive', `as ${flag.label} shows`, true), flag };
  if (plus.length === 0) return bySign(amount, 'negative', 'as every amount is', true);

  const [minusIncome = 0, plusIncome = 0] = [minus, plus].map((rows) => incomeIn(layout, rows, [INCOME, REPAYMENT]));
  const isMostlyNegative = minus.length >= plus.length;
  if (plusIncome > minusIncome) return bySign(amount, 'negative', 'since the positive ones read as income');
  // A business pays salaries and refunds too, so only a card's own words turn the sign.
  if (incomeIn(layout, minus, [REPAYMENT]) > 0 && plusIncome === 0 && minus.length <= plus.length)
    return bySign(amount, 'positive', 'as on a card: the negative ones read as repayments');
  if (isMostlyNegative && (minusIncome < 0.5 || layout.balance)) return bySign(amount, 'negative', 'as most rows are');

  const middle = (rows: number[]): number =>
    rows.map((at) => layout.sizeIn(amount.cells[at] ?? '')).sort((a, b) => a - b)[rows.length >> 1] ?? 0;
  const isCard = layout.all.some((column) => column.hints(CARD_HEADER));
  if (isCard && !layout.balance && plus.length >= 3 * minus.length)
    return bySign(amount, 'positive', 'as on a card, and as most rows are');
  if (layout.balance && !isCard && middle(minus) < middle(plus) && minusIncome === 0)
    return bySign(amount, 'negative', 'as on an account with a balance');
  const example = (rows: number[]): string => amount.cells[rows[0] ?? 0] ?? '';
  throw new Doubt(`Which amounts are spending: those like ${example(minus)}, or those like ${example(plus)}?`, [
    spending(SIGNS.negative, 'negative'),
    spending(SIGNS.positive, 'positive'),
  ]);
}

/** Columns that may mark the direction in words that are not known. */
const codesIn = ({ free }: Layout): Column[] =>
  free.filter((column) => {
    const { distinct, values } = column;
    if (distinct.length !== 2 || column.filled < 0.9 || distinct.some((text) => text.length > 16 || /\d/.test(text)))
      return false;
    if (column.hints(FLAG_HEADER)) return true;
    const isOther = holdsCurrencies(column) || column.hints(...Object.values(HINTS), CARD_HEADER);
    return !isOther && (values.length > 3 || distinct.every((text) => text.length <= 2));
  });

function byBalance(layout: Layout, amount: Column, balance: Column): Direction | undefined {
  const sampled = layout.moves([amount]);
  if (!sampled?.includes(-1)) return undefined;
  if (!sampled.includes(1)) return { amount, text: `every row, since each lowers ${balance.label}`, of: () => 'out' };
  for (const code of codesIn(layout)) {
    const lowering = new Set(code.cells.filter((_, at) => sampled[at] === -1));
    const raising = new Set(code.cells.filter((_, at) => sampled[at] === 1));
    if (lowering.size === 1 && ![...lowering].some((text) => raising.has(text)))
      return byFlag(amount, code, (text) => (lowering.has(text) ? 'out' : raising.has(text) ? 'in' : undefined));
  }
  const { rows } = layout.table;
  const moves = movesOf(
    rows.map((row) => numberIn(balance.in(row), layout.mark)),
    rows.map((row) => layout.sizeIn(amount.in(row))),
  );
  const ways = new Map(rows.map((row, at) => [row, moves?.[at]]));
  return {
    amount,
    text: `rows that lower ${balance.label}`,
    of: (row) => (ways.get(row) ? (ways.get(row) === -1 ? 'out' : 'in') : undefined),
  };
}

const readsAsIncome = ({ cells }: TableRow): boolean =>
  cells.some((cell) => [INCOME, REPAYMENT].some((words) => words.test(fold(textOf(cell)))));

export const showsIncome = ({ rows }: Table): boolean => rows.slice(0, 2_000).some(readsAsIncome);

function unsigned(layout: Layout, amount: Column, mayAsk: boolean): Direction {
  const figures = amount.values.flatMap((text) => figureIn(text) ?? []);
  if (figures.some(({ mark }) => mark)) {
    const hasCredits = figures.some(({ mark }) => mark === 'credit');
    return { ...bySign(amount, hasCredits ? 'positive' : 'negative', '', true), text: 'amounts that are debits' };
  }
  if (figures.some(({ sign }) => sign === '+') && figures.some(({ sign }) => sign === ''))
    return { amount, text: 'amounts with no plus sign', of: (row) => (figureIn(amount.in(row))?.sign ? 'in' : 'out') };
  if (amount.hints(OUTWARD) !== amount.hints(INWARD)) {
    const way = amount.hints(OUTWARD) ? 'out' : 'in';
    return { amount, text: way === 'out' ? `what is under ${amount.label}` : 'none: it all came in', of: () => way };
  }
  const followed = layout.balance && byBalance(layout, amount, layout.balance);
  if (followed) return followed;
  const everyRow = spending('All rows are spending', 'positive');
  const [code] = mayAsk ? codesIn(layout) : [];
  if (code) {
    const choices = code.distinct.map((text) => spending(`${text} is spending`, text));
    throw new Doubt(`Does ${code.label} say whether money went out or came in?`, [...choices, everyRow]);
  }
  if (mayAsk && (layout.moves([amount]) || figures.every(({ sign }) => sign === '+')))
    throw new Doubt('Every amount is positive, as purchases are on a card and income is on an account. Which is it?', [
      everyRow,
      spending('All rows are income', 'negative'),
    ]);
  return {
    amount,
    text: 'every row, since none has a sign or a mark',
    isAssumed: true,
    otherwise: showsIncome(layout.table) ? [everyRow] : [],
    of: (row) => (readsAsIncome(row) ? undefined : 'out'),
  };
}

/** `given` is `spending:`: a sign, the mark of such rows, or their column. */
export function directionOf(layout: Layout, given: string | undefined, mayAsk: boolean): Direction {
  const [amount, second] = layout.amounts as [Column, Column?];
  if (second) return byPair(layout, [amount, second], given);
  const sign = (['negative', 'positive'] as const).find((word) => word === given?.toLowerCase());
  if (sign) return bySign(amount, sign, 'as you asked');
  if (given) {
    const isGiven = (text: string): boolean => text.toLowerCase() === given.toLowerCase();
    const flag = layout.free.find(({ distinct }) => distinct.some(isGiven));
    if (flag) return byFlag(amount, flag, (text) => (isGiven(text) ? 'out' : 'in'));
    const choices = Object.entries(SIGNS).map(([value, label]) => spending(label, value));
    throw new Doubt(`No row is marked “${given}”. Which amounts are spending?`, choices);
  }
  if (layout.table.isStatement) return bySign(amount, 'negative', '', amount.shareOf(isNegative) >= 0.5);

  const flag = flagIn(layout);
  const waysOfPositives = new Set(
    rowsWhere(amount, (text) => !isNegative(text)).map((at) => flag && wayOfFlag(flag.cells[at] ?? '', flag)),
  );
  const isSigned = amount.values.some(isNegative) && !(waysOfPositives.has('out') && waysOfPositives.has('in'));
  if (isSigned) return signOfSpending(layout, amount, flag);
  return flag ? byFlag(amount, flag, (text) => wayOfFlag(text, flag)) : unsigned(layout, amount, mayAsk);
}
