import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const EXECUTABLE = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** Starts the built executable with only the given variables, away from any `.env` in the checkout. */
export function startDeskhand(
  words,
  env = {},
  { atEnd = onTestFinished, cwd = tmpdir(), command: [program, ...leading] = [process.execPath, EXECUTABLE] } = {},
) {
  const child = spawn(program, [...leading, ...words], { cwd, env: { PATH: process.env.PATH, ...env } });
  const exited = once(child, 'close').then(([status]) => status);
  const errors = [];
  const errorLines = createInterface({ input: child.stderr }).on('line', (line) => errors.push(line));
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  atEnd(() => stop());
  return { child, exited, errors, errorLines, stop };
}

/** Runs it to its end with this on standard input. */
export async function runDeskhand(words, { input = '', env = {}, ...options } = {}) {
  const { child, exited, errors } = startDeskhand(words, env, options);
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    output += chunk;
  });
  child.stdin.on('error', () => {}).end(input);
  return { status: await exited, output, errors: errors.join('\n') };
}

/** The replies among the console's JSON lines. */
export const repliesIn = (output) =>
  output.split('\n').flatMap((line) => (line.startsWith('{"type":"reply"') ? JSON.parse(line) : []));

/** Starts `deskhand serve` on a free loopback port, and waits until it is ready. */
export async function startServe(env, options = {}) {
  const started = startDeskhand(['serve'], { HOST: '127.0.0.1', PORT: '0', ...env }, options);
  const port = await new Promise((resolve, reject) => {
    started.errorLines.on('line', (line) => line.includes('Deskhand is ready') && resolve(JSON.parse(line).port));
    started.exited.then(() => reject(new Error(`deskhand serve ended:\n${started.errors.join('\n')}`)));
  });
  return { ...started, url: `http://127.0.0.1:${port}` };
}
