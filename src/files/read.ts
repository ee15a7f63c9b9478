import { imageTypeOf } from '../values/image.ts';
import { type Table, Unreadable } from './table.ts';

export interface ReadOptions {
  /** The keys of headers to expect, besides those that are known for every kind. */
  own?: readonly string[];
  encoding?: string;
}

export interface Contents {
  format: string;
  tables: Table[];
  /** The code page, where it had to be guessed. */
  guessed?: string;
}

/** By their first bytes, in hex. */
const NOT_TABLES: [RegExp, string][] = [
  [/^(49492a00|4d4d002a|424d.{8}00000000|.{8}66747970)/, 'it is a picture, not a table'],
  [/^255044462d/, 'it is a PDF, not a table'],
  [/^d0cf11e0/, 'it is an old or password-protected Office file, so save it as XLSX or CSV first'],
  [/^(1f8b|377abcaf|526172211a)/, 'it is a compressed archive, so unpack it first'],
];

export const isZip = (content: Buffer): boolean => /^504b(0304|0506)/.test(content.toString('hex', 0, 4));

async function readDecoded(text: string, own: readonly string[]): Promise<Contents> {
  const body = text.trimStart();
  const opening = body.slice(0, 2_000);
  if (!body) throw new Unreadable('it is empty');
  if ((opening.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0) > 2 + opening.length / 50)
    throw new Unreadable('it is not text or a workbook');
  if (/^BEGIN:VCARD/i.test(opening))
    return { format: 'vCard', tables: [(await import('./formats/vcard.ts')).readVcards(body)] };
  if (/^BEGIN:VCALENDAR/i.test(opening))
    return { format: 'iCalendar', tables: [(await import('./formats/icalendar.ts')).readCalendar(body)] };
  if (/^<[?!\p{L}_]/u.test(opening))
    return { format: 'XML', tables: (await import('./formats/xml.ts')).readXml(body, own) };
  if (/^(\{|\[\s*([[{\]"\d]|$))/.test(opening))
    return { format: 'JSON', tables: (await import('./formats/json.ts')).readJson(body, own) };
  if (/^ref: \w+\r?\n/.test(opening))
    return { format: 'text', tables: [(await import('./formats/text.ts')).readText(body)] };
  // DOS ended a file with a control character.
  const rows = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return { format: 'CSV', tables: [(await import('./formats/csv.ts')).readCsv(rows, own)] };
}

/** The tables in a file. Its format is told from its content, and never from its name. */
export async function readTables(bytes: Uint8Array, { own = [], encoding }: ReadOptions = {}): Promise<Contents> {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (imageTypeOf(content)) throw new Unreadable('it is a picture, not a table');
  const cause = NOT_TABLES.find(([signature]) => signature.test(content.toString('hex', 0, 12)))?.[1];
  if (cause) throw new Unreadable(cause);
  if (isZip(content))
    return { format: 'XLSX', tables: await (await import('./formats/xlsx.ts')).readXlsx(content, own) };
  const { text, guessed } = (await import('./decode.ts')).decode(content, encoding);
  return { ...(await readDecoded(text, own)), guessed };
}
