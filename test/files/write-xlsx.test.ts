import { read, utils } from '@e965/xlsx';
import readWorkbook from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { writeTable } from '../../src/files/write.ts';

const table = (plural, headers, rows, numeric = []) => ({ noun: plural, plural, headers, numeric, rows });

it('writes workbooks that two other libraries read alike', async () => {
  const texts = ['0042', '=1+1', 'R&D <"x">', ' spaced ', 'two\nlines', '🎂 王'];
  const wide = Array.from({ length: 60 }, (_, column) => `column ${column}`);
  const content = await writeTable(
    [
      table(
        'notes',
        ['text', 'amount'],
        [...texts.map((text) => [text, '-1.50']), ['bell\u0007 half\ud83c', 'many'], ['', '3']],
        ['amount'],
      ),
      table('wide', wide, [wide]),
      table('none', ['name'], []),
    ],
    'xlsx',
  );
  const expected = [
    {
      sheet: 'notes',
      data: [['text', 'amount'], ...texts.map((text) => [text, -1.5]), ['bell half', 'many'], [null, 3]],
    },
    { sheet: 'wide', data: [wide, wide] },
    { sheet: 'none', data: [['name']] },
  ];
  expect(await readWorkbook(content, { trim: false })).toEqual(expected);

  const { Sheets } = read(content, { cellNF: true });
  const rowsOf = (cells) => utils.sheet_to_json(cells, { header: 1, defval: null });
  expect(Object.entries(Sheets).map(([sheet, cells]) => ({ sheet, data: rowsOf(cells) }))).toEqual(expected);
  expect([Sheets.notes.A2.z, Sheets.notes.A3.f]).toEqual(['@', undefined]);
});
