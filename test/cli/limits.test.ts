import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { constants, deflateRawSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { emptyDatabase } from '../support/database.ts';
import { EXECUTABLE, startDeskhand, startServe } from '../support/serve.ts';
import { slackWorkspace } from '../support/workspaces.ts';

const MB = 2 ** 20;
const HEAP_MB = 192;
const RESIDENT_MB = 400;

const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
/** The cap binds the threads that read files too. */
const command = [process.execPath, `--max-old-space-size=${HEAP_MB}`, '--import', REPORT_PEAK, EXECUTABLE];

/** Buffers are outside the heap, so the cap alone would not notice them. */
async function expectModestPeak({ stop, errors }) {
  expect(await stop(), errors.join('\n')).toBe(0);
  expect(Number(errors.at(-1)) / 1024).toBeLessThan(RESIDENT_MB);
}

const refusalNaming = (limit) => ({ code: 'limit', text: expect.stringContaining(limit) });

/** As if a minute had just begun with this many. */
const countCommands = (count) => `update visits set minute_began = at, commands_this_minute = ${count}`;

async function cappedConsole() {
  const { url, query } = await emptyDatabase();
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const bot = startDeskhand(['chat', '--json'], { DATABASE_URL: url }, { command });
  const lines = createInterface({ input: bot.child.stdout })[Symbol.asyncIterator]();
  const say = async (line) => {
    bot.child.stdin.write(`${line}\n`);
    const { value, done } = await lines.next();
    if (done) throw new Error(`The console ended:\n${bot.errors.join('\n')}`);
    return JSON.parse(value);
  };
  const attach = (content) => {
    writeFileSync(join(folder, 'file'), content);
    return say(`:attach ${join(folder, 'file')}`);
  };
  return { ...bot, say, attach, query };
}

/** A zip whose one sheet is this megabyte many times over, and claims to be empty. */
function zipBomb(megabyte, times) {
  const block = deflateRawSync(megabyte, { finishFlush: constants.Z_FULL_FLUSH });
  const name = Buffer.from('xl/worksheets/sheet1.xml');
  const header = (signature, length) => Buffer.concat([Buffer.from(signature)], length);
  const [local, central, end] = [header('PK\x03\x04', 30), header('PK\x01\x02', 46), header('PK\x05\x06', 22)];
  const entry = Buffer.concat([local, ...Array(times).fill(block), deflateRawSync('')]);
  central.writeUInt16LE(8, 10); // Deflated.
  central.writeUInt16LE(name.length, 28);
  end.writeUInt16LE(1, 10);
  end.writeUInt32LE(entry.length, 16);
  return Buffer.concat([entry, central, name, end]);
}

const nested = (open, close, depth, middle = '') => open.repeat(depth) + middle + close.repeat(depth);
/** Small for a file, but as a tree too large for the heap. */
const filledWith = (piece) => piece.repeat((12 * MB) / piece.length);
const rows = (count) => `Name\n${'a\n'.repeat(count)}`;

const FILES_AT_A_LIMIT = {
  '200,000 rows': () => rows(200_000),
  '64 levels of JSON': () => nested('{"a":', '}', 63, '{"name":"Kim"}'),
  '64 levels of XML': () => nested('<a>', '</a>', 63, '<name>Kim</name>'),
};

const FILES_PAST_A_LIMIT = [
  ['200,000 rows', () => rows(200_001)],
  ['200,000 rows', () => `[${filledWith('{},')}{}]`],
  ['200,000 rows', () => `<people>${filledWith('<person name="a"/>')}</people>`],
  ['200,000 rows', () => `BEGIN:VCALENDAR\n${filledWith('BEGIN:VEVENT\nEND:VEVENT\n')}END:VCALENDAR`],
  ['2,000,000 nested elements', () => `[${filledWith(`[${'{},'.repeat(999)}{}],`)}[]]`],
  ['64 levels', () => nested('{"a":', '}', 64, '{"name":"Kim"}')],
  ['64 levels', () => nested('[', ']', 12 * MB)],
  ['64 levels', () => nested('<a>', '</a>', 64, '<name>Kim</name>')],
  ['64 levels', () => nested('BEGIN:VCALENDAR\n', 'END:VCALENDAR\n', 65)],
  ['64 levels', () => nested('BEGIN:VCARD\nAGENT:\n', 'END:VCARD\n', 65)],
  ['250 MB unpacked', () => zipBomb(Buffer.alloc(MB, `<a/>${' '.repeat(1_000)}`), 251)],
  ['32,767 characters a cell', () => zipBomb(Buffer.alloc(MB, ' '), 249)],
];

it('holds files to their limits in bounded memory', async () => {
  const { say, attach, ...bot } = await cappedConsole();
  const importing = async (content, options = '') => {
    expect(await attach(content)).toMatchObject({ ok: true });
    return say(`import people ${options}`);
  };
  // A wrong `map:` is noticed once the whole file is read, which spares importing it.
  for (const [limit, make] of Object.entries(FILES_AT_A_LIMIT))
    expect((await importing(make(), 'map:Nothing=name')).text, limit).toContain('no such column');
  for (const [limit, make] of FILES_PAST_A_LIMIT)
    expect(await importing(make()), String(make)).toMatchObject(refusalNaming(limit));

  expect(await attach(Buffer.alloc(25 * MB + 1))).toMatchObject(refusalNaming('25 MB'));
  expect((await importing(Buffer.alloc(25 * MB, '%PDF-'))).text).toContain('it is a PDF');
  expect((await say('people')).data.total).toBe(1);
  await expectModestPeak(bot);
});

it('holds commands, bulk changes and reminders to their limits, and the console to no rate', async () => {
  const { say, query, ...bot } = await cappedConsole();
  const behindTheScenes = (statement) =>
    query(`select set_config('deskhand.change', nextval('activity_id_seq')::text, true),
             set_config('deskhand.office', id::text, true) from offices; ${statement}`);

  await say('whoami');
  await query(countCommands(500));
  expect(await say('person edit me note:'.padEnd(4_000, 'x'))).toMatchObject({ ok: true });
  for (const length of [4_001, 5 * MB])
    expect(await say('person edit me note:'.padEnd(length, 'x'))).toMatchObject(refusalNaming('4,000 characters'));

  expect(await say('remind me every 59 seconds to blink')).toMatchObject(refusalNaming('one minute'));
  expect((await say('when every 60 seconds')).text).toContain('Every minute');

  await say('remind me in 2 days to stretch');
  await behindTheScenes(`insert into reminders (office_id, author_id, person_id, text, schedule, next_at)
    select office_id, author_id, person_id, text, schedule, next_at from reminders, generate_series(2, 999)`);
  expect(await say('remind me in 2 days to be the last')).toMatchObject({ ok: true });
  for (const line of ['remind me in 2 hours to call', 'reminder snooze R1 2 hours'])
    expect(await say(line), line).toMatchObject(refusalNaming('1,000 active reminders'));
  await say('reminder pause R1');
  expect(await say('remind me in 2 hours to call')).toMatchObject({ ok: true });
  expect(await say('reminder resume R1')).toMatchObject(refusalNaming('1,000 active reminders'));

  await behindTheScenes(`insert into holidays (office_id, name, date)
    select id, 'Rest', date '1950-01-01' + day from offices, generate_series(0, 10000) as day`);
  expect((await say('holiday list date:<2000-01-01')).data).toMatchObject({ total: 10_001, records: { length: 20 } });
  for (const line of ['holiday edit listed name:Feast', 'holiday delete listed', 'holiday clear'])
    expect(await say(line), line).toMatchObject(refusalNaming('10,000 records'));
  await say('holiday delete H1');
  expect((await say('holiday clear')).text).toContain('and 9,990 more holidays');
  await expectModestPeak(bot);
});

it('holds a person on a platform to 120 commands a minute, and a file to 25 MB whatever size it claims', async () => {
  const [slack, { url, query }] = [await slackWorkspace(), await emptyDatabase()];
  const bot = await startServe({ ...slack.env, DATABASE_URL: url }, { command });
  const file = { name: 'staff.csv', mediaType: 'text/csv', content: Buffer.alloc(25 * MB + 1), size: 1 };
  expect((await slack.write('Ada', 'import people', [file])).text).toContain('25 MB');

  await slack.say('Ada', 'whoami');
  await query(countCommands(119));
  expect((await slack.say('Ada', 'whoami')).text).toContain('admin');
  expect((await slack.say('Ada', 'whoami')).text).toContain('120 commands a minute');
  await expectModestPeak(bot);
});
