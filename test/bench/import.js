// Times a large import, and its undo, against COPY. Usage: npm run build && node test/bench/import.js [ROWS]
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { connect } from '../../dist/db/connect.js';
import { openScratch } from '../../dist/db/embedded/server.js';
import { migrate } from '../../dist/db/migrate.js';
import { SettableClock } from '../../dist/src/engine/clock.js';
import { Engine } from '../../dist/src/engine/engine.js';
import { createLog } from '../../dist/src/engine/log.js';
import { plainBlocks } from '../../dist/src/engine/reply/plain.js';
import { features } from '../../dist/src/features/index.js';

const ROWS = Number(process.argv[2] ?? 100_000);
const SYLLABLES = 'an be chi da el fo gu ha in jo ka lu mi no or pe qui ra so tu ul vi wa xe yo zu'.split(' ');
const word = (seed) => [1, 26, 676].map((step) => SYLLABLES[Math.floor(seed / step) % 26]).join('');
const proper = (seed) => word(seed).replace(/^./, (letter) => letter.toUpperCase());
const emailOf = (index) => `${word(index * 7)}.${index}@example.com`;

/** Everyone has seven reports, and comes in the file before their manager. */
function* staff() {
  for (let index = ROWS; index >= 1; index--) {
    yield {
      index,
      name: `${proper(index * 7)} ${proper(index * 131 + 5)}`,
      email: emailOf(index),
      phone: `+4420${70_000_000 + index}`,
      number: String(index).padStart(7, '0'),
      department: proper(index % 40),
      position: `${proper(index % 90)} officer`,
      started: new Date(Date.UTC(2010, 0, 1 + (index % 5_000))).toISOString().slice(0, 10),
      manager: index > 1 ? Math.ceil((index - 1) / 7) : '',
    };
  }
}

const csvOf = (cellsOf) => Buffer.from(Array.from(staff(), (person) => `${cellsOf(person).join()}\n`).join(''));

async function seconds(work) {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

/** Into an empty people table with all its indexes: once with no triggers, and once with its keys and journal. */
async function timeCopy(server, name, role) {
  const database = connect(await server.database(name));
  await migrate(database);
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  const client = await database.pool.connect();
  try {
    const rows = csvOf((p) => [
      ...[1, p.index, p.name, `{${p.email}}`, `{${p.email}}`, `{${p.phone}}`, `{${p.phone}}`],
      ...[p.number, p.department, p.position, p.started, p.manager, p.started],
    ]);
    writeFileSync(join(folder, 'people.csv'), rows);
    chmodSync(folder, 0o755);
    await client.query(`insert into offices (name, created_at) values ('Copy', now())`);
    await client.query(`set session_replication_role = ${role}; set deskhand.change = 1`);
    return await seconds(() =>
      client.query(`copy people (office_id, id, name, emails, first_emails, phones, phone_keys, employee_number,
        department, position, started, manager_id, added_on) from '${join(folder, 'people.csv')}' csv`),
    );
  } finally {
    client.release();
    rmSync(folder, { recursive: true });
    await database.close();
  }
}

async function timeImport(server, copySeconds) {
  const database = connect(await server.database('bench'));
  await migrate(database);
  const engine = new Engine({ database, clock: new SettableClock(), log: createLog('warn'), features });
  const place = { officeId: (await engine.offices.named('Bench')).id };
  const speakerIds = {};
  const say = async (name, text, attachments) => {
    const speaker = { platform: 'console', id: String(speakerIds[name] ?? ''), name, standing: 'admin' };
    const answer = await engine.handle({ place, speaker, text, attachments });
    if (answer.code) throw new Error(`${text}: ${plainBlocks(answer.blocks)}`);
    speakerIds[name] = answer.speakerId;
    return answer;
  };
  await say('Ada', 'help');
  await say('Ben', 'help');
  await say('Ada', 'access grant Ben hr');

  let visitors = 0;
  const timed = async (label, text, attachments) => {
    let [isRunning, slowest] = [true, 0];
    const colleague = (async () => {
      for (; isRunning; await setTimeout(2_000))
        slowest = Math.max(slowest, await seconds(() => say('Ben', `person add name:Visitor ${++visitors}`)));
    })();
    const stalls = monitorEventLoopDelay();
    stalls.enable();
    const took = await seconds(async () => {
      const { data } = await say('Ada', text, attachments);
      if (data && data.added !== ROWS) throw new Error(`${data.added} added: ${JSON.stringify(data.rejected[0])}`);
    }).finally(() => (isRunning = false));
    await colleague;
    console.log(
      `${label}: ${took.toFixed(1)} s, ${(took / copySeconds).toFixed(1)} times COPY; a colleague’s slowest add ` +
        `${slowest.toFixed(2)} s; longest stall ${Math.round(stalls.max / 1e6)} ms; ` +
        `peak memory so far ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
    );
  };

  const header = Buffer.from('Name,Email,Phone,Employee number,Department,Job title,Start date,Manager\n');
  const rows = csvOf((p) => [
    p.name,
    p.email,
    p.phone,
    p.number,
    p.department,
    p.position,
    p.started,
    p.manager && emailOf(p.manager),
  ]);
  try {
    await timed('Preview', 'import people', [
      { name: 'staff.csv', mediaType: 'text/csv', content: Buffer.concat([header, rows]) },
    ]);
    await timed('Confirm', 'confirm');
    await timed('Undo', 'undo');
  } finally {
    await database.close();
  }
}

const server = await openScratch();
try {
  const plain = await timeCopy(server, 'plain_copy', 'replica');
  console.log(`COPY of ${ROWS} people, indexes only: ${plain.toFixed(1)} s`);
  console.log(`COPY with keys and journal: ${(await timeCopy(server, 'full_copy', 'origin')).toFixed(1)} s`);
  await timeImport(server, plain);
} finally {
  await server.release();
}
