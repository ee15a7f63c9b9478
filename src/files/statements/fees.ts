import Big from 'big.js';
import { choiceOf, Doubt, leavingOut, mappingOf } from '../choices.ts';
import { currenciesOf } from '../columns/currency.ts';
import { figureIn, isOpenToDoubt, markIn, plainDigits } from '../columns/figures.ts';
import type { Column } from '../columns/profile.ts';
import { anyWord, HINTS } from '../columns/vocabulary.ts';
import { asDecimal, type Cell, type TableRow } from '../table.ts';
import { movesOf, numberIn } from './balance.ts';
import type { Direction } from './direction.ts';
import type { Layout } from './layout.ts';

/** What `map:` calls a column of fees that come on top of the amount. */
export const FEE = 'fee';

const FEE_HEADER = anyWord(
  'fee fees *gebühr* frais commission* comisi* tarifa avgift* gebyr* комисси* 手数料 手续费 수수료',
);
const MOST_TRIED = 12;

/** Whether the running balance shows these numbers to come on top of the amounts. Undefined where it shows nothing. */
function isOnTop(layout: Layout, direction: Direction, column: Column): boolean | undefined {
  const balances = layout.balance?.cells.map((text) => numberIn(text, layout.mark)) ?? [];
  const rows = column.cells.map((text, at) => {
    const cells: Cell[] = [];
    for (const one of layout.all) cells[one.index] = one.cells[at] ?? '';
    const size = Math.max(...layout.amounts.map((one) => layout.sizeIn(one.in({ cells }))));
    const isSpent = size > 0 ? direction.of({ number: at, cells }) === 'out' : column.hints(FEE_HEADER);
    return { size, isSpent, fee: layout.sizeIn(text) };
  });
  const explained = (sizes: number[]): number =>
    movesOf(balances, sizes)?.filter((move, at) => move && rows[at]?.isSpent && rows[at].fee > 0).length ?? 0;
  const lead =
    explained(rows.map(({ size, isSpent, fee }) => (isSpent ? size + fee : Math.abs(size - fee)))) -
    explained(rows.map(({ size }) => size));
  return lead === 0 ? undefined : lead > 0;
}

function feeColumnIn(layout: Layout, direction: Direction): Column | undefined {
  const { amount } = direction;
  const others = layout.free
    .filter((column) => column.holdsNumbers && column !== layout.balance && !layout.amounts.includes(column))
    .filter((column) => column.values.some((text) => layout.sizeIn(text) > 0))
    .slice(0, MOST_TRIED)
    .map((column) => ({ column, isAdded: isOnTop(layout, direction, column) }));
  const shown = layout.given(FEE)[0] ?? others.find(({ isAdded }) => isAdded)?.column;
  if (shown) return shown;
  const isCharged = (column: Column, row: TableRow): boolean =>
    layout.sizeIn(column.in(row)) > 0 && (layout.sizeIn(amount.in(row)) === 0 || direction.of(row) === 'out');
  const mayBeSpent = (column: Column): boolean =>
    layout.table.rows.some(
      (row) =>
        !row.aside &&
        isCharged(column, row) &&
        layout.amounts.every((one) => one === amount || layout.sizeIn(one.in(row)) === 0),
    );
  const doubtful = others.find(
    ({ column, isAdded }) =>
      isAdded === undefined &&
      column.hints(FEE_HEADER) &&
      !column.hints(HINTS.identifier, anyWord('rate percent*')) &&
      mayBeSpent(column),
  )?.column;
  if (doubtful)
    throw new Doubt(`Are the fees under ${doubtful.label} charged on top of ${amount.label}, or already in it?`, [
      choiceOf('Add the fees', 'map', mappingOf(doubtful, FEE)),
      leavingOut('Already included', [doubtful]),
    ]);
  return undefined;
}

/** A column of fees that the bank takes besides each row's amount. */
export class Fees {
  readonly column: Column;
  readonly #layout: Layout;
  readonly #amount: Column;
  readonly #currencies: ((row: TableRow) => string)[];

  /** Throws a Doubt where a column has fees and nothing shows whether the amounts include them. */
  static of(layout: Layout, direction: Direction): Fees | undefined {
    const column = feeColumnIn(layout, direction);
    return column && new Fees(layout, direction.amount, column);
  }

  private constructor(layout: Layout, amount: Column, column: Column) {
    this.column = column;
    this.#layout = layout;
    this.#amount = amount;
    this.#currencies = [amount, column].map((one) => currenciesOf([one], layout.all, layout.table).of);
  }

  isChargedIn(row: { cells: readonly Cell[] }): boolean {
    return this.#layout.sizeIn(this.column.in(row)) > 0;
  }

  /** Why a row's fee cannot be added to its amount, as a clause. */
  faultOf(row: TableRow): string | undefined {
    const text = this.column.in(row);
    if (text && !figureIn(text)) return `its fee, “${text}”, is not a number`;
    if (!this.isChargedIn(row)) return undefined;
    if (new Set(this.#currencies.map((of) => of(row)).filter(Boolean)).size > 1)
      return 'its fee is in another currency';
    const figures = [this.#amount.in(row), text].flatMap((one) => figureIn(one) ?? []);
    const isUnclear = !this.#layout.mark && figures.some(isOpenToDoubt);
    return isUnclear || Number.isNaN(this.#layout.sizeIn(this.#amount.in(row)))
      ? 'I cannot tell what its amount and its fee come to'
      : undefined;
  }

  /** The amount and the fee together, with the file's decimal mark. */
  totalIn(row: { cells: readonly Cell[] }): string {
    const figures = [this.#amount, this.column].flatMap((one) => figureIn(one.in(row)) ?? []);
    const mark = this.#layout.mark ?? (markIn(figures) === ',' ? ',' : '.');
    const total = figures.reduce((sum, figure) => sum.plus(plainDigits(figure, mark)), new Big(0));
    return asDecimal(total.toFixed()).replace('.', mark);
  }
}
