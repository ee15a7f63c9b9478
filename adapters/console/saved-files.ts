import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Reply } from '../../src/engine/reply/reply.ts';

/** Writes a reply's files where only this user can read them. They are the user's to keep or delete. */
export const saveFiles = ({ files = [] }: Reply): { name: string; path: string }[] =>
  files.map(({ name, content }) => {
    const path = join(mkdtempSync(join(tmpdir(), 'deskhand-file-')), name.replace(/[/\\\p{Cc}]|^\.+/gu, '_'));
    writeFileSync(path, content, { mode: 0o600 });
    return { name, path };
  });
