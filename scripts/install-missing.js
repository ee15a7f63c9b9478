// Lets `npm start` and `npm test` work in a fresh clone: installs and builds only what is missing or stale.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const manifest = join('node_modules', name, 'package.json');
    return existsSync(manifest) && readJson(manifest).version === version;
  });
}

function isBuilt() {
  const builtAt = modifiedAt('dist/cli/main.js');
  return readJson('tsconfig.json').include.every((folder) =>
    readdirSync(folder, { recursive: true }).every((file) => modifiedAt(join(folder, file)) <= builtAt),
  );
}

const onStandardError = { stdio: ['ignore', 2, 2] };
if (!isInstalled()) execSync('npm ci --include=dev', onStandardError);
if (!isBuilt()) execFileSync(process.execPath, ['scripts/build.js'], onStandardError);
