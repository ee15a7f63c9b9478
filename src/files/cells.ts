import type { Cell } from './table.ts';

/** What databases and spreadsheets write for nothing. "Null" is left alone: it is a surname. */
const NOTHING = /^\s*(NULL|null|\(null\)|\\N|#?N\/A|n\/a|NaN|--?|—)\s*$/;
/** As text, `#N/A` is a way to write nothing, so a workbook's own is given a mark. */
const ERROR =
  /^\s*(#(DIV\/0!|REF!|VALUE!|NAME\?|NUM!|NULL!|N\/A!|SPILL!|CALC!|ERROR!|WERT!|BEZUG!|VALEUR!|#{3,})|Err:\d{3})\s*$/;
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

export const isError = (text: string): boolean => ERROR.test(text);

/** Whether an apostrophe before this text is a spreadsheet's mark and no part of it. */
function takesMark(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  return FORMULA.test(bare) || NOTHING.test(bare) || ERROR.test(bare) || /^\d+([/.-]\d+){0,2}$/.test(bare);
}

/** The text that a spreadsheet's cell stands for. `="0042"` is how some systems keep leading zeros. */
export function unguarded(text: string): string {
  if (text.startsWith("'")) return takesMark(text) ? text.slice(1) : text;
  return NOTHING.test(text) ? '' : (text.match(/^="([\d +().-]*)"$/)?.[1] ?? text);
}

/** Marks text with an apostrophe, as spreadsheets do, where it would not be read back as it is. */
export const guarded = (text: string): string => (unguarded(text) === text && !isError(text) ? text : `'${text}`);

/** The same for a format with untyped cells, where text could also run as a formula. */
export const disarmed = (text: string): string =>
  FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : guarded(text);

const SEPARATORS: Record<string, RegExp> = {
  email: /:::|[;,|\n]/,
  phone: /:::|[|\n]|[;,](?=\s*(?:[+(\d]|$))/,
  link: /:::|[;,|]?\s+|[;,|](?=https?:)/,
};
const ANY_SEPARATOR = /:::|[;,|\n]/;
/** A slash also follows an area code, so it sets two numbers apart only where each has eight digits or more. */
const BETWEEN_PHONES = /\/(?<=(?:\d[^\d/]*){8}\/)(?=(?:[^\d/]*\d){8})/;
const WRITTEN_LIST = /^(?:"(?:[^"]|"")*"|[^";]+)(?:; (?:"(?:[^"]|"")*"|[^";]+))*$/;

const quotedIfNeeded = (item: string): string => (/:::|[;,|"]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item);

/** A list as one cell. An item that holds a separator is quoted. */
export const asOneCell = (cell: Cell): string => (Array.isArray(cell) ? cell.map(quotedIfNeeded).join('; ') : cell);

/** The numbers in one item of a list of phones that somebody typed. */
export const phonesIn = (text: string): string[] => text.split(BETWEEN_PHONES);

/** The values in a cell of a repeating field, of this sort of value. */
export function itemsIn(cell: Cell, sort: string): string[] {
  if (Array.isArray(cell)) return cell;
  if (!cell.includes('"') || !WRITTEN_LIST.test(cell)) return cell.split(SEPARATORS[sort] ?? ANY_SEPARATOR);
  return [...cell.matchAll(/(?:^|; )(?:"((?:[^"]|"")*)"|([^";]+))/g)].map(
    ([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? plain,
  );
}
