import { writeFileSync } from 'node:fs';
import { commandReference } from './reference.ts';

writeFileSync(new URL('../docs/commands.md', import.meta.url), commandReference());
