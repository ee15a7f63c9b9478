// Runs the built `deskhand serve` against two emulators that others wrote: node smoke.js
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { openScratch } from '../../dist/db/embedded/server.js';
import { startDiscord } from './discord.js';
import { keepToLoopback } from './loopback.js';
import { startSlack } from './slack.js';
import { until } from './until.js';

const EXECUTABLE = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const cleanUps = [];
const atEnd = (cleanUp) => cleanUps.unshift(cleanUp);
const complaints = [];

async function startServe(env) {
  const child = spawn(process.execPath, [EXECUTABLE, 'serve'], {
    cwd: tmpdir(),
    env: { PATH: process.env.PATH, HOST: '127.0.0.1', PORT: '0', ...env },
  });
  const exited = new Promise((resolve) => child.on('close', resolve));
  atEnd(() => child.kill() && exited);
  let port;
  createInterface({ input: child.stderr }).on('line', (line) => {
    if (line.includes('Deskhand is ready')) port = JSON.parse(line).port;
    else if (!/"level":("info"|30)/.test(line)) complaints.push(line);
  });
  return `http://127.0.0.1:${await until('deskhand serve to be ready', () => port)}`;
}

async function converse({ name, channel, command, channelMessages }, url) {
  assert.match(await command('person add n:Ben Carter r:Facilities Officer', url), /Ben Carter/);
  assert.match(await command('person show Ben', url), /Facilities Officer/);
  console.log(`${name}: commands are answered`);

  assert.match(await command(`remind ${channel} in 5 seconds "Water the plants"`, url), /Water the plants/);
  await until(`the reminder in ${name}`, async () =>
    (await channelMessages()).some((message) => message.includes('Water the plants')),
  );
  console.log(`${name}: a reminder arrives in its channel`);
}

try {
  const addresses = keepToLoopback();
  const platforms = [await startSlack(atEnd), await startDiscord(atEnd)];
  console.log(`Listening on ${addresses().join(', ')}`);

  const postgres = await openScratch();
  atEnd(() => postgres.release());
  const database = { DATABASE_URL: await postgres.database('deskhand') };
  const url = await startServe(Object.assign(database, ...platforms.map(({ env }) => env)));
  for (const platform of platforms) await converse(platform, url);
  assert.equal(complaints.length, 0, 'deskhand serve logged a warning or an error');
} catch (error) {
  console.error(error, `\n${complaints.join('\n')}`);
  process.exitCode = 1;
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}
