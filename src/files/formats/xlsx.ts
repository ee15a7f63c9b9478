import readWorkbook from 'read-excel-file/node';
import writeWorkbook from 'write-excel-file/node';
import { asOneCell, guarded } from '../cells.ts';
import { cutOff, type Export, type Table } from '../table.ts';
import { cellText, tableOfGrid } from './grid.ts';

export async function readXlsx(content: Buffer, own: readonly string[]): Promise<Table[]> {
  const sheets = await readWorkbook(content, { trim: false }).catch(() => {
    throw cutOff('its sheets do not open');
  });
  return sheets.map(({ sheet, data }) =>
    tableOfGrid(
      sheet,
      data.map((cells) => cells.map(cellText)),
      own,
    ),
  );
}

/** In a workbook `_x000D_` stands for a character, so text that only looks like that must be escaped too. */
const escaped = (text: string): string => text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_').replaceAll('\r', '_x000D_');

/** Every cell but a number is typed as text, so none is a formula and 0042 keeps its zeros. */
function sheetOf({ plural, headers, numeric, rows }: Export) {
  const isNumeric = headers.map((header) => numeric.includes(header));
  const body = rows.map((cells) =>
    cells.map(asOneCell).map((text, column) => {
      if (text === '') return null;
      return isNumeric[column] && Number.isFinite(Number(text))
        ? Number(text)
        : { type: String, value: escaped(guarded(text)), format: '@' };
    }),
  );
  const top = headers.map((value) => ({ value, fontWeight: 'bold' as const }));
  const columns = headers.map(() => ({ width: 20 }));
  return { data: [top, ...body], sheet: plural, stickyRowsCount: 1, columns };
}

export const writeXlsx = (tables: Export[]): Promise<Buffer> => writeWorkbook(tables.map(sheetOf)).toBuffer();
