import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { GUARDS } from './build.ts';
import { FAULTS } from './faults.ts';
import { soak } from './soak.ts';

const MOST_LINES_A_CHECK = 10;

const wholeNumber = (least, most) => (text) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
};

const options = new Command('npm run soak --')
  .description('Injects faults under several `deskhand serve` processes, and checks that nothing is lost or doubled.')
  .option('--seed <number>', 'decides the faults and what people do', wholeNumber(0, 2 ** 32), 1)
  .option('--faults <number>', 'how many to inject', wholeNumber(100, 10_000), 1_000)
  .option('--processes <number>', 'how many to keep running', wholeNumber(2, 8), 3)
  .addOption(new Option('--without <guard>', 'take a guard out of a copy of the build').choices(Object.keys(GUARDS)))
  .option('--evidence <folder>', 'save the logs, the faults, the platform calls and the outbox there')
  .parse()
  .opts();

const cleanUps = [];
let ending;
function end(status) {
  ending ??= (async () => {
    while (cleanUps.length > 0) await cleanUps.pop()().catch(console.error);
    process.exit(status);
  })();
}
function fail(error) {
  if (!ending) console.error(error);
  end(1);
}
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => end(128 + constants.signals[signal]));
process.on('uncaughtException', fail);
setTimeout(() => fail('The soak has run out of time.'), 600_000 + options.faults * 400);

const tell = (line) => console.log(`${String(Math.round(process.uptime())).padStart(4)} s  ${line}`);

function report({ struck, findings }) {
  console.log('\nFaults that struck');
  for (const name of Object.keys(FAULTS))
    console.log(`${String(struck.filter((fault) => fault.name === name).length).padStart(6)}  ${name}`);
  console.log(`${String(struck.length).padStart(6)}  in all\n`);
  for (const { title, figures, wrong } of findings) {
    console.log(`${wrong.length === 0 ? 'ok    ' : 'FAILED'}  ${title}\n        ${figures}`);
    for (const line of wrong.slice(0, MOST_LINES_A_CHECK)) console.log(`        - ${line}`);
    if (wrong.length > MOST_LINES_A_CHECK) console.log(`        and ${wrong.length - MOST_LINES_A_CHECK} more`);
  }
}

const folder = await mkdtemp(join(tmpdir(), 'deskhand-soak-'));
cleanUps.push(() => rm(folder, { recursive: true, force: true }));
// Under root, Postgres runs as another user.
await chmod(folder, 0o711);
const { seed, faults, processes, without } = options;
tell(`Seed ${seed}, ${faults} faults, ${processes} processes${without ? `, without ${without}` : ''}`);
const result = await soak({ ...options, folder }, (cleanUp) => cleanUps.push(cleanUp), tell);
report(result);
const hasPassed = result.findings.every(({ wrong }) => wrong.length === 0);
console.log();
tell(hasPassed ? 'Passed' : 'Failed');
end(hasPassed ? 0 : 1);
