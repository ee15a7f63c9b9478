import { z } from 'zod';

const text = (longest) => z.string().min(1).max(longest);
const plain = (longest) =>
  z.strictObject({ type: z.literal('plain_text'), text: text(longest), emoji: z.boolean().optional() });
const style = z.strictObject({ bold: z.boolean(), italic: z.boolean(), code: z.boolean() }).partial().optional();

const element = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('text'), text: z.string().min(1), style }),
  z.strictObject({ type: z.literal('link'), url: z.url().max(3000), text: z.string().optional(), style }),
  z.strictObject({ type: z.literal('date'), timestamp: z.int(), format: z.string(), fallback: z.string().optional() }),
  z.strictObject({ type: z.literal('user'), user_id: z.string().regex(/^[UW]\w+$/) }),
  z.strictObject({ type: z.literal('channel'), channel_id: z.string().regex(/^[CG]\w+$/) }),
  z.strictObject({ type: z.literal('broadcast'), range: z.enum(['here', 'channel', 'everyone']) }),
]);
const richText = z.strictObject({
  type: z.literal('rich_text'),
  elements: z.array(z.strictObject({ type: z.literal('rich_text_section'), elements: z.array(element).min(1) })).min(1),
});
const button = z.strictObject({
  type: z.literal('button'),
  action_id: text(255),
  text: plain(75),
  value: text(2000).optional(),
  style: z.enum(['primary', 'danger']).optional(),
});
const cell = z.union([richText, z.strictObject({ type: z.literal('raw_text'), text: z.string().min(1) })]);

// Only what Deskhand uses is known here, so mrkdwn in any form is refused.
const block = z.discriminatedUnion('type', [
  richText,
  z.strictObject({ type: z.literal('header'), text: plain(150) }),
  z.strictObject({ type: z.literal('context'), elements: z.array(plain(3000)).min(1).max(10) }),
  z.strictObject({ type: z.literal('actions'), elements: z.array(button).min(1).max(25) }),
  z.strictObject({
    type: z.literal('table'),
    rows: z.array(z.array(cell).min(1).max(20)).min(1).max(100),
    column_settings: z.array(z.object()).max(20).optional(),
  }),
]);

const nodesIn = (value) =>
  typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(nodesIn)] : [];

function readable(node) {
  if (node.type === 'table') return node.rows.map((row) => row.map(readable).join(' | ')).join('\n');
  if (node.type === 'actions') return '';
  if (node.elements) return node.elements.map(readable).join('');
  if (node.type === 'user') return `<@${node.user_id}>`;
  if (node.type === 'channel') return `<#${node.channel_id}>`;
  if (node.type === 'broadcast') return `@${node.range}`;
  return node.fallback ?? (typeof node.text === 'object' ? node.text.text : (node.text ?? node.url));
}

/** The rule that a message breaks, if any. */
export function faultIn({ text: fallback = '', blocks = [] }) {
  const parsed = z.array(block).max(50).safeParse(blocks);
  if (!parsed.success) return z.prettifyError(parsed.error);
  if (blocks.length === 0 && !fallback) return 'no text';
  if (fallback.length > 4000) return 'text is over 4,000 characters';
  const tables = blocks.filter(({ type }) => type === 'table');
  if (tables.length > 1) return 'more than one table';
  if (tables.some(({ rows }) => rows.flat().map(readable).join('').length > 10_000))
    return 'a table is over 10,000 characters';
  const ids = nodesIn(blocks).flatMap((node) => node.action_id ?? []);
  return new Set(ids).size === ids.length ? undefined : 'an action_id is used twice';
}

/** A message as its reader gets it. `live` is whatever in it notifies someone or can be followed. */
export function read({ text: fallback = '', blocks = [] }) {
  const nodes = nodesIn(blocks);
  return {
    text: blocks.map(readable).filter(Boolean).join('\n'),
    buttons: nodes.filter(({ type }) => type === 'button').map((node) => ({ label: node.text.text, node })),
    live: [
      ...nodes
        .filter(({ type }) => ['user', 'broadcast', 'link'].includes(type))
        .map((node) => node.url ?? readable(node)),
      ...(fallback.match(/<[^>]*>/g) ?? []),
    ],
  };
}
