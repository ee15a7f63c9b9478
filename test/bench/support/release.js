import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const LAST_RELEASE = 'b86009f';

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'deskhand-bench');
const inRepository = { cwd: new URL('../../..', import.meta.url), encoding: 'utf8' };

/** The folder in which a commit is installed and built, with its own dependencies. Undefined if git does not know it. */
export function builtRef(ref) {
  const asked = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
  const commit = spawnSync('git', asked, inRepository).stdout?.trim();
  if (!commit) return undefined;
  const root = join(CACHE, commit);
  if (existsSync(root)) return root;

  console.error(`Building ${ref} in ${root}`);
  mkdirSync(CACHE, { recursive: true });
  // It takes its name only when it is whole.
  const draft = mkdtempSync(`${root}-`);
  try {
    execFileSync('git', ['archive', '--output', join(draft, 'source.tar'), commit], inRepository);
    execFileSync('tar', ['-xf', 'source.tar'], { cwd: draft });
    execFileSync('npm', ['ci', '--include=dev'], { cwd: draft, stdio: ['ignore', 2, 2] });
    renameSync(draft, root);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return root;
}
