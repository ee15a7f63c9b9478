import type { types } from '@slack/bolt';
import { bar, plainBlock, plainSpan, plainText } from '../../src/engine/reply/plain.ts';
import type { Block, Button, Message } from '../../src/engine/reply/reply.ts';
import { joined, line, type Span, strong, type Text } from '../../src/engine/reply/spans.ts';
import { chartLines } from '../charts.ts';
import { inOneDateStyle } from '../date-style.ts';
import { clip, fieldLines, inShortSpans, pack, tableLines } from '../fit.ts';
import { withLinks } from '../links.ts';
import { isChart, nativeChart } from './charts.ts';
import { LEFT_SHORTCODE } from './emoji.ts';
import { escapeText } from './text.ts';

export const PRESS_ACTION = 'deskhand_press';

const LIMITS = { blocks: 50, header: 150, text: 3_000, buttons: 25, label: 75, tableRows: 100, tableColumns: 20 };
const CHARTS_A_MESSAGE = 2;
/** Below a table's 10,000 characters. */
const CHARACTERS_A_MESSAGE = 8_000;
/** Slack refuses blocks at about 13,000 and does not say of what, so this counts the bytes of their JSON. */
const BYTES = { message: 12_500, block: 11_500 };
/** Escaping can make it five times longer, and an edit takes 4,000. */
const LONGEST_NOTIFICATION = 3_900;

/** One Slack message. Its `text` is only what a notification shows. */
export interface SlackPart {
  text: string;
  blocks: types.KnownBlock[];
  /** All of its words, for when the blocks are refused. */
  plain: string;
}

interface Piece {
  block: types.KnownBlock;
  plain: string;
}

const bytesOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));

/** How much of a block something takes, by whichever limit it comes nearer to. */
const shareOf = (characters: number, mostCharacters: number, json: unknown): number =>
  Math.max(characters / mostCharacters, bytesOf(json) / BYTES.block);

// Rich text is literal. mrkdwn is never used: it has no way to escape * and _.
function elementOf(span: Span): types.RichTextElement {
  if (typeof span === 'string') return { type: 'text', text: span };
  switch (span.type) {
    case 'strong':
      return { type: 'text', text: span.text, style: { bold: true } };
    case 'code':
      return { type: 'text', text: span.text, style: { code: true } };
    case 'link':
      return { type: 'link', url: span.url, ...(span.text !== span.url && { text: span.text }) };
    case 'time':
      return {
        type: 'date',
        timestamp: Date.parse(span.at) / 1000,
        format: '{date_long} at {time}',
        fallback: plainSpan(span),
      };
    case 'group':
      return span.group.platform === 'slack'
        ? { type: 'usergroup', usergroup_id: span.group.id }
        : elementOf(plainSpan(span));
    case 'everyone':
      return { type: 'broadcast', range: span.word };
    case 'channel':
      return span.channel.platform === 'slack'
        ? { type: 'channel', channel_id: span.channel.id }
        : elementOf(plainSpan(span));
    case 'mention':
      return span.userId ? { type: 'user', user_id: span.userId } : elementOf(span.name);
  }
}

function elementsOf(span: Span): types.RichTextElement[] {
  const element = elementOf(span);
  if (element.type !== 'text') return [element];
  const pieces = element.style?.code ? [element.text] : element.text.split(LEFT_SHORTCODE);
  return pieces.flatMap((text, index): types.RichTextElement[] =>
    index % 2 ? [{ type: 'emoji', name: text }] : text ? [{ ...element, text }] : [],
  );
}

const richText = (text: Text): types.RichTextBlock => ({
  type: 'rich_text',
  elements: [{ type: 'rich_text_section', elements: text.flatMap(elementsOf) }],
});

/** Whether it can stand where Slack takes only plain text. */
const isPlain = (text: Text): boolean =>
  withLinks(text).every((span) => typeof span === 'string' && !LEFT_SHORTCODE.test(span));

/** A shortcode is many times longer as an element, so a text that has one is cut finer. */
const inFittingSpans = (text: Text): Text =>
  withLinks(text).flatMap((span) => inShortSpans([span], LEFT_SHORTCODE.test(plainSpan(span)) ? 400 : LIMITS.text));

const paragraphs = (text: Text): Piece[] =>
  pack(inFittingSpans(text), (span) => shareOf(plainText([span]).length, LIMITS.text, elementsOf(span)), 1)
    .map((spans) => ({ block: richText(spans), plain: plainText(spans) }))
    .filter(({ plain }) => plain !== '');

export const literal = (text: string): types.PlainTextElement => ({ type: 'plain_text', text, emoji: false });

/** Words may wrap. An amount or a phone number stays on one line, and lines up with those above it. */
function columnSettings(cells: string[]): { is_wrapped: boolean; align?: 'right' } {
  const holdsFigures = cells.some(Boolean) && cells.every((cell) => /^[\d\p{Sc} .,:%+()-]{0,20}$/u.test(cell));
  return holdsFigures ? { is_wrapped: false, align: 'right' } : { is_wrapped: true };
}

interface Row {
  cells: (types.RichTextBlock | types.RawTextElement)[];
  texts: string[];
  length: number;
  share: number;
}

function tables(block: Block & { type: 'table' }): Piece[] {
  const cellOf = (cell: Text): Row['cells'][number] =>
    isPlain(cell) ? { type: 'raw_text', text: plainText(cell) || ' ' } : richText(withLinks(cell));
  function rowOf(row: Text[]): Row {
    const [cells, texts] = [row.map(cellOf), row.map(plainText)];
    const length = texts.reduce((sum, text) => sum + text.length + 1, 0);
    return { cells, texts, length, share: shareOf(length, CHARACTERS_A_MESSAGE, cells) };
  }
  const header = rowOf(block.columns.map((name): Text => (name ? [strong(name)] : [])));
  const body = block.rows.map(rowOf);
  const room = 1 - header.share;
  const isTooLarge = ({ share, length }: Row): boolean => share > room || length > LIMITS.text;
  if (block.columns.length > LIMITS.tableColumns || body.some(isTooLarge)) {
    return paragraphs(joined(tableLines(block), '\n'));
  }
  const settings = block.columns.map((_, column) => columnSettings(body.map(({ texts }) => texts[column] ?? '')));
  return pack(body, ({ share }) => share, room, LIMITS.tableRows - 1).map((rows) => ({
    block: {
      type: 'table',
      rows: [header, ...rows].map(({ cells }) => cells),
      column_settings: settings,
    },
    plain: [header, ...rows].map(({ texts }) => texts.join(' ')).join('\n'),
  }));
}

function piecesOf(block: Block, drawsCharts: boolean): Piece[] {
  const plain = block.type === 'heading' || block.type === 'note' ? plainBlock(block) : '';
  switch (block.type) {
    case 'heading':
      return plain && plain.length <= LIMITS.header && isPlain([plain])
        ? [{ block: { type: 'header', text: literal(plain) }, plain }]
        : paragraphs([strong(plain)]);
    case 'note':
      return plain && plain.length <= LIMITS.text && isPlain(block.text)
        ? [{ block: { type: 'context', elements: [literal(plain)] }, plain }]
        : paragraphs(block.text);
    case 'text':
      return paragraphs(block.text);
    case 'item':
      return [...paragraphs(block.text), ...buttonRows(block.buttons)];
    case 'fields':
      return paragraphs(joined(fieldLines(block), '\n'));
    case 'progress':
      return paragraphs(line`${bar(block.fraction)} ${block.text}`);
    case 'table':
      return tables(block);
    case 'chart': {
      const native = drawsCharts && nativeChart(block);
      return [...(native ? [{ block: native, plain }] : []), ...paragraphs(joined(chartLines(block), '\n'))];
    }
  }
}

function buttonRows(buttons: readonly Button[]): Piece[] {
  const all = buttons.map(
    ({ label, command, style }, index): types.Button => ({
      type: 'button',
      action_id: `${PRESS_ACTION}_${index}`,
      text: literal(clip(label, LIMITS.label)),
      value: command,
      style,
    }),
  );
  return pack(all, bytesOf, BYTES.block, LIMITS.buttons).map((elements) => ({
    plain: '',
    block: { type: 'actions', elements },
  }));
}

/** An action's id must not repeat within a message or a view. */
export function withDistinctActions(blocks: readonly types.KnownBlock[]): types.KnownBlock[] {
  let count = 0;
  return blocks.map((block) =>
    block.type === 'actions'
      ? {
          ...block,
          elements: block.elements.map((element) => ({ ...element, action_id: `${PRESS_ACTION}_${count++}` })),
        }
      : block,
  );
}

function notification(plain: string): string {
  const whole = escapeText(plain) || 'Deskhand';
  return whole.length <= LONGEST_NOTIFICATION
    ? whole
    : `${whole.slice(0, LONGEST_NOTIFICATION).replace(/&\w*$/, '').toWellFormed()}…`;
}

/** As many Slack messages as it takes to hold all of it. */
function render({ blocks, buttons = [] }: Message, drawsCharts: boolean): SlackPart[] {
  const messages: Piece[][] = [];
  for (const piece of [
    ...inOneDateStyle(blocks).flatMap((block) => piecesOf(block, drawsCharts)),
    ...buttonRows(buttons),
  ]) {
    const together = [...(messages.at(-1) ?? []), piece];
    const fits =
      together.length <= LIMITS.blocks &&
      together.filter(({ block }) => block.type === 'table').length <= 1 &&
      together.filter(({ block }) => isChart(block)).length <= CHARTS_A_MESSAGE &&
      together.reduce((size, { plain }) => size + plain.length, 0) <= CHARACTERS_A_MESSAGE &&
      bytesOf(together.map(({ block }) => block)) <= BYTES.message;
    if (fits && messages.length > 0) messages[messages.length - 1] = together;
    else messages.push([piece]);
  }
  return messages.map((pieces) => {
    const plain = pieces
      .map((piece) => piece.plain)
      .join('\n')
      .trim();
    return { text: notification(plain), blocks: withDistinctActions(pieces.map(({ block }) => block)), plain };
  });
}

/** A chart in it is only its figures: the outbox has no picture to fall back on. */
export const renderMessage = (message: Message): SlackPart[] => render(message, false);

export const renderReply = (reply: Message): SlackPart[] => render(reply, true);

/** For a modal or the Home tab, where a table is a line a row and a chart only its figures. */
export const viewBlocks = ({ blocks, buttons = [] }: Message): types.KnownBlock[] =>
  [
    ...inOneDateStyle(blocks).flatMap((block) =>
      block.type === 'table' ? paragraphs(joined(tableLines(block), '\n')) : piecesOf(block, false),
    ),
    ...buttonRows(buttons),
  ].map(({ block }) => block);

/** Sent with every message, so that Slack reads nothing into the text. */
export const AS_IS = { mrkdwn: false, parse: 'none', unfurl_links: false, unfurl_media: false } as const;

/** A new message as Slack takes it. With no blocks, its text is all of it. */
export const contentOf = ({ text, blocks, plain }: SlackPart) => ({
  ...(blocks.length > 0 ? { text, blocks } : { text: escapeText(plain) || text }),
  ...AS_IS,
});
