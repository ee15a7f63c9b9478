// Installs the last commit in each documented way, outside the checkout, and uses it: `npm run test:install`.
import { execFile } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { repliesIn, runDeskhand, startServe } from './support/serve.ts';
import { discordWorkspace, slackWorkspace } from './support/workspaces.ts';

const root = mkdtempSync(join(tmpdir(), 'deskhand-install-'));
const clone = join(root, 'clone');
const gitUrl = `git+${pathToFileURL(clone)}`;
const run = async (cwd, program, ...words) => (await promisify(execFile)(program, words, { cwd })).stdout;
let packed;

beforeAll(async () => {
  // Root runs Postgres as another user, who must reach the data.
  chmodSync(root, 0o755);
  await run('.', 'git', 'clone', '--quiet', '.', clone);
  [packed] = JSON.parse(await run(clone, 'npm', 'pack', '--json', '--pack-destination', root));
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

const tarball = () => join(root, packed.filename);

const install =
  (source, ...options) =>
  async (folder) => {
    await run(folder, 'npm', 'install', '--prefer-offline', '--prefix', folder, ...options, source());
    return [join(folder, options.includes('--global') ? 'bin' : 'node_modules/.bin', 'deskhand')];
  };

// The executable is npx's child, and npx passes on no signal, so `serve` is started from where npx left it.
async function throughNpx(folder) {
  const npx = (...words) => run(folder, 'npx', '--yes', '--prefer-offline', ...words);
  expect((await npx(gitUrl, '--version')).trim()).toBe(packed.version);
  const executable = (await npx('--package', gitUrl, '--call', 'command -v deskhand')).trim();
  const [cached] = executable.match(/^.*\/_npx\/\w+/);
  onTestFinished(() => rmSync(cached, { recursive: true }));
  return [executable];
}

/** These commands load parts that a start does not. */
async function expectConsole(command, folder) {
  const lines = [
    'expense chart',
    'holiday import country:DE region:BY year:2031',
    'export people format:xlsx',
    'calendar',
  ];
  const { status, output, errors } = await runDeskhand(['chat', '--scratch', '--sample', '--json'], {
    command,
    env: { TMPDIR: folder },
    input: lines.join('\n'),
  });
  expect([status, errors]).toEqual([0, '']);
  const replies = repliesIn(output);
  expect(replies).toMatchObject(lines.map(() => ({ ok: true })));
  const [chart, holidays, workbook, calendar] = replies;
  expect(chart.text).toMatch(/travel/i);
  expect(holidays.text).toMatch(/\d+ .*holidays/);
  expect([workbook, calendar].map(({ files }) => readFileSync(files[0].path, 'latin1').slice(0, 4))).toEqual([
    'PK\x03\x04',
    'BEGI',
  ]);
}

/** Reading a workbook needs a thread's script, and drawing a chart a native library and a font. */
async function expectServe(command, folder) {
  const [slack, discord] = [await slackWorkspace(), await discordWorkspace()];
  const bot = await startServe({ ...slack.env, ...discord.env, DESKHAND_DATA: join(folder, 'data') }, { command });
  expect((await slack.say('Ada', 'person add name:Noor Hassan')).text).toContain('Added');
  await expect
    .poll(() =>
      slack
        .messages('@Ada')
        .map(({ text }) => text)
        .join(),
    )
    .toContain('added 3 people');
  await slack.write('Ada', 'export people format:xlsx');
  const files = () => slack.messages('@Ada').flatMap((message) => message.files);
  await expect.poll(files).toHaveLength(1);
  expect((await slack.write('Ada', 'import people', files())).text).toContain('5 to skip');
  await discord.say('Ada', 'expense add amount:12.50 category:travel');
  await discord.write('Ada', 'expense chart');
  const pictures = () => discord.messages('@Ada').flatMap((message) => message.files);
  await expect.poll(() => pictures().map(({ content }) => content.toString('latin1', 1, 4))).toEqual(['PNG']);
  expect(await bot.stop()).toBe(0);
}

it('packs the compiled program and its manual, and nothing else', async () => {
  const tracked = await run(clone, 'git', 'ls-files', 'cli', 'adapters', 'src', 'db', 'docs', 'README.md', 'LICENSE');
  const expected = tracked
    .match(/.+/g)
    .filter((path) => !path.endsWith('.d.ts'))
    .map((path) => path.replace(/^(.*)\.ts$/, 'dist/$1.js'));
  expect(packed.files.map(({ path }) => path).sort()).toEqual(
    [...expected, 'dist/sentences.model', 'package.json'].sort(),
  );
});

it.for([
  ['into a project from a tarball', install(tarball, '--ignore-scripts')],
  ['into a project from git', install(() => gitUrl)],
  ['globally from a tarball', install(tarball, '--global')],
  ['globally from git', install(() => gitUrl, '--global', '--install-links')],
  ['by npx from git', throughNpx],
])('works when installed %s', async ([, installInto]) => {
  const folder = mkdtempSync(join(root, 'as-'));
  chmodSync(folder, 0o755);
  const command = await installInto(folder);
  await expectConsole(command, folder);
  await expectServe(command, folder);
});
