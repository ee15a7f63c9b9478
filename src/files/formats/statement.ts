import { columnsLike, keyOf, STATEMENT_HEADERS } from '../columns/spellings.ts';
import { type Table, type TableRow, textOf } from '../table.ts';

const NEGATIVE = /^[^\d]*[-−(]|[-−]$|DR$/i;
const OUTWARD = /^(debit|dr|d|s|soll)$/i;
const INWARD = /^(credit|cr|c|h|haben)$/i;

const sizeOf = (amount: string): string => amount.replace(/[-−+()]|[CD]R$/gi, '').trim();
const isNothing = (amount: string): boolean => /^[\s0.,+-]*$/.test(amount);

/**
 * A bank's statement as personal expenses: what went out, as positive amounts. Undefined for a
 * table with no sign of being one, such as a list of claims.
 */
export function asStatement({ name, headers, rows }: Table): Table | undefined {
  const keys = headers.map(keyOf);
  type Part = keyof typeof STATEMENT_HEADERS;
  const columns = Object.fromEntries(
    Object.entries(STATEMENT_HEADERS).map(([part, patterns]) => [part, columnsLike(keys, patterns)]),
  ) as Record<Part, number[]>;
  const has = (part: Part): boolean => columns[part].length > 0;
  const read = ({ cells }: TableRow, part: Part): string => textOf(cells[columns[part][0] ?? -1]).trim();

  const negatives = rows.filter((row) => NEGATIVE.test(read(row, 'amount'))).length;
  const isDirected =
    rows.length > 0 && rows.every((row) => [OUTWARD, INWARD].some((way) => way.test(read(row, 'direction'))));
  // A current account shows spending as negative, and a card as positive.
  const isSpendingNegative = negatives > 0 && (has('balance') || negatives * 2 >= rows.length);
  const isFromBank =
    has('balance') ||
    isDirected ||
    isSpendingNegative ||
    keys.some((key) => /^(transaction|post(ed|ing)?)date$|^card/.test(key));
  if (keys.includes('ref') && keys.includes('personal')) return undefined;
  if (!has('date') || !(has('out') || (has('amount') && isFromBank))) return undefined;

  const spent = (row: TableRow): string => {
    if (has('out')) return read(row, 'out');
    const amount = read(row, 'amount');
    const isOut = isDirected
      ? OUTWARD.test(read(row, 'direction'))
      : !/CR$/i.test(amount) && NEGATIVE.test(amount) === isSpendingNegative;
    return isOut ? amount : '';
  };
  return {
    name,
    noun: 'expense',
    headers: ['amount', 'date', 'note', 'category', 'personal'],
    rows: rows.map((row) => {
      const notes = new Set(columns.note.map((column) => textOf(row.cells[column]).trim()).filter(Boolean));
      const cells = [sizeOf(spent(row)), read(row, 'date'), [...notes].join(' · '), read(row, 'category'), 'yes'];
      return { ...row, cells, ...(isNothing(spent(row)) && { aside: 'no money went out' }) };
    }),
  };
}
