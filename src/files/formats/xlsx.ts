import readWorkbook from 'read-excel-file/node';
import { cutOff, type Table } from '../table.ts';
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
