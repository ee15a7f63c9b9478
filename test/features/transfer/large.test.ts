import { execFile } from 'node:child_process';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { openOffice } from '../../support/office.ts';

it('exports more rows than are loaded at once, each with its manager', async () => {
  const { ada } = await openOffice();
  const rows = Array.from({ length: 1_100 }, (_, index) => `Worker ${index},w${index}@example.com,Ada`);
  const content = Buffer.from(`Name,Email,Manager\n${rows.join('\n')}\n`);
  await ada.confirms('import people', [{ name: 'staff.csv', mediaType: 'text/csv', content }]);
  const { files } = await ada('export people');
  expect(new Set(String(files[0].content).match(/w\d+@example\.com(?=.*,Ada,)/g)).size).toBe(1_100);
  expect((await ada('import people existing:update', files)).data).toMatchObject({ updated: 0, skipped: 1_101 });
});

it('writes, reads and refuses large files on a thread of their own, once built', async () => {
  const run = promisify(execFile);
  const built = await mkdtemp(join(tmpdir(), 'deskhand-'));
  onTestFinished(() => rm(built, { recursive: true }));
  await symlink(resolve('node_modules'), join(built, 'node_modules'));
  await writeFile(join(built, 'package.json'), '{ "type": "module" }');
  const config = {
    extends: resolve('tsconfig.json'),
    compilerOptions: { noCheck: true, rootDir: resolve('.'), outDir: built, incremental: false },
    include: ['worker.ts', 'off-thread.ts'].map((name) => resolve('src/files', name)),
  };
  await writeFile(join(built, 'tsconfig.json'), JSON.stringify(config));
  await run(resolve('node_modules/.bin/tsc'), ['-p', built]);

  const script = `
    import { readFile, writeFile } from './src/files/off-thread.js';
    let threads = 0;
    process.on('worker', () => threads++);
    const rows = Array.from({ length: 5000 }, (_, index) => ['Zoë ' + index, 'zoe' + index + '@example.com']);
    const content = await writeFile({ noun: 'person', plural: 'people', headers: ['name', 'email'], numeric: [], rows }, 'csv');
    const [table] = (await readFile(content, { own: [] })).tables;
    const refusal = await readFile(Buffer.from('[' + '{"name":"A"},'.repeat(9000)), { own: [] }).catch(({ code }) => code);
    console.log(JSON.stringify({ threads, count: table.rows.length, last: table.rows.at(-1).cells, refusal }));`;
  await writeFile(join(built, 'try.js'), script);
  expect(JSON.parse((await run(process.execPath, [join(built, 'try.js')])).stdout)).toEqual({
    threads: 3,
    count: 5_000,
    last: ['Zoë 4999', 'zoe4999@example.com'],
    refusal: 'invalid',
  });
});
