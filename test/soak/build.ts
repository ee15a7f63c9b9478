import { cp, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** What `--without` takes out of the build: a file, the text to find in it, and what to put in its place. */
export const GUARDS = {
  'event-ids': [
    'src/engine/engine.js',
    'async handle(request) {',
    'async handle(request) { request = { ...request, eventId: undefined };',
  ],
  looking: ['src/delivery/queue.js', 'outgoing.unsure_since', 'null'],
  'lease-expiry': ['src/delivery/lease-rows.js', 'LEASE_SECONDS = 20', 'LEASE_SECONDS = 3600'],
  'durable-commits': ['db/connect.js', 'keepAlive: true,', "keepAlive: true, options: '-c synchronous_commit=off',"],
};

/** Copies the build into this folder, less one guard if any is named, and returns its executable. */
export async function copyBuild(folder, guard) {
  for (const name of ['dist', 'package.json']) await cp(join(ROOT, name), join(folder, name), { recursive: true });
  await symlink(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  if (guard) {
    const [file, found, replacement] = GUARDS[guard];
    const path = join(folder, 'dist', file);
    const pieces = (await readFile(path, 'utf8')).split(found);
    if (pieces.length !== 2) throw new Error(`dist/${file} must hold "${found}" once. Update GUARDS.`);
    await writeFile(path, pieces.join(replacement));
  }
  return join(folder, 'dist/cli/main.js');
}
