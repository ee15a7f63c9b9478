import type { Command } from '../src/engine/command.ts';
import { basics } from '../src/engine/commands/index.ts';
import { fieldNotes, usageOf } from '../src/engine/commands/usage.ts';
import type { Feature } from '../src/engine/feature.ts';
import { features } from '../src/features/index.ts';
import { capitalise } from '../src/values/words.ts';

const code = (text: string): string => `\`${text}\``;

export const markdownTable = (columns: string[], rows: string[][]): string =>
  [columns, columns.map(() => '---'), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function commandRow(command: Command): string[] {
  const { permission, summary, examples } = command;
  const fields = fieldNotes(command).map(({ key, short }) => (short ? `${key} (${short})` : key));
  return [
    code(usageOf(command)),
    `${summary}.${fields.length > 0 ? ` Keys: ${fields.join(', ')}.` : ''}`,
    typeof permission === 'string' ? permission : code(permission.name),
    examples.map(code).join('<br>'),
  ];
}

const section = ({ name, summary, commands }: Feature): string =>
  `## ${capitalise(name)}\n\n${summary}.\n\n${markdownTable(['Command', 'Does', 'Needs', 'Examples'], commands.map(commandRow))}`;

/** docs/commands.md, from the declarations. */
export function commandReference(): string {
  const permissions = [...new Set(features.flatMap((feature) => feature.permissions ?? []))].map(
    ({ name, summary, roles }) => [code(name), summary, [...roles, 'admin'].join(', ')],
  );
  const settings = features
    .flatMap((feature) => feature.settings ?? [])
    .map(({ key, summary, type }) => [code(key), summary, code(type.example)]);
  return `${[
    '# Command reference',
    'Generated from the declarations by `npm run docs`. [The language](language.md) explains targets, keys and filters.',
    '“Needs” is what it takes to run a command at all: a permission, `member` for everyone admitted, or `anyone`, which\nincludes those waiting to be let in. A record or a field may need more.',
    ...[basics, ...features].filter(({ commands }) => commands.length > 0).map(section),
    '## Permissions\n\nA `manager` holds theirs over their own reports only.',
    markdownTable(['Permission', 'Allows', 'Roles'], permissions),
    '## Settings',
    markdownTable(['Key', 'Meaning', 'Example'], settings),
  ].join('\n\n')}\n`;
}
