const DOUBLE = '"“”„«»';
const SINGLE = "'‘’";

const familyOf = (character: string | undefined): string | undefined =>
  [DOUBLE, SINGLE].find((family) => character !== undefined && family.includes(character));

export const isDoubleQuote = (character: string | undefined): boolean => familyOf(character) === DOUBLE;

export interface Quoted {
  text: string;
  /** The index just past the closing quote. */
  end: number;
}

/** The exact form that `quote` writes: a quote inside the value is doubled. */
function readDoubled(source: string, start: number): Quoted | undefined {
  const pattern = /"((?:[^"]|"")*)"/y;
  pattern.lastIndex = start;
  const inner = pattern.exec(source)?.[1];
  return inner === undefined ? undefined : { text: inner.replaceAll('""', '"'), end: pattern.lastIndex };
}

/** The form that people type: any mix of straight and curly quotes, with quoted words or apostrophes inside. */
function readNested(source: string, start: number, family: string): Quoted | undefined {
  let depth = 0;
  for (let index = start + 1; index < source.length; index++) {
    if (!family.includes(source.charAt(index))) continue;
    const isBeforeWord = /[^\s.,:;!?)]/.test(source.charAt(index + 1)) && !family.includes(source.charAt(index + 1));
    if (isBeforeWord) depth += /[\s(]/.test(source.charAt(index - 1)) ? 1 : 0;
    else if (depth-- === 0) return { text: source.slice(start + 1, index), end: index + 1 };
  }
  return undefined;
}

/** The quoted passage that opens at this index, if one does and `mayEndAt` accepts where it closes. */
export function readQuoted(
  source: string,
  start: number,
  mayEndAt: (end: number) => boolean = (end) => /^[\s.,:;!?)]?$/.test(source.charAt(end)),
): Quoted | undefined {
  const family = familyOf(source[start]);
  if (!family) return undefined;
  return [readDoubled(source, start), readNested(source, start, family)].find((found) => found && mayEndAt(found.end));
}

/** The text inside the quotes, where they wrap all of it. */
export const unquote = (text: string): string => readQuoted(text, 0, (end) => end === text.length)?.text ?? text;

/** Writes any value so that a command reads it back unchanged. */
export const quote = (value: string): string =>
  /^[\p{L}\p{N}@.+*<>=#-]+$/u.test(value) ? value : `"${value.replaceAll('"', '""')}"`;

/** Splits at separators that stand outside quotes. The pieces keep their quotes. */
export function splitOutsideQuotes(text: string, separator: RegExp): string[] {
  const pieces = [''];
  for (let index = 0; index < text.length; ) {
    const isWordStart = index === 0 || /[\s,]/.test(text.charAt(index - 1));
    const end = (isWordStart && readQuoted(text, index)?.end) || index + 1;
    const piece = text.slice(index, end);
    if (piece.length === 1 && separator.test(piece)) pieces.push('');
    else pieces[pieces.length - 1] += piece;
    index = end;
  }
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}
