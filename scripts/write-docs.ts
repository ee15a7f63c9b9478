import { writeFileSync } from 'node:fs';
import { classicReference, commandReference } from './reference.ts';

writeFileSync(new URL('../docs/commands.md', import.meta.url), commandReference());
writeFileSync(new URL('../docs/classic.md', import.meta.url), classicReference());
