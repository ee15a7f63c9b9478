import { parse } from 'csv-parse/sync';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openOffice } from '../../support/office.ts';

it('exports more rows than are loaded at once, each with its manager', async () => {
  const { ada } = await openOffice();
  const rows = Array.from({ length: 1_100 }, (_, index) => `Worker ${index},w${index}@example.com,Ada`);
  const content = Buffer.from(`Name,Email,Manager\n${rows.join('\n')}\n`);
  await ada.confirms('import people', [{ name: 'staff.csv', mediaType: 'text/csv', content }]);
  const { files } = await ada('export people');
  const exported = parse(files[0].content, { bom: true, columns: true }).filter(({ name }) => name !== 'Ada');
  expect(exported.map(({ name, email, manager }) => `${name},${email},${manager}`).sort()).toEqual(rows.sort());
  expect((await ada('import people existing:update', files)).data).toMatchObject({ updated: 0, skipped: 1_101 });
});

it('writes, reads and refuses large files on a thread of their own, once built', async () => {
  const { readFile, writeFile } = await import('../../../dist/src/files/off-thread.js');
  const started = vi.fn();
  process.on('worker', started);
  onTestFinished(() => void process.off('worker', started));

  const rows = Array.from({ length: 5_000 }, (_, index) => [`Zoë ${index}`, `zoe${index}@example.com`]);
  const table = { noun: 'person', plural: 'people', headers: ['name', 'email'], numeric: [], rows };
  const { tables } = await readFile(await writeFile(table, 'csv'), { own: [] });
  expect(tables[0].rows.map(({ cells }) => cells)).toEqual(rows);
  const cutOff = Buffer.from(`[${'{"name":"A"},'.repeat(9_000)}`);
  await expect(readFile(cutOff, { own: [] })).rejects.toMatchObject({ code: 'invalid' });
  expect(started).toHaveBeenCalledTimes(3);
});
