// Importing 100,000 people from a CSV file sent to `serve` on Slack, against a plain COPY into the same indexed table.
import assert from 'node:assert/strict';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SlackServer } from '../../servers/slack/server.ts';
import { duration, median, millisecondsOf, report, rounded } from '../support/figures.js';
import { createDatabase, seed, staffedOffice, urlOf } from '../support/office.js';
import { addUsers, slackVariables, startServe, until } from '../support/serve.js';
import { personNumbered } from '../support/staff.js';

const ROWS = 100_000;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
/** The importer and a colleague, who are in the office already. */
const PRESENT = 2;

/** Everyone comes in the file before their manager. */
function csvOf(header, cellsOf) {
  const lines = Array.from({ length: ROWS }, (_, index) => cellsOf(personNumbered(ROWS + PRESENT - index)).join());
  return Buffer.from([...header, ...lines, ''].join('\n'));
}

/** With no triggers: no foreign keys, no search for duplicates and no journal. */
async function timeCopy(round) {
  const database = await createDatabase(`copy_${round}`);
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  chmodSync(folder, 0o755);
  const rows = csvOf([], (p) => [
    ...[1, p.number, p.name, `{${p.email}}`, `{${p.email}}`, `{${p.phone}}`, `{${p.phone}}`],
    ...[p.employeeNumber, p.department, p.position, p.started, p.manager, p.started],
  ]);
  writeFileSync(join(folder, 'people.csv'), rows);
  try {
    return await millisecondsOf(() =>
      database.pool.query(`
        set session_replication_role = replica;
        copy people (office_id, id, name, emails, first_emails, phones, phone_keys, employee_number,
          department, position, started, manager_id, added_on) from '${join(folder, 'people.csv')}' csv`),
    );
  } finally {
    rmSync(folder, { recursive: true });
    await database.close();
  }
}

const content = csvOf(['Name,Email,Phone,Employee number,Department,Job title,Start date,Manager'], (p) => [
  ...[p.name, p.email, p.phone, p.employeeNumber, p.department, p.position, p.started],
  personNumbered(p.manager).email,
]);
const times = { copy: [], preview: [], confirm: [], undo: [], acknowledged: [], answered: [] };
let peak = 0;

async function timeImport(round) {
  const database = await createDatabase(`import_${round}`);
  await seed(database, staffedOffice(PRESENT));
  const slack = await new SlackServer().listen();
  const [importer, colleague] = addUsers(slack, PRESENT);
  const serve = await startServe({ DATABASE_URL: urlOf(`import_${round}`), ...slackVariables(slack) });
  slack.eventsUrl = serve.eventsUrl;

  /** The times until a direct message is acknowledged, and until an answer with these words has come. */
  async function say(user, text, words, files) {
    const [began, earlier] = [performance.now(), new Set(slack.messages)];
    const isAnswer = (message) =>
      !earlier.has(message) && message.channel === slack.directChannelOf(user) && message.text?.includes(words);
    const acknowledged = await millisecondsOf(() => slack.directMessage(user, text, files).deliver());
    assert(await until(() => slack.messages.some(isAnswer), 600), `${text} was not answered`);
    return { acknowledged, answered: performance.now() - began };
  }
  await say(importer, 'access grant P2 hr', 'hr');

  let visitors = 0;
  const visit = async () => {
    const { acknowledged, answered } = await say(colleague, `person add name:Visitor ${++visitors}`, 'Added');
    times.acknowledged.push(acknowledged);
    times.answered.push(answered);
  };
  const visits = [];
  const visiting = setInterval(() => visits.push(visit()), 2_000);
  const file = { name: 'staff.csv', mediaType: 'text/csv', content };
  times.preview.push((await say(importer, 'import people', 'Nothing has changed yet', [file])).answered);
  times.confirm.push((await say(importer, 'confirm', 'Imported')).answered);
  clearInterval(visiting);
  await Promise.all(visits);
  const { rows } = await database.pool.query('select count(*), count(manager_id) as managed from people');
  assert.deepEqual(rows, [{ count: PRESENT + ROWS + visitors, managed: PRESENT + ROWS - 1 }]);
  peak = Math.max(peak, serve.peakMegabytes());

  if (round === ROUNDS) times.undo.push((await say(importer, 'undo', 'Undone')).answered);
  await serve.stop();
  slack.close();
  await database.close();
}

for (let round = 1; round <= ROUNDS; round++) {
  times.copy.push(await timeCopy(round));
  await timeImport(round);
}

const copy = median(times.copy);
for (const step of ['preview', 'confirm']) {
  const took = median(times[step]);
  const figures = `${duration(took)}, COPY ${duration(copy)}: ${rounded(took / copy)} times`;
  report(step, figures, 'at most 5 times', took <= 5 * copy);
}
report('peak memory of serve', `${rounded(peak)} MB`, 'under 512 MB', peak < 512);
const [acknowledged, answered] = [Math.max(...times.acknowledged), Math.max(...times.answered)];
const figures = `acknowledged in ${duration(acknowledged)}, answered in ${duration(answered)}`;
report('a colleague’s slowest command meanwhile', figures, 'acknowledged in 3 s', acknowledged <= 3_000);
report('undo, once', duration(times.undo[0]));
