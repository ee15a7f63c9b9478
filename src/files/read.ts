import { imageTypeOf } from '../values/image.ts';
import type { CodePage } from './code-page.ts';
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
  /** The guess and the others that are as likely, if any are. */
  rivals?: CodePage[];
}

/** By their first bytes, in hex. */
const NOT_TABLES: [RegExp, string][] = [
  [/^(49492a00|4d4d002a|424d.{8}00000000|.{8}66747970)/, 'it is a picture, not a table'],
  [/^255044462d/, 'it is a PDF, not a table'],
  [/^(1f8b|377abcaf|526172211a)/, 'it is a compressed archive, so unpack it first'],
];

export const isZip = (content: Buffer): boolean => /^504b(0304|0506)/.test(content.toString('hex', 0, 4));

export const isOldOffice = (content: Buffer): boolean => content.toString('hex', 0, 4) === 'd0cf11e0';

async function readArchive(content: Buffer, own: readonly string[]): Promise<Contents> {
  const { format, hasErrorCells, content: xml } = await (await import('./formats/zip.ts')).inspectWorkbook(content);
  // The quicker reader of XLSX takes an error for an empty cell.
  if (format === 'XLSX' && !hasErrorCells)
    return { format, tables: await (await import('./formats/xlsx.ts')).readXlsx(content, own) };
  const { readOds, readWorkbook } = await import('./formats/workbooks.ts');
  return { format, tables: format === 'ODS' ? readOds(xml, own) : readWorkbook(content, own) };
}

async function readMarkup(body: string, own: readonly string[]): Promise<Contents> {
  const opening = body.slice(0, 4_000);
  if (/<(\w+:)?BkToCstmr(Stmt|AcctRpt|DbtCdtNtfctn)\b/.test(opening))
    return { format: 'CAMT', tables: [(await import('./statements/camt.ts')).readCamt(body)] };
  if (/<(\w+:)?Workbook\b[^>]*office:spreadsheet|<office:document\b/.test(opening))
    return { format: 'XML workbook', tables: (await import('./formats/workbooks.ts')).readXmlWorkbook(body, own) };
  if (/^(<\?xml[^>]*>\s*)?<(!doctype html|html|meta\s+http|table[^>]*>\s*<t(r|head|body)\b)/i.test(opening))
    return { format: 'HTML', tables: (await import('./formats/workbooks.ts')).readWebPage(body, own) };
  return { format: 'XML', tables: (await import('./formats/xml.ts')).readXml(body, own) };
}

async function readDecoded(text: string, own: readonly string[]): Promise<Contents> {
  const body = text.trimStart();
  const opening = body.slice(0, 2_000);
  if (!body) throw new Unreadable('it is empty');
  if ((opening.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0) > 2 + opening.length / 50)
    throw new Unreadable('it is not text or a workbook');
  if (/^BEGIN:VCARD/i.test(opening))
    return { format: 'vCard', tables: [(await import('./formats/vcard.ts')).readVcards(body)] };
  if (/^BEGIN:VCALENDAR/i.test(opening))
    return { format: 'iCalendar', tables: [(await import('./calendars/read.ts')).readCalendar(body)] };
  if (/^(OFXHEADER\s*:|(<[?!][^>]*>\s*)*<OFX[\s>]|[^<]*<OFX>\s*<)/i.test(opening))
    return { format: 'OFX', tables: [(await import('./statements/ofx.ts')).readOfx(body)] };
  if (/^!(Type:|Account\b|Option:|Clear:)/i.test(opening))
    return { format: 'QIF', tables: [(await import('./statements/qif.ts')).readQif(body)] };
  if (/^:20:.*^:60[FM]:/ms.test(opening))
    throw new Unreadable('it is an MT940 statement, so ask the bank for CAMT, OFX or CSV instead');
  if (/^<[?!\p{L}_]/u.test(opening)) return readMarkup(body, own);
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
  if (isZip(content)) return readArchive(content, own);
  if (isOldOffice(content))
    return { format: 'XLS', tables: (await import('./formats/workbooks.ts')).readWorkbook(content, own) };
  const { text, ...guess } = (await import('./decode.ts')).decode(content, encoding);
  return { ...(await readDecoded(text, own)), ...guess };
}
