// Compiles the source into a clean dist/, and trains the sentence classifier. Types are left to `npm run typecheck`,
// so it needs only the compiler.
import { execFileSync, execSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMPILER = 'node_modules/typescript/bin/tsc';
// Standard output belongs to the console's JSON lines and to `npm pack`.
const stdio = ['ignore', 2, 2];

const compile = (compiler) =>
  execFileSync(process.execPath, [compiler, '--noCheck', '--removeComments', '--types', 'null'], { stdio });

/** For `npm pack` in a fresh clone and a global install from git, which install no development tools. */
function compileWithBorrowedCompiler() {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-compiler-'));
  // The npm that runs this script hands its own options down.
  const options = '--prefix . --global=false --location=project --dry-run=false --include=optional --prefer-offline';
  try {
    execSync(`npm install typescript@${devDependencies.typescript} ${options}`, { cwd: folder, stdio });
    compile(join(folder, COMPILER));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * V8 keeps each module's source, at two bytes a character if even one is beyond Latin-1, as a curly quote is.
 * An escape means the same everywhere but in a raw string or after a backslash.
 */
function escapeWideCharacters(file) {
  const source = readFileSync(file, 'utf8');
  if (/\.raw`|\\[\u0100-\uffff]/.test(source)) return;
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, source.replace(/[\u0100-\uffff]/g, escaped));
}

// npm prepares a git clone by installing it with the user's options. Globally, that links to a folder that it deletes.
const { _PACOTE_NO_PREPARE_: isGitClone, npm_config_global, npm_config_install_links } = process.env;
if (isGitClone && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  console.error('Add --install-links to install Deskhand globally from git.');
  process.exit(1);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
if (existsSync(COMPILER)) compile(COMPILER);
else compileWithBorrowedCompiler();
const built = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.js'));
for (const file of built) escapeWideCharacters(join('dist', file));
chmodSync('dist/cli/main.js', 0o755);

// The sentences import nothing, so this too needs no package.
const load = (path) => import(new URL(`../dist/src/${path}`, import.meta.url));
const declared = readdirSync('dist/src', { recursive: true }).filter((file) => /[\\/]sentences\.js$/.test(file));
const modules = await Promise.all(declared.map((file) => load(file.replaceAll('\\', '/'))));
const [{ train }, { saveModel }] = [await load('sentences/train.js'), await load('sentences/model-file.js')];
saveModel(train(modules.flatMap(({ intents }) => intents)));
