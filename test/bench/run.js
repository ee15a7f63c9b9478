// Runs the benchmarks, or those named, each in a process of its own.
// Usage: npm run bench -- [--beside REF | --alone] [--scale SHARE] [--no-build] [PART… | compared]
import { execFileSync, execSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { builtRef, LAST_RELEASE } from './support/release.js';

/** These measure the release too. The word `compared` stands for them all. */
const COMPARED = ['write', 'find', 'list', 'cliff', 'import', 'acknowledge', 'throughput', 'burst', 'memory'];
const PARTS = [...COMPARED, 'sentence', 'growth', 'leave', 'lateness', 'match', 'endurance'];
/** These use the platform test servers, which are TypeScript. The rest run without a loader in their process. */
const WITH_TEST_SERVERS = ['import', 'acknowledge', 'throughput', 'burst', 'memory', 'lateness', 'endurance'];

function refuse(reason) {
  console.error(reason);
  process.exit(1);
}

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    beside: { type: 'string', default: LAST_RELEASE },
    alone: { type: 'boolean' },
    scale: { type: 'string', default: '1' },
    'no-build': { type: 'boolean' },
  },
});
const chosen = positionals.length > 0 ? positionals.flatMap((name) => (name === 'compared' ? COMPARED : name)) : PARTS;
const unknown = chosen.find((name) => !PARTS.includes(name));
if (unknown) refuse(`There is no part "${unknown}". The parts are: ${PARTS.join(', ')}.`);
const scale = Number(options.scale);
if (!(scale >= 0.01 && scale <= 1)) refuse('--scale is a share of the full sizes, from 0.01 to 1.');

const builds = [{ name: 'now', root: here('../..') }];
if (!options.alone && chosen.some((name) => COMPARED.includes(name))) {
  const root = builtRef(options.beside) ?? refuse(`Git has no commit "${options.beside}". Use --beside or --alone.`);
  builds.push({ name: 'release', root });
}
if (!options['no-build']) execFileSync(process.execPath, [here('../../scripts/build.js')], { stdio: 'inherit' });
if (chosen.includes('find') && !existsSync(here('node_modules/hubot')))
  execSync('npm ci --ignore-scripts', { cwd: here('.'), stdio: ['ignore', 2, 2] });

const { openEmbedded } = await import('../../dist/db/embedded/server.js');
const { tidyServer } = await import('./support/postgres.js');
// Ctrl-C ends the part that is running. This process stays, to stop Postgres.
let isInterrupted = false;
let part;
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    isInterrupted = true;
    part?.kill(signal);
  });
}

console.log(`Node ${process.version}, ${cpus().length} cores (${cpus()[0].model}), embedded Postgres with fsync on`);
if (builds.length > 1) console.log(`The release is ${options.beside}`);
if (scale < 1) console.log(`A trial at ${scale} of the sizes and durations: its figures say little about the targets`);
const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
const server = await openEmbedded(folder);
try {
  Object.assign(process.env, {
    BENCH_POSTGRES: await server.database('postgres'),
    BENCH_BUILDS: JSON.stringify(builds),
    BENCH_SCALE: scale,
  });
  for (const name of chosen) {
    if (isInterrupted) break;
    console.log(`\n${name}`);
    const began = performance.now();
    part = fork(here(`parts/${name}.js`), { execArgv: WITH_TEST_SERVERS.includes(name) ? ['--import', 'tsx'] : [] });
    const [status] = await once(part, 'exit');
    if (status !== 0) process.exitCode = 1;
    console.log(`  (${status === 0 ? 'took' : 'FAILED after'} ${Math.round((performance.now() - began) / 1000)} s)`);
    if (!isInterrupted) await tidyServer();
  }
} finally {
  await server.release();
  rmSync(folder, { recursive: true });
}
