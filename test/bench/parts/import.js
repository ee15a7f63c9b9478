// Importing 100,000 people from a CSV file sent to `serve` on Slack, and undoing it. The baseline is a plain COPY.
import assert from 'node:assert/strict';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SlackServer } from '../../servers/slack/server.ts';
import { byBuild, now, scaled } from '../support/builds.js';
import { createDatabase, writeRows } from '../support/databases.js';
import { counted, duration, millisecondsOf, reportBeside, rounded } from '../support/figures.js';
import { staffedOffice } from '../support/office.js';
import { onServer, runIn } from '../support/postgres.js';
import { addUsers, slackVariables, startServe, until } from '../support/serve.js';
import { csvOfStaff, staff } from '../support/staff.js';

const ROWS = scaled(100_000);
/** The importer and a colleague, who are in the office already. */
const PRESENT = 2;

/** Everyone comes in the file before their manager. */
const newcomers = staff(PRESENT + ROWS)
  .slice(PRESENT)
  .reverse();
const file = csvOfStaff(newcomers);

/** Drops a database, so that what follows does not pay for vacuuming it. */
const discard = (url) => onServer(`drop database ${url.split('/').at(-1)} with (force)`, 'checkpoint');

/** Into the same indexed table, with no triggers: no foreign keys, no search for duplicates and no journal. */
async function timeCopy() {
  const url = await createDatabase(now);
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  chmodSync(folder, 0o755);
  const cellsOf = (p) => [
    ...[1, p.number, p.name, `{${p.email}}`, `{${p.email}}`, `{${p.phone}}`, `{${p.phone}}`],
    ...[p.employeeNumber, p.department, p.position, p.started, p.manager, p.started],
  ];
  writeFileSync(join(folder, 'people.csv'), newcomers.map((person) => `${cellsOf(person)}\n`).join(''));
  const copy = `copy people (office_id, id, name, emails, first_emails, phones, phone_keys, employee_number,
    department, position, started, manager_id, added_on) from '${join(folder, 'people.csv')}' csv`;
  try {
    return await millisecondsOf(() => writeRows(url, copy));
  } finally {
    rmSync(folder, { recursive: true });
    await discard(url);
  }
}

async function timeImport(build) {
  const url = await createDatabase(build, staffedOffice(PRESENT));
  const slack = await new SlackServer().listen();
  const [importer, colleague] = addUsers(slack, PRESENT);
  const serve = await startServe(build, { DATABASE_URL: url, ...slackVariables(slack) });
  slack.eventsUrl = serve.eventsUrl;

  /** The times until a direct message is acknowledged, and until an answer with these words has come. */
  async function say(user, text, words, files) {
    const [began, earlier] = [performance.now(), new Set(slack.messages)];
    const isAnswer = (message) =>
      !earlier.has(message) && message.channel === slack.directChannelOf(user) && message.text?.includes(words);
    const acknowledged = await millisecondsOf(() => slack.directMessage(user, text, files).deliver());
    const isAnswered = await until(() => slack.messages.some(isAnswer), scaled(600));
    assert(isAnswered, `${build.name}: the last answer after ${text} was ${slack.messages.at(-1)?.text}`);
    return { acknowledged, answered: performance.now() - began };
  }
  async function assertPeople(count, managed) {
    const counts = 'select count(*)::integer, count(manager_id)::integer as managed from people';
    assert.deepEqual(await runIn(url, [counts]), [{ count, managed }]);
  }
  await say(importer, 'access grant P2 hr', 'hr');

  const visits = [];
  const visit = () => visits.push(say(colleague, `person add name:Visitor ${visits.length + 1}`, 'Added'));
  const visiting = setInterval(visit, 2_000);
  visit();
  const { answered: preview } = await say(importer, 'import people', 'Nothing has changed yet', [file]);
  const { answered: confirm } = await say(importer, 'confirm', 'Imported');
  clearInterval(visiting);
  const meanwhile = await Promise.all(visits);
  await assertPeople(PRESENT + ROWS + visits.length, PRESENT + ROWS - 1);
  const peak = serve.peakMegabytes();

  const { answered: undo } = await say(importer, 'undo', 'Undone');
  await assertPeople(PRESENT + visits.length, PRESENT - 1);
  await serve.stop();
  slack.close();
  await discard(url);
  const slowest = (step) => Math.max(...meanwhile.map((times) => times[step]));
  const [acknowledged, answered] = [slowest('acknowledged'), slowest('answered')];
  return { preview, confirm, whole: preview + confirm, peak, undo, acknowledged, answered };
}

const copy = await timeCopy();
const results = await byBuild(timeImport);
reportBeside(
  `import of ${counted(ROWS)}`,
  results,
  ({ whole, preview, confirm }) =>
    `${duration(whole)} (preview ${duration(preview)}, confirm ${duration(confirm)}), COPY ${duration(copy)}: ${rounded(whole / copy)} times`,
  'at most half the release’s time',
  ({ whole }, release) => release && whole <= release.whole / 2,
);
reportBeside(
  'peak memory of serve',
  results,
  ({ peak }) => `${rounded(peak)} MB`,
  'under 512 MB',
  ({ peak }) => peak < 512,
);
reportBeside(
  'undoing it',
  results,
  ({ undo, whole }) => `${duration(undo)}, the import ${duration(whole)}: ${rounded(undo / whole)} times`,
  'no longer than the import',
  ({ undo, whole }) => undo <= whole,
);
reportBeside(
  'a colleague’s slowest command meanwhile',
  results,
  ({ acknowledged, answered }) => `acknowledged in ${duration(acknowledged)}, answered in ${duration(answered)}`,
  'acknowledged in 3 s',
  ({ acknowledged }) => acknowledged <= 3_000,
);
