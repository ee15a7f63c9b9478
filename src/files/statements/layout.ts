import { whichColumn } from '../choices.ts';
import { ABROAD, currenciesOf, holdsCurrencies, standsFor } from '../columns/currency.ts';
import { type DecimalMark, figureIn, markIn } from '../columns/figures.ts';
import { type Column, preferring, withoutCopies } from '../columns/profile.ts';
import { columnsLike, keyOf, STATEMENT_HEADERS } from '../columns/spellings.ts';
import { anyWord, fold, HINTS, wholly } from '../columns/vocabulary.ts';
import type { Table } from '../table.ts';
import { movesOf, numberIn } from './balance.ts';
import { INWARD, OUTWARD } from './words.ts';

const MOST_COMPARED = 12;
const SPENT_ON = anyWord('trans* tran txn purchase started operation* opération* operación operacji beleg* 交易 利用');
const VALUE_DAY = anyWord('value valeur valor valuta* wert* rente* interest due statement');
const PLAIN_NAME = wholly('name naam nom nombre nome namn navn');
const [PAYER, PAID] = [wholly('from payer sender'), wholly('to paid_to')];
const WITH_EXTRAS = anyWord('after incl* including inkl*');
const NOT_WORDS = anyWord('account *konto* iban bic id code address city state country zip');
const CARD_NUMBER = /^[\d -]{0,8}[*xX•]{4}[\d*xX• -]{0,20}\p{L}{0,2}$/u;

const hasCents = ({ values }: Column): boolean => values.some((text) => /[.,]\d\d?\D*$/.test(text));

/** Where a description is only a card's number, the merchant is in the column whose words vary most in those rows. */
function merchantBeside(notes: readonly Column[], texts: readonly Column[]): Column | undefined {
  const card = notes.find((column) => column.values.some((text) => CARD_NUMBER.test(text)));
  if (!card) return undefined;
  const letters = ({ cells }: Column): number =>
    [...new Set(cells.filter((_, at) => CARD_NUMBER.test(card.cells[at] ?? '')))].join('').replace(/\P{L}/gu, '')
      .length;
  const [richest] = texts
    .filter((column) => !column.holdsDays && !column.hints(HINTS.type, HINTS.status, HINTS.category))
    .toSorted((one, other) => letters(other) - letters(one));
  return richest && letters(richest) > letters(card) && !notes.includes(richest) ? richest : undefined;
}

/** The columns of a list of payments, told by their values and their names. */
export class Layout {
  readonly table: Table;
  /** Those that `map:` has said nothing of. */
  readonly free: Column[];
  readonly all: Column[];
  readonly mark: DecimalMark | undefined;
  /** One column, or one each for money out and money in. */
  readonly amounts: Column[];
  readonly balance: Column | undefined;
  readonly #chosen: Map<number, string>;

  constructor(table: Table, columns: Column[], chosen: Map<number, string>, currency: string) {
    this.table = table;
    this.all = columns;
    this.#chosen = chosen;
    this.free = columns.filter(({ index }) => !chosen.has(index));
    const given = this.given('amount');
    const numbers = [...given, ...this.free.filter((column) => this.#holdsMoney(column))].slice(0, MOST_COMPARED);
    const mark = markIn(numbers.flatMap(({ values }) => values.flatMap((text) => figureIn(text) ?? [])));
    this.mark = mark === '.' || mark === ',' ? mark : undefined;

    const others = numbers.filter((column) => !given.includes(column));
    const named = others.find((column) => column.hints(HINTS.balance));
    const rest = numbers.filter((column) => given.includes(column) || !column.hints(HINTS.balance));
    const pair = this.#pairIn(rest, given[0], currency);
    const follows = (column: Column): boolean =>
      (pair ? [pair] : rest.map((one) => [one])).some((some) => !some.includes(column) && this.moves(some, column));
    this.balance = named ?? others.find(follows);
    const singles = rest.filter((column) => column !== this.balance);
    this.amounts = pair ?? (given.length > 0 ? given : this.#amountIn(singles, currency));
  }

  given(field: string): Column[] {
    return this.all.filter(({ index }) => this.#chosen.get(index) === field);
  }

  sizeIn(text: string): number {
    return Math.abs(numberIn(text, this.mark) ?? 0);
  }

  /** For each row of the sample, how these amounts moved the balance. */
  moves(amounts: readonly Column[], balance = this.balance): number[] | undefined {
    const sizes = balance?.cells.map((_, at) => Math.max(...amounts.map(({ cells }) => this.sizeIn(cells[at] ?? ''))));
    return (
      balance &&
      movesOf(
        balance.cells.map((text) => numberIn(text, this.mark)),
        sizes ?? [],
      )
    );
  }

  /** The day of the purchase comes before that of its booking. The others stand in where it is empty. */
  get days(): Column[] {
    if (this.given('date').length > 0) return this.given('date');
    const found = this.free.filter((column) => column.holdsDays);
    const named = this.#named(STATEMENT_HEADERS.date);
    const rank = (column: Column): number =>
      column.hints(VALUE_DAY) ? 3 : column.hints(SPENT_ON) ? 0 : column === named[0] ? 1 : 2;
    if (found.length > 0) return found.toSorted((one, other) => rank(one) - rank(other));
    return [...named, ...this.free.filter((column) => column.hints(HINTS.day))].slice(0, 1);
  }

  /** Who was paid and what for. Where no header says, the most varied text is that. */
  notes(taken: readonly Column[]): Column[] {
    const given = this.given('note');
    // Beside the counterparty's name, even an empty one, a plain name is the account holder's.
    const namesPayee = this.table.headers.map(fold).some((words) => HINTS.payee.test(words) && HINTS.name.test(words));
    const [payer, paid] = [PAYER, PAID].map((header) =>
      this.free.find((column) => column.hints(header) && column.holdsText),
    );
    const texts = this.free.filter(
      (column) =>
        !taken.includes(column) &&
        !(paid && column === payer) &&
        !holdsCurrencies(column) &&
        !(namesPayee && column.hints(PLAIN_NAME)),
    );
    const variety = ({ distinct }: Column): number => distinct.join('').replace(/\P{L}/gu, '').length;
    const worded = texts
      .filter((column) => column.shareOf((text) => /\p{L}{2}/u.test(text)) >= 0.5 && !column.holdsDays)
      .filter((column) => !column.holdsNumbers && !column.hints(NOT_WORDS, HINTS.status, HINTS.category))
      .toSorted((one, other) => variety(other) - variety(one));
    // What every row has alike describes the account, unless the format or the header says who was paid.
    const varies = ({ cells }: Column): boolean => new Set(cells).size > 1;
    const isTelling = (column: Column): boolean =>
      this.table.isStatement ||
      column.hints(HINTS.payee) ||
      varies(column) ||
      !worded.some(varies) ||
      column.cells.length < 3;
    const named = this.#named(STATEMENT_HEADERS.note).filter((column) => texts.includes(column) && isTelling(column));
    const partFor = (...hints: RegExp[]): Column[] => {
      if ([...given, ...named].some((column) => column.hints(...hints))) return [];
      const hinted = worded.filter((column) => column.hints(...hints) && isTelling(column));
      const stemOf = (column: Column | undefined): string | undefined => column?.words.replace(/ \d$/, '');
      return hinted.filter((column) => stemOf(column) === stemOf(hinted[0])).toSorted((a, b) => a.index - b.index);
    };
    const all = [...partFor(HINTS.payee, PLAIN_NAME, PAID), ...named, ...given, ...partFor(HINTS.description)].flatMap(
      (column) => [column, ...(given.length > 0 ? [] : this.#continuationOf(column, worded))],
    );
    const unnamed = preferring(
      worded.filter((column) => !all.includes(column)),
      isTelling,
      (column) => !column.hints(HINTS.type, HINTS.identifier, HINTS.person),
    );
    if (all.length === 0) return unnamed.slice(0, 2).toSorted((one, other) => one.index - other.index);
    const merchant = given.length === 0 && merchantBeside(all, texts);
    if (merchant) return [...new Set([merchant, ...all])];
    // A header that says "text" may stand over the sort of payment, while the payee's is not known.
    const [richest] = unnamed;
    const isRicher =
      richest &&
      isTelling(richest) &&
      !(richest.hints(HINTS.type) && named.length > 0) &&
      variety(richest) > (named.length > 0 ? 3 : 0.5) * Math.max(...all.map(variety)) &&
      (named.length === 0 || richest.mostly((text) => text.includes(' ')));
    return [...new Set([...(richest && isRicher && given.length === 0 ? [richest] : []), ...all])];
  }

  get category(): Column | undefined {
    const hinted = this.free.filter((column) => column.hints(HINTS.category) && column.holdsText);
    return this.given('category')[0] ?? this.#named(STATEMENT_HEADERS.category)[0] ?? hinted[0];
  }

  /** Some banks run a description on into columns that have no header. */
  #continuationOf({ index, words }: Column, texts: Column[]): Column[] {
    const next = this.table.headers.findIndex((header, at) => at > index && header !== '');
    const following = texts.filter((column) => column.index > index && (next < 0 || column.index < next));
    return words ? following.toSorted((one, other) => one.index - other.index) : [];
  }

  #named(patterns: RegExp[]): Column[] {
    const keys = this.free.map(({ index }) => keyOf(this.table.headers[index] ?? ''));
    return columnsLike(keys, patterns).map((at) => this.free[at] as Column);
  }

  #holdsMoney(column: Column): boolean {
    if (!column.holdsNumbers) return false;
    if (column.hints(HINTS.balance)) return true;
    const isNamed = column.hints(HINTS.amount, OUTWARD, INWARD);
    if (
      (column.hints(HINTS.extra) && !(isNamed && column.hints(WITH_EXTRAS))) ||
      (column.hints(HINTS.identifier) && !(isNamed && hasCents(column)))
    )
      return false;
    return isNamed || hasCents(column) || !column.values.some((text) => /^0\d|\d{9}/.test(text));
  }

  /** Two columns of which a row fills one. */
  #pairIn(numbers: Column[], given: Column | undefined, currency: string): Column[] | undefined {
    const isAtHome = (column: Column): boolean => this.#isIn(column, currency) && !column.hints(ABROAD);
    const [out, into] = [
      [OUTWARD, INWARD],
      [INWARD, OUTWARD],
    ].map(([way, other]) =>
      preferring(
        numbers.filter((column) => column.hints(way as RegExp) && !column.hints(other as RegExp)),
        isAtHome,
      ).at(0),
    );
    if (out && into && (!given || given === out)) return [out, into];
    const has = ({ cells }: Column, at: number): boolean => this.sizeIn(cells[at] ?? '') > 0;
    const isSparse = (column: Column): boolean => column.cells.some((_, at) => !has(column, at));
    const complete = (one: Column, other: Column): boolean =>
      one.cells.every((_, at) => !(has(one, at) && has(other, at))) &&
      one.cells.filter((_, at) => has(one, at) || has(other, at)).length >= one.cells.length * 0.7;
    const sparse = numbers.filter((column) => isSparse(column) && column.values.some((text) => this.sizeIn(text) > 0));
    // Two halves of an amount are headed alike: `Amount` does not pair with `Branch`.
    const isNamed = (column: Column): boolean =>
      !column.words || hasCents(column) || column.hints(HINTS.amount, OUTWARD, INWARD);
    const pairs = sparse
      .flatMap((one, at) => sparse.slice(at + 1).map((other) => [one, other] as [Column, Column]))
      .filter(
        ([one, other]) =>
          (!given || one === given || other === given) && complete(one, other) && isNamed(one) === isNamed(other),
      );
    // A column of cheque numbers is also empty where money came in.
    const [pair, another] = preferring(
      pairs,
      (both) => numbers.some((column) => !both.includes(column) && this.moves(both, column)),
      (both) => both.every(hasCents),
    );
    const isOverlaid = numbers.some(
      (column) => !pair?.includes(column) && column.filled === 1 && column.hints(HINTS.amount),
    );
    if (isOverlaid || (another && given)) return undefined;
    if (another) throw whichColumn('Which column has the amount that was spent?', 'amount', [...new Set(pairs.flat())]);
    return pair;
  }

  #isIn(column: Column, currency: string): boolean {
    const { of } = currenciesOf([column], this.all, this.table);
    const units = new Set(this.table.rows.slice(0, 100).map(of));
    return [...units].every((unit) => !unit || standsFor(unit, currency));
  }

  #amountIn(numbers: Column[], currency: string): Column[] {
    const likely = preferring(
      numbers,
      (column) => column.values.some((text) => /[1-9]/.test(text)),
      (column) => column.hints(HINTS.amount, OUTWARD, INWARD),
      (column) => column.filled > 0.5,
      (column) => this.#isIn(column, currency),
      (column) => !column.hints(ABROAD),
      (column) => this.#named(STATEMENT_HEADERS.amount).includes(column),
      (column) => this.moves([column]),
      hasCents,
      (column) => column.shareOf((text) => figureIn(text)?.sign === '-') >= 0.5,
    );
    const different = withoutCopies(likely);
    if (different.length > 1) throw whichColumn('Which column has the amount that was spent?', 'amount', different);
    return different;
  }
}
