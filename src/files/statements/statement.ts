import { choiceOf, type Decision, Doubt, whichColumn } from '../choices.ts';
import type { Source } from '../columns/contacts.ts';
import { figureIn } from '../columns/figures.ts';
import { askForDays, type Column, columnsOf } from '../columns/profile.ts';
import { isKnownHeader } from '../columns/spellings.ts';
import { anyWord, fold, HINTS } from '../columns/vocabulary.ts';
import { forEachInSlices } from '../slices.ts';
import type { Cell, Table, TableRow } from '../table.ts';
import { isBlank } from '../table.ts';
import { type Direction, directionOf, showsIncome } from './direction.ts';
import { FEE, Fees } from './fees.ts';
import { Layout } from './layout.ts';
import { setAsideFailed, setAsideReversed } from './reversals.ts';
import { BALANCE_LINE, BANK_HEADER, CARD_HEADER, CLAIM_STATUS, TOTAL_LINE } from './words.ts';

export interface StatementOptions {
  currency: string;
  /** From `map:`. */
  chosen?: Map<number, string>;
  as?: 'statement' | 'claims';
  spending?: string;
  /** Whether a text names someone of the office other than the importer. */
  isColleague?(text: string): boolean;
}

/** A list of payments, some of which are spending. The others are set aside in its table. */
export interface Statement {
  sources: Source[];
  /** The columns that are read and not stored. */
  consulted: Column[];
  decisions: Decision[];
  /** Whether it is the importer's own spending, and not claims. */
  isPersonal: boolean;
}

const HOLDER = anyWord('card_member cardholder card_holder purchased_by');
const AS_STATEMENT = choiceOf('My own spending', 'as', 'statement');
const AS_CLAIMS = choiceOf('Claims to repay', 'as', 'claims');

export const READ_AS_CLAIMS: Decision = { label: 'Read as', text: 'claims to repay', otherwise: [AS_STATEMENT] };

const FEES_ADDED: Decision = {
  label: 'Fees',
  text: 'added to what was spent; those on money that came in are left out',
};

/** Where the amounts do not explain the running balance, asks about a column that does, or else says so. */
function checkAgainstBalance(layout: Layout): Decision[] {
  const { balance, amounts, free } = layout;
  if (!balance || balance.values.length < 3 || layout.moves(amounts)) return [];
  const rival = free.find(
    (column) => column.holdsNumbers && column !== balance && !amounts.includes(column) && layout.moves([column]),
  );
  const [amount, second] = amounts as [Column, Column?];
  const spendsOtherwise = (column: Column): boolean =>
    layout.table.rows.some((row) => !row.aside && layout.sizeIn(column.in(row)) !== layout.sizeIn(amount.in(row)));
  if (rival && !second && layout.given('amount').length === 0 && spendsOtherwise(rival))
    throw whichColumn(
      `${balance.label} moves by ${rival.label}, not by ${amount.label}. Which is what was spent?`,
      'amount',
      [rival, amount],
    );
  return rival
    ? []
    : [
        {
          label: 'Balance',
          text: `the amounts do not add up to ${balance.label}, so rows may be missing or out of order`,
        },
      ];
}

function looksLikeClaims({ free, table, all }: Layout, isColleague: (text: string) => boolean): boolean {
  const namesClaimants = (column: Column): boolean =>
    !column.hints(HINTS.payee, HINTS.description, HOLDER) &&
    (column.hints(HINTS.person) ? !column.hints(anyWord('user')) : column.mostly(isColleague));
  const hasClaimStatus = (column: Column): boolean => column.values.some((text) => CLAIM_STATUS.test(fold(text)));
  return !table.isStatement && (free.some(namesClaimants) || all.some(hasClaimStatus));
}

function setAsideAllButSpending(layout: Layout, direction: Direction, notes: Column[], fees?: Fees): Promise<void> {
  const { days, amounts } = layout;
  const last = layout.table.rows.at(-1);
  const hasNothing = (row: TableRow): boolean =>
    amounts.every((column) => !column.in(row) || (figureIn(column.in(row)) && layout.sizeIn(column.in(row)) === 0));
  return forEachInSlices(layout.table.rows, (row) => {
    const isPending = days.length > 0 && days.every((column) => /^\p{L}+$/u.test(column.in(row)));
    if (isPending) row.aside ??= 'it has no date yet';
    const isDated = days.length === 0 || days.some((column) => /\d/.test(column.in(row)));
    const said = notes.map((column) => fold(column.in(row))).filter(Boolean);
    if (said.some((words) => BALANCE_LINE.test(words))) row.aside ??= 'it is a balance';
    else if (row === last && said.length > 0 && said.every((words) => TOTAL_LINE.test(words)))
      row.aside ??= 'it is a total or a remark';
    if (!isDated && !notes.some((column) => column.in(row) && !/total|sum|saldo|balance/i.test(column.in(row))))
      row.aside ??= 'it is a total or a remark';
    if (row.fault || row.errors?.some((index) => amounts.some((column) => column.index === index))) return;
    row.fault = fees?.faultOf(row);
    if (fees?.isChargedIn(row) && hasNothing(row)) return;
    if (amounts.every((column) => !column.in(row))) row.aside ??= 'it has no amount';
    else if (hasNothing(row)) row.aside ??= 'no money went out';
    else if (amounts.some((column) => column.in(row) && !figureIn(column.in(row)))) {
      if (isDated) row.fault = `its amount, “${amounts.map((column) => column.in(row)).join('')}”, is not a number`;
      else row.aside ??= 'it is a total or a remark';
    } else if (direction.of(row) === 'in') row.aside ??= 'no money went out';
    else if (!direction.of(row)) row.fault = 'I cannot tell whether this money went out or came in';
  });
}

/** Some banks run a payment's text on into rows of its own, which is where its payee then is. */
function joinRunOnRows({ rows }: Table, [note]: Column[]): void {
  const runsOn = ({ cells }: TableRow): boolean => cells.every((cell, at) => isBlank(cell) !== (at === note?.index));
  const sample = rows.slice(0, 50);
  if (!note || !sample.some((row, at) => at > 0 && runsOn(row) && sample.slice(at).some((later) => !runsOn(later))))
    return;
  let above: TableRow | undefined;
  for (const row of rows) {
    if (!runsOn(row)) above = row;
    else if (above && !BALANCE_LINE.test(fold(note.in(row)))) {
      above.cells[note.index] = `${note.in(above)} ${note.in(row)}`;
      row.aside ??= 'it is more of the row above';
    }
  }
}

/** An exponent stays, so that the preview can warn of it. */
function unsigned(text: string): string {
  const figure = figureIn(text);
  return figure?.isScientific ? text.replace(/^[^\d]/, '') : (figure?.digits ?? text);
}

function sourcesFor(layout: Layout, { amount }: Direction, notes: Column[], fees?: Fees): Source[] {
  const { days, category } = layout;
  const source = (field: string, columns: Column[], read: (texts: string[]) => string | undefined): Source => ({
    field,
    columns: columns.map(({ index }) => index),
    take: (cells) => [read(columns.map((column) => column.in({ cells })).filter(Boolean)) ?? ''].filter(Boolean),
  });
  const plain = source('amount', [amount], ([text = '']) => unsigned(text));
  return [
    fees
      ? {
          ...plain,
          columns: [amount.index, fees.column.index],
          take: (cells: readonly Cell[]) =>
            fees.isChargedIn({ cells }) ? [fees.totalIn({ cells })] : plain.take(cells),
        }
      : plain,
    {
      ...source('date', days, (texts) => texts.find((text) => /\d/.test(text))),
      columns: days.slice(0, 1).map(({ index }) => index),
    },
    source('note', notes, (texts) => [...new Set(texts)].join(' · ')),
    source('category', category ? [category] : [], ([text]) => text?.slice(0, 50)),
  ].filter(({ columns }) => columns.length > 0);
}

/** Undefined for a table that is a plain list of claims. Throws a Doubt where it could be read in several ways. */
export async function readStatement(table: Table, options: StatementOptions): Promise<Statement | undefined> {
  const { currency, chosen = new Map<number, string>(), as, spending, isColleague = () => false } = options;
  const columns = columnsOf(table);
  const isMapped = (field: string): boolean => [...chosen.values()].includes(field);
  if (!as && (isMapped('personal') || columns.some(({ words }) => words === 'personal'))) return undefined;
  const layout = new Layout(table, columns, chosen, currency);
  const [amount] = layout.amounts;
  if (!amount) return undefined;

  const hasClaimants = as === 'claims' || isMapped('for') || looksLikeClaims(layout, isColleague);
  const negatives = amount.shareOf((text) => figureIn(text)?.sign === '-');
  const isLedger = !!layout.balance || layout.amounts.length > 1 || negatives >= 0.5 || !!spending || isMapped(FEE);
  if (hasClaimants && !isLedger && as !== 'statement' && (as || negatives > 0)) return undefined;
  const direction = directionOf(layout, spending, !hasClaimants);

  const isFromBank = !direction.isAssumed || isLedger || columns.some((one) => one.hints(CARD_HEADER, BANK_HEADER));
  if (as !== 'statement' && direction.isAssumed && (hasClaimants || !isFromBank)) {
    const isPlain = isKnownHeader(table.headers[amount.index] ?? '', []) && !showsIncome(table);
    if (hasClaimants || isPlain) return undefined;
    throw new Doubt('Is this your own spending, as on a statement, or claims to be repaid?', [AS_STATEMENT, AS_CLAIMS]);
  }
  const holders = layout.free.filter((column) => column.hints(HOLDER, HINTS.person) && !column.hints(HINTS.payee));
  const holder = holders.find(({ distinct }) => distinct.some(isColleague));
  if (holder && !as && !isMapped('for'))
    throw new Doubt(`${holder.shown} names colleagues. Are these their claims, or your own spending?`, [
      { label: 'Their claims', options: [...AS_CLAIMS.options, ['map', `#${holder.index + 1}=for`]] },
      AS_STATEMENT,
    ]);

  if (layout.days.length === 0)
    askForDays(layout.free.filter((column) => !layout.amounts.includes(column) && column !== layout.balance));

  const used = [...layout.amounts, ...layout.days, layout.balance, direction.flag, layout.category].flatMap(
    (column) => column ?? [],
  );
  const notes = layout.notes([...used, ...holders]);
  const statuses = layout.free.filter((column) => ![...used, ...notes].includes(column) && !column.holdsNumbers);
  const telling = await setAsideFailed(table.rows, statuses);
  joinRunOnRows(table, notes);
  await setAsideReversed(layout, direction);
  const fees = Fees.of(layout, direction);
  await setAsideAllButSpending(layout, direction, notes, fees);

  const isPersonal = as ? as === 'statement' : !isMapped('for');
  const { text, otherwise } = direction;
  return {
    sources: sourcesFor(layout, direction, notes, fees),
    consulted: [...layout.amounts, layout.balance ?? [], direction.flag ?? [], ...telling].flat(),
    decisions: [
      isPersonal
        ? {
            label: 'Read as',
            text: 'a statement of your own spending, which only you see',
            otherwise: direction.isAssumed ? [AS_CLAIMS] : [],
          }
        : READ_AS_CLAIMS,
      { label: 'Spending', text, otherwise },
      ...(fees ? [FEES_ADDED] : checkAgainstBalance(layout)),
    ],
    isPersonal,
  };
}
