import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { GIST_TOKEN, GistServer } from '../../servers/github/server.ts';
import { openOffice, PNG } from '../../support/office.ts';
import { snapshot } from '../../support/sample.ts';
import { opened, sealed, withFreshChecksum, withKeys } from './support.ts';

it('lets nothing out without a key, and names what is missing', async () => {
  const deployment = { backups: {} };
  const { ada } = await openOffice({ deployment });
  const expectNamed = async (line, variable) => expect((await ada.refused(line, 'conflict')).text).toContain(variable);
  for (const line of ['backup download', 'backup create to:folder', 'backup to:gist'])
    await expectNamed(line, 'BACKUP_AGE_RECIPIENT');
  const { recipients, folder } = (await withKeys()).backups;
  deployment.backups = { recipients };
  await expectNamed('backup create to:folder', 'BACKUP_FOLDER');
  await expectNamed('backup create to:gist', 'BACKUP_GIST_TOKEN');
  deployment.backups = { recipients, folder };
  await expectNamed('backup restore from:folder', 'BACKUP_AGE_IDENTITY');
  expect((await ada('backup list')).data.total).toBe(0);
});

it('takes the erased out of stored backups and downloads, and brings them back from no copy', async () => {
  const deployment = await withKeys();
  const { ada, query } = await openOffice({ deployment });
  await ada('person add name:Erin Secret email:erin@example.com');
  await ada('person add name:Her Report manager:Erin');
  await ada('person photo Erin', [PNG]);
  await ada('leave add Erin date:next Monday reason:Confidential');
  await ada('backup create to:folder');
  const traces = new RegExp(`Erin|erin@|Confidential|${PNG.content.toString('hex')}`, 'g');
  const download = async (reference) =>
    opened((await ada(`backup download ${reference}`)).files[0].content, deployment);
  expect(new Set((await download('B1')).match(traces)).size).toBe(4);
  expect((await ada('audit')).records.slice(0, 2)).toMatchObject([
    { person: 'Ada', command: 'backup download', outcome: 'ok' },
    { person: 'Ada', command: 'backup create', outcome: 'ok' },
  ]);

  await ada.confirms('person erase Erin Secret');
  expect(await download('B1')).not.toMatch(traces);
  await ada.confirms('backup restore from:folder');
  expect(await download('B2')).not.toMatch(traces);
  await ada.confirms('backup restore B1');
  expect((await ada('people')).all()).toEqual(['Ada', 'Her Report']);
  expect(JSON.stringify(await query('select rows from backup_parts'))).not.toMatch(traces);
  expect(await query('select from files')).toEqual([]);
});

it('changes nothing for a copy that is damaged, newer, another office’s or under another key', async () => {
  const deployment = await withKeys();
  const { ada, query, foundAnother } = await openOffice({ deployment });
  await ada('person add name:Kept Safe');
  const path = join(deployment.backups.folder, (await ada('backup create to:folder')).data.copy);
  await ada('person delete Kept Safe');
  const zed = await foundAnother('Other', 'Zed');
  await zed.refused('backup restore from:folder', 'not_found');
  await ada.refused('backup restore ../copy.age from:folder', 'not_found');

  const bytes = readFileSync(path);
  const text = await opened(bytes, deployment);
  const before = await snapshot(query);
  for (const [content, cause] of [
    [Buffer.alloc(0), 'damaged'],
    [PNG.content, 'damaged'],
    [bytes.subarray(0, -20), 'damaged'],
    [bytes.map((byte, index) => (index === bytes.length - 99 ? byte ^ 1 : byte)), 'damaged'],
    [await sealed(text.replace(/.*\n$/, ''), deployment), 'damaged'],
    [await sealed(text.replace('Kept Safe', 'Kept Sane'), deployment), 'damaged'],
    [await sealed(withFreshChecksum(text.replace('"format":1', '"format":2')), deployment), 'newer'],
    [await sealed(text, await withKeys()), 'does not open'],
    [(await zed('backup download')).files[0].content, 'another office'],
  ]) {
    writeFileSync(path, content);
    expect((await ada.refused('backup restore from:folder', 'invalid')).text).toContain(cause);
  }
  expect(await snapshot(query)).toEqual(before);
  expect((await ada('backup list')).data.total).toBe(1);

  writeFileSync(path, bytes);
  expect((await ada('backup list from:folder')).all()).toEqual(readdirSync(deployment.backups.folder));
  await ada.confirms('backup restore B1 from:folder');
  await ada('person show Kept Safe');
});

async function openWithGists() {
  const github = await new GistServer().listen();
  onTestFinished(() => github.close());
  const deployment = await withKeys();
  deployment.backups.gist = { token: GIST_TOKEN, apiUrl: github.url };
  return { github, deployment, ...(await openOffice({ deployment })) };
}

const photoOf = (bytes) => ({ ...PNG, content: Buffer.concat([PNG.content, randomBytes(bytes)]) });

it('keeps a copy in a gist, past the sizes at which GitHub cuts a file short', async () => {
  const { ada, github, query } = await openWithGists();
  const photo = photoOf(7_500_000);
  await ada('person photo me', [photo]);
  await ada('backup create to:gist');
  expect(Object.keys(github.gists.get('a1').files)).toEqual(['part-001.txt', 'part-002.txt']);
  for (let count = 0; count < 100; count++) github.add(null);
  await ada('person photo me remove');
  await query('delete from files');

  await ada.confirms('backup restore from:gist');
  expect((await ada('person show me')).files[0].content.equals(photo.content)).toBe(true);
  expect(github.violations).toEqual([]);
});

it('has no transaction open while GitHub answers, and says when it fails', async () => {
  const { ada, github, deployment, query } = await openWithGists();
  let release;
  const held = github.fail(/POST/, new Promise((resolve) => (release = resolve)));
  const sending = ada('backup create to:gist');
  await held;
  const open = `select from pg_stat_activity where datname = current_database() and state = 'idle in transaction'`;
  expect(await query(open)).toEqual([]);
  release();
  await sending;

  github.fail(/PATCH/, 500);
  expect((await ada.refused('backup create to:gist', 'conflict')).text).toMatch(/Made the backup B2.*500/s);
  expect(github.gists.size).toBe(1);
  deployment.backups.gist.token = 'stale-token';
  const { text } = await ada.refused('backup restore from:gist', 'conflict');
  expect(text).toContain('401');
  expect(text).not.toContain('stale-token');
});

it('fetches a raw address from nowhere else', async () => {
  const { ada, github } = await openWithGists();
  const elsewhere = await new GistServer().listen();
  onTestFinished(() => elsewhere.close());
  await ada('person photo me', [photoOf(900_000)]);
  await ada('backup create to:gist');
  github.rawOrigin = elsewhere.url;
  expect((await ada.refused('backup restore from:gist', 'invalid')).text).toContain('outside GitHub');
  expect(elsewhere.calls).toEqual([]);
});
