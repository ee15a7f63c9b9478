import { asOneCell, guarded } from '../cells.ts';
import type { Export } from '../table.ts';
import { writeZip } from './write-zip.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats';
const COLUMN_WIDTH = 20;

/** Their places in `cellXfs`. */
const [BOLD, TEXT] = [1, 2];
const STYLES = `<styleSheet ${SPREADSHEET}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NOT_IN_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu;

/** In a workbook `_x000D_` stands for a character, so text that only looks like that must be escaped too. */
const escaped = (text: string): string =>
  text
    .replace(NOT_IN_XML, '')
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replaceAll('\r', '_x000D_')
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark] as string);

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

const part = (xml: string): Buffer => Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);

/** Every cell but a number is typed as text, so none is a formula and 0042 keeps its zeros. */
function sheetOf({ headers, numeric, rows }: Export, texts: Map<string, number>): Buffer {
  const isNumeric = headers.map((header) => numeric.includes(header));
  function textCell(address: string, text: string, style: number): string {
    if (!texts.has(text)) texts.set(text, texts.size);
    return `<c r="${address}" s="${style}" t="s"><v>${texts.get(text)}</v></c>`;
  }
  function cellOf(text: string, column: number, row: number): string {
    const address = `${lettersOf(column)}${row}`;
    if (row === 1) return textCell(address, text, BOLD);
    if (text === '') return '';
    return isNumeric[column] && Number.isFinite(Number(text))
      ? `<c r="${address}"><v>${Number(text)}</v></c>`
      : textCell(address, guarded(text), TEXT);
  }
  // A row at a time, so that a large sheet is never held as text.
  const body = [headers, ...rows].map((cells, index) => {
    const written = cells.map((cell, column) => cellOf(asOneCell(cell), column, index + 1));
    return Buffer.from(`<row r="${index + 1}">${written.join('')}</row>`);
  });
  const top = part(`<worksheet ${SPREADSHEET}>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="${Math.max(1, headers.length)}" width="${COLUMN_WIDTH}" customWidth="1"/></cols><sheetData>`);
  return Buffer.concat([top, ...body, Buffer.from('</sheetData></worksheet>')]);
}

function relationships(targets: { type: string; path: string }[]): Buffer {
  const each = targets.map(
    ({ type, path }, index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return part(`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`);
}

/** A sheet for each table. General-purpose writers take five times as long, since they style each cell by itself. */
export function writeXlsx(tables: Export[]): Buffer {
  const texts = new Map<string, number>();
  const sheets = tables.map((table, index) => ({
    type: 'worksheet',
    path: `worksheets/sheet${index + 1}.xml`,
    content: sheetOf(table, texts),
  }));
  const shared = Array.from(texts.keys(), (text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  // The sheets come first, so that each one's relationship has its number.
  const parts = [
    ...sheets,
    { type: 'sharedStrings', path: 'sharedStrings.xml', content: part(`<sst ${SPREADSHEET}>${shared.join('')}</sst>`) },
    { type: 'styles', path: 'styles.xml', content: part(STYLES) },
  ];
  const types = [{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="${MEDIA}-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const names = tables.map(
    ({ plural }, index) => `<sheet name="${escaped(plural)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  return writeZip({
    '[Content_Types].xml': part(`<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="xml" ContentType="application/xml"/>
<Default Extension="rels" ContentType="${MEDIA}-package.relationships+xml"/>${types.join('')}</Types>`),
    '_rels/.rels': relationships([{ type: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml': part(`<workbook ${SPREADSHEET} xmlns:r="${RELATIONSHIPS}">
<bookViews><workbookView/></bookViews><sheets>${names.join('')}</sheets></workbook>`),
    'xl/_rels/workbook.xml.rels': relationships(parts),
    ...Object.fromEntries(parts.map(({ path, content }) => [`xl/${path}`, content])),
  });
}
