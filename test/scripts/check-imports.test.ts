import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

it('finds each kind of forbidden import', () => {
  const root = mkdtempSync(join(tmpdir(), 'deskhand-test-'));
  const files = {
    'db/up.ts': `import type {\n  A,\n} from '../src/engine/a.ts';`,
    'src/engine/a.ts': `await import('../features/one/index.ts');`,
    'src/delivery/sdk.ts': `export { App } from '@slack/bolt';`,
    'adapters/slack/b.ts': `import '../discord/b.ts';`,
    'src/features/one/index.ts': `import { b } from '../two/inner.ts';`,
    'src/features/two/index.ts': `import { a } from '../one/index.ts';`,
  };
  for (const [path, source] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), source);
  }
  const { status, stdout } = spawnSync(process.execPath, ['scripts/check-imports.js', root], { encoding: 'utf8' });
  rmSync(root, { recursive: true });

  expect(status).toBe(1);
  const rules = [
    'adapters stay apart',
    'only adapters/slack/ may',
    'only the executable',
    'only through its index.ts',
    'one way',
    'cycle',
  ];
  expect(stdout.trim().split('\n')).toEqual(rules.map((rule) => expect.stringContaining(rule)));
});
