import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type CodePage, likelyCodePages } from './code-page.ts';
import { cutOff, Unreadable } from './table.ts';

interface Decoded {
  text: string;
  /** The code page, where the file does not say and it had to be guessed. */
  guessed?: string;
  /** The guess and the others that are as likely, if any are. */
  rivals?: CodePage[];
}

const MARKS = { 'utf-32le': 'fffe0000', 'utf-32be': '0000feff', 'utf-16le': 'fffe', 'utf-16be': 'feff' };
const UTF8_OR_STRAY = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)|[\x80-\xff]/g;

function wideEncodingOf(content: Buffer): string | undefined {
  const opening = content.toString('hex', 0, 4);
  const marked = Object.entries(MARKS).find(([, mark]) => opening.startsWith(mark));
  if (marked) return marked[0];
  const sample = content.subarray(0, 200);
  const [even = 0, odd = 0] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** UTF-8 into which a Western letter was pasted as a single byte. Any other damage is refused. */
function withStrayLetters(content: Buffer): Decoded {
  const bytes = content.toString('latin1');
  const text = bytes.replace(UTF8_OR_STRAY, (found, valid: string | undefined, at: number) => {
    const letters = iconv.decode(Buffer.from(found, 'latin1'), valid ? 'utf-8' : 'windows-1252');
    if (valid || (/\p{L}/u.test(letters) && /[a-z]/i.test(bytes.charAt(at - 1) + bytes.charAt(at + 1)))) return letters;
    throw new Unreadable(
      `it is UTF-8, but line ${bytes.slice(0, at).split('\n').length} has a letter in another encoding`,
    );
  });
  return { text, guessed: 'UTF-8 with some letters in windows-1252' };
}

export const isEncoding = (name: string): boolean => iconv.encodingExists(name) && !/^(hex|base64)$/i.test(name);

/** The text of a file, in whatever encoding it was saved. */
export function decode(content: Buffer, given?: string): Decoded {
  const wide = wideEncodingOf(content);
  if (wide && content.length % 2 === 1) throw cutOff('it ends in the middle of a character');
  const known = wide ?? given ?? (isUtf8(content) ? 'utf-8' : undefined);
  if (known) return { text: iconv.decode(content, known).replace(/^\ufeff+/, '') };

  const lossy = content.toString();
  if (/[^\p{ASCII}\ufffd]/u.test(lossy) && lossy.indexOf('\ufffd') === lossy.length - 1)
    throw cutOff('it ends in the middle of a character');
  const countOf = (pattern: RegExp): number => lossy.slice(0, 1e6).match(pattern)?.length ?? 0;
  // Another code page seldom spells UTF-8 by chance.
  if (lossy.startsWith('\ufeff') || countOf(/[^\p{ASCII}\ufffd]/gu) > 2 * countOf(/\ufffd/g))
    return withStrayLetters(content);

  const declared = lossy.slice(0, 1000).match(/(?:<\?xml[^>]*encoding=["']|;CHARSET=)([\w-]+)/i)?.[1];
  if (declared && isEncoding(declared) && !/^utf/i.test(declared)) return { text: iconv.decode(content, declared) };
  const likely = likelyCodePages(content);
  const guessed = likely[0].encoding;
  return { text: iconv.decode(content, guessed), guessed, rivals: likely.length > 1 ? likely : undefined };
}
