import { z } from 'zod';
import type { Registry } from '../../src/engine/declare/registry.ts';
import { matchCommand } from '../../src/engine/language/match.ts';
import { withEmoji } from './emoji.ts';
import { escapeText, unwrapText } from './text.ts';

const node = z.object({
  type: z.string(),
  text: z.string().optional(),
  url: z.string().optional(),
  name: z.string().optional(),
  unicode: z
    .string()
    .regex(/^[\da-f]{2,5}(-[\da-f]{2,5})*$/i)
    .optional(),
  user_id: z.string().optional(),
  usergroup_id: z.string().optional(),
  channel_id: z.string().optional(),
  range: z.string().optional(),
  value: z.string().optional(),
  fallback: z.string().optional(),
  get elements() {
    return z.array(node).optional();
  },
});
const composed = z.array(node.refine(({ type }) => type === 'rich_text')).min(1);

type Node = z.infer<typeof node>;

/** In the form of Slack's own `text`, less the formatting marks and shortcodes. */
function textOf({ type, text = '', elements = [], ...rest }: Node): string {
  const lines = (prefix: string): string => elements.map((each) => prefix + textOf(each).replace(/\n$/, '')).join('\n');
  switch (type) {
    case 'rich_text':
      return lines('');
    case 'rich_text_list':
      return lines('• ');
    case 'emoji':
      return rest.unicode
        ? String.fromCodePoint(...rest.unicode.split('-').map((point) => Number.parseInt(point, 16)))
        : `:${rest.name}:`;
    case 'user':
      return `<@${rest.user_id}>`;
    case 'usergroup':
      return `<!subteam^${rest.usergroup_id}>`;
    case 'channel':
      return `<#${rest.channel_id}>`;
    case 'broadcast':
      return `<!${rest.range}>`;
    // Slack takes any `#104233` for a colour.
    case 'color':
      return escapeText(rest.value ?? '');
    case 'date':
      return escapeText(rest.fallback ?? '');
    default:
      // A pasted address of a message, a canvas or a ticket has a type of its own.
      if (rest.url) return `<${escapeText(rest.url)}${text && `|${escapeText(text)}`}>`;
      return escapeText(text) + elements.map(textOf).join('');
  }
}

/**
 * What someone wrote, still escaped. A message's blocks say it exactly. A slash command has only text, where a
 * mark is known to be formatting only if it wraps the whole.
 */
export function writtenIn({ text = '', blocks }: { text?: string; blocks?: unknown }, registry: Registry): string {
  const exact = blocks ? composed.safeParse(blocks).data : undefined;
  if (exact) return unwrapText(exact.map(textOf).join('\n'));
  const bare = unwrapText(text)
    .trim()
    .replace(/^(```|[`*_])((?:(?!\1).)+)\1$/s, '$2');
  const command = bare.replace(/^<@\w+>[\s:,]*/, '');
  return withEmoji(bare, matchCommand(command, registry)?.command.keys);
}
