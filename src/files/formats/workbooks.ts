import { type CellObject, type ParsingOptions, read, SSF, set_cptable, type WorkBook } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { LIMITS } from '../../engine/in/limits.ts';
import { DAY_MS } from '../../values/time/duration.ts';
import { isError } from '../cells.ts';
import { cutOff, hasPassword, pastLimit, type Table, tooManyColumns, tooManyRows, Unreadable } from '../table.ts';
import { cellText, tableOfGrid } from './grid.ts';
import { HEADER_ROWS } from './header-row.ts';
import { MarkupScan } from './markup-scan.ts';

set_cptable(codePages);

const LONGEST_CELL = 32_767;
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

function textOfCell({ t: type, v: value, w: shown = '', z: format }: CellObject, epoch: number): string {
  if (type === 'e') return isError(shown) ? shown : shown === '#N/A' ? '#N/A!' : '#ERROR!';
  if (typeof value === 'string' && value.length > LONGEST_CELL) throw pastLimit(LONGEST_CELL, 'characters a cell');
  // A time of 24:00 or more falls on one of the calendar's first days.
  if (value instanceof Date && value.getUTCFullYear() <= 1900 && /^\d+:\d\d/.test(shown))
    return value.toISOString().slice(11, 16);
  if (typeof value !== 'number' || !format || !SSF.is_date(format)) return cellText(value);
  return cellText(new Date((value < 1 ? EPOCHS[1900] : epoch) + value * DAY_MS));
}

function open(data: Buffer | string, options: ParsingOptions): WorkBook {
  try {
    const type = typeof data === 'string' ? 'string' : 'buffer';
    return read(data, { type, dense: true, cellNF: true, cellFormula: false, cellHTML: false, UTC: true, ...options });
  } catch (error) {
    // The library throws plain errors.
    if (/password|encrypt/i.test(String(error))) throw hasPassword();
    throw cutOff('its sheets do not open');
  }
}

function tablesOf({ SheetNames, Sheets, Workbook }: WorkBook, own: readonly string[]): Table[] {
  const epoch = EPOCHS[Workbook?.WBProps?.date1904 ? 1904 : 1900];
  return SheetNames.map((name) => {
    const rows: (CellObject | undefined)[][] = Sheets[name]?.['!data'] ?? [];
    if (rows.length > LIMITS.fileRows + HEADER_ROWS) throw tooManyRows();
    const grid = Array.from(rows, (cells = []) => {
      if (cells.length > LIMITS.fileColumns) throw tooManyColumns();
      return Array.from(cells, (cell) => (cell ? textOfCell(cell, epoch) : ''));
    });
    return tableOfGrid(name, grid, own);
  });
}

/** The sheets are read as a flat document, since the library wants parts of the archive that a file need not have. */
export function readOds(xml: string, own: readonly string[]): Table[] {
  const flat = xml.replace(/(?<=<\/?office:document)-content/g, '').replaceAll('>#N/A<', '>#N/A!<');
  return tablesOf(open(flat, { cellDates: true }), own);
}

/** XLS, XLSB and XLSX. An archive must have been inspected. */
export const readWorkbook = (content: Buffer, own: readonly string[]): Table[] => tablesOf(open(content, {}), own);

/** Excel 2003's XML, and flat ODS. */
export function readXmlWorkbook(text: string, own: readonly string[]): Table[] {
  new MarkupScan().take(text);
  if (!/<\/((\w+:)?Workbook|office:document)>\s*$/.test(text.slice(-200))) throw cutOff('its workbook is never closed');
  return text.includes('<office:spreadsheet') ? readOds(text, own) : tablesOf(open(text, {}), own);
}

/** What many banks and HR systems call an XLS file is a table in a web page. */
export function readWebPage(text: string, own: readonly string[]): Table[] {
  if (!/<table\b/i.test(text)) throw new Unreadable('it is a web page with no table in it');
  if (!/<\/table>/i.test(text)) throw cutOff('its table is never closed');
  if (/(col|row)span\s*=\s*["']?\d{4}/i.test(text)) throw tooManyColumns();
  return tablesOf(open(text.slice(text.search(/<table\b/i)), { raw: true }), own);
}
