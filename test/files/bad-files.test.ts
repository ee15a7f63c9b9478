import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTables } from '../../src/files/read.ts';
import { Unreadable } from '../../src/files/table.ts';
import { MEDIA_TYPES, writeTable } from '../../src/files/write.ts';
import { PNG } from '../support/office.ts';

const TABLE = {
  noun: 'person',
  plural: 'people',
  headers: ['ref', 'name', 'email', 'note'],
  numeric: [],
  rows: [
    ['P1', 'Zoë', ['z@example.com'], 'One, "two"\nthree'],
    ['P2', 'Kim', [], ''],
  ],
};
const workbook = await writeTable(TABLE, 'xlsx');

function statingSize(bytes) {
  const copy = Buffer.from(workbook);
  copy.writeUInt32LE(bytes, copy.indexOf('PK\x01\x02') + 24);
  return copy;
}

it.each([
  ['a picture', PNG.content, 'invalid', 'a picture'],
  ['nothing', ' \n', 'invalid', 'empty'],
  ['an entity', '<!DOCTYPE a [<!ENTITY b "c">]><a><name>&b;</name></a>', 'invalid', 'XML entity'],
  ['half an XML file', '<people><person><name>Kim</name>', 'invalid', 'cut off'],
  ['half a JSON file', '[{"name":"Kim"},{"na', 'invalid', 'cut off'],
  ['half a card', 'BEGIN:VCARD\nFN:Kim\n', 'invalid', 'cut off'],
  ['half a calendar', 'BEGIN:VCALENDAR\nBEGIN:VEVENT\n', 'invalid', 'cut off'],
  ['half a quote', 'Name,Note\nKim,"One', 'invalid', 'row 2'],
  ['half a row', 'Name,Email,Phone\nKim,k@example.com,555\nJo,j@exa', 'invalid', 'row 3'],
  ['half a workbook', workbook.subarray(0, workbook.length / 2), 'invalid', 'cut off'],
  [
    'mixed encodings',
    Buffer.concat([Buffer.from('Name\nZoë Müller-Faß Çétin\n'), Buffer.from('Roy \xb1\xb1\n', 'latin1')]),
    'invalid',
    'line 3',
  ],
  [
    'a far-off cell',
    await writeTable({ ...TABLE, rows: [[...Array(1_000).fill(''), 'x']] }, 'xlsx'),
    'limit',
    '1,000 columns',
  ],
  ['a workbook that unpacks too far', statingSize(2 ** 28), 'limit', '250 MB'],
])('refuses %s and names the cause', async (_, content, code, cause) => {
  await expect(readTables(Buffer.from(content))).rejects.toMatchObject({
    code,
    message: expect.stringContaining(cause),
  });
});

it.each([
  ['JSON', `[{"name":"\\"${'[{'.repeat(70)}"}]`],
  ['XML', `<people><!--${'<a>'.repeat(70)}--><person><name><![CDATA[${'<a>'.repeat(70)}]]></name></person></people>`],
  ['XML attributes', `<people>${'<person name="a>b"/>'.repeat(70)}</people>`],
])('takes no text in %s for nesting', async (_, content) => {
  expect((await readTables(Buffer.from(content))).tables).toMatchObject([{ headers: ['name'] }]);
});

it('reads or refuses any damaged file, and never fails in another way', async () => {
  const files = [
    ...(await Promise.all(Object.keys(MEDIA_TYPES).map((format) => writeTable(TABLE, format)))),
    Buffer.from(
      'BEGIN:VCARD\nN;CHARSET=UTF-8;QUOTED-PRINTABLE:M=C3=\n=BC;Z\nAGENT:\nBEGIN:VCARD\nEND:VCARD\nEND:VCARD',
    ),
    Buffer.from('BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20300701T080000Z\nRRULE:FREQ=DAILY\nEND:VEVENT\nEND:VCALENDAR'),
  ];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\\;:,=<>[]{}\n ')));
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(byte, { maxLength: 3 })), {
    minLength: 1,
    maxLength: 4,
  });
  const survives = async (file, edits) => {
    const bytes = [...file];
    for (const [at, removed, inserted] of edits) bytes.splice(at % bytes.length, removed, ...inserted);
    await readTables(Buffer.from(bytes)).catch((error) => expect(error).toBeInstanceOf(Unreadable));
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...files), damage, survives), { seed: 2027, numRuns: 600 });
});
