// Times matching and reports among many candidates. Usage: npm run build && node test/bench/match.js [CANDIDATES]
import { connect } from '../../dist/db/connect.js';
import { openScratch } from '../../dist/db/embedded/server.js';
import { migrate } from '../../dist/db/migrate.js';
import { SettableClock } from '../../dist/src/engine/clock.js';
import { Engine } from '../../dist/src/engine/engine.js';
import { createLog } from '../../dist/src/engine/log.js';
import { plainBlocks } from '../../dist/src/engine/reply/plain.js';
import { features } from '../../dist/src/features/index.js';

const CANDIDATES = Number(process.argv[2] ?? 100_000);
const RUNS = 5;

/** Each has four of 40 skills, so about two in five share one with the job. The triggers are off to save time. */
const seed = (officeId) => `
  begin;
  set local session_replication_role = replica;
  insert into candidates (office_id, id, name, job, salary, education, experience, age, skills, tags)
  select ${officeId}, n, 'Candidate ' || n, ('{Cook,Line cook,Waiter,Cashier,Driver,Baker,Porter}'::text[])[n % 7 + 1],
    1500 + n % 2000, ('{secondary,diploma,bachelor}'::text[])[n % 3 + 1], n % 11, 18 + n % 45,
    array(select distinct 'Skill ' || abs(hashint4(n * 4 + k) % 40) from generate_series(0, 3) as k),
    array['intake ' || n % 4, 'source ' || n % 9]
  from generate_series(1, ${CANDIDATES}) as n;
  commit;
  analyze`;

const server = await openScratch();
const database = connect(await server.database('bench'));
try {
  await migrate(database);
  const engine = new Engine({ database, clock: new SettableClock(), log: createLog('warn'), features });
  const place = { officeId: (await engine.offices.named('Bench')).id };
  const speaker = { platform: 'console', id: '', name: 'Ada', standing: 'admin' };
  const millisecondsOf = async (text) => {
    const began = performance.now();
    const answer = await engine.handle({ place, speaker, text });
    if (answer.code) throw new Error(`${text}: ${plainBlocks(answer.blocks)}`);
    return Math.round(performance.now() - began);
  };
  const skills = [1, 2, 3, 4, 5].map((number) => `skill:Skill ${number}`).join(' ');
  await millisecondsOf(`job add title:Cook salary:2400 education:diploma experience:3 ${skills}`);
  await database.pool.query(seed(place.officeId));

  for (const text of ['job match Cook', 'job match Cook page:2', 'candidate match C7', 'report view tag:intake 1']) {
    const times = [];
    for (let run = 0; run < RUNS; run++) times.push(await millisecondsOf(text));
    times.sort((one, other) => one - other);
    console.log(`${text}: median ${times[Math.floor(RUNS / 2)]} ms, from ${times[0]} to ${times.at(-1)}`);
  }
} finally {
  await database.close();
  await server.release();
}
