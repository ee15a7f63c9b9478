import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { SLACK_SECRETS } from '../../servers/slack/server.ts';

const children = [];
process.on('exit', () => {
  for (const child of children) child.kill();
});
// A signal would otherwise skip the exit handler.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const megabytesOf = (pid, field) =>
  readFileSync(`/proc/${pid}/status`, 'utf8').match(new RegExp(`${field}:\\s*(\\d+)`))[1] / 1024;

/** Starts a program with only these variables, and waits for its line of JSON that says it is ready. */
async function start(path, words, env) {
  const child = spawn(process.execPath, [path, ...words], {
    cwd: tmpdir(),
    env: { PATH: process.env.PATH, HOST: '127.0.0.1', PORT: '0', ...env },
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  const exited = once(child, 'exit');
  children.push(child);
  const { port } = await new Promise((resolve, reject) => {
    createInterface({ input: child.stderr }).on('line', (line) => {
      if (line.includes('is ready')) resolve(JSON.parse(line));
      else if (!line.includes('"level":30')) {
        // A figure means little if something went wrong on the way.
        console.error(line);
        process.exitCode = 1;
      }
    });
    exited.then(() => reject(new Error(`${path} ended before it was ready`)));
  });
  return {
    eventsUrl: `http://127.0.0.1:${port}/slack/events`,
    exited,
    megabytes: () => megabytesOf(child.pid, 'VmRSS'),
    peakMegabytes: () => megabytesOf(child.pid, 'VmHWM'),
    stop: () => child.kill() && exited,
  };
}

export const startServe = ({ root }, env) => start(join(root, 'dist/cli/main.js'), ['serve'], env);

export const startBaseline = (name, env) =>
  start(fileURLToPath(new URL(`../baselines/${name}.js`, import.meta.url)), [], env);

export const slackVariables = (slack) => ({
  SLACK_BOT_TOKEN: SLACK_SECRETS.botToken,
  SLACK_SIGNING_SECRET: SLACK_SECRETS.signingSecret,
  SLACK_API_URL: `${slack.url}/api/`,
});

/** Gives the test server the accounts of a staffed office. */
export const addUsers = (slack, count) =>
  Array.from({ length: count }, (_, index) => slack.addUser(`User ${index + 1}`, { id: `U${index + 1}` }));

/** Resolves to false if it has not come true in time. */
export async function until(isDone, seconds) {
  const deadline = performance.now() + seconds * 1000;
  while (!(await isDone())) {
    if (performance.now() > deadline) return false;
    await sleep(100);
  }
  return true;
}

/** Starts work at a fixed rate, whether or not the earlier work is done. Each is told when it was to start. */
export async function atRate({ perSecond, seconds }, work) {
  const began = performance.now();
  const started = [];
  for (let index = 0; index < perSecond * seconds; index++) {
    const due = began + (index * 1000) / perSecond;
    if (due > performance.now()) await sleep(due - performance.now());
    started.push(work(index, Math.min(due, performance.now())));
  }
  return Promise.all(started);
}
