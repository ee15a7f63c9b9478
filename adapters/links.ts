import { link, type Span, type Text } from '../src/engine/reply/spans.ts';

/** An address must fit whole in one Discord message. */
const LONGEST_ADDRESS = 1_800;
/** Without a scheme it takes `www.`, or a common ending and a path, so that `Node.js/Deno` stays text. */
const ADDRESS =
  /(?<![\w@./-])(?:https?:\/\/|www\.(?=[a-z\d-]+\.[a-z])|(?:[a-z\d-]{1,63}\.){1,4}(?:com|org|net|io|us|me|co|app|dev|ly)\/)[^\s\p{C}<>"“”`|\\]+/giu;
const OPENERS: Record<string, string> = { ')': '(', ']': '[' };

/** Leaves off the sentence's punctuation, and brackets that the address did not open. */
function trimmed(found: string): string {
  const last = found.at(-1) ?? '';
  const opener = OPENERS[last];
  const isStray = opener ? found.split(last).length > found.split(opener).length : /[.,;:!?*'’…。]/.test(last);
  return isStray ? trimmed(found.slice(0, -1)) : found;
}

function urlOf(address: string): string | undefined {
  const url = /^https?:/i.test(address) ? address : `https://${address}`;
  // In `https://bank.example@other.example` the host is not the one that a reader sees.
  return URL.canParse(url) && !/^\w+:\/\/[^/?#]*@/.test(url) ? url : undefined;
}

function split(text: string, spanOf: (piece: string) => Span): Text {
  // Most text has no address, and this is far quicker than the search.
  if (!/\/|www\./i.test(text)) return text ? [spanOf(text)] : [];
  const spans: Text = [];
  let done = 0;
  for (const { 0: found, index } of text.matchAll(ADDRESS)) {
    const address = found.length <= LONGEST_ADDRESS && trimmed(found);
    const url = address && urlOf(address);
    if (!url) continue;
    if (index > done) spans.push(spanOf(text.slice(done, index)));
    spans.push(link(url, address));
    done = index + address.length;
  }
  return done < text.length ? [...spans, spanOf(text.slice(done))] : spans;
}

/** Makes a link of each address in the text, shown as it was typed. Code stays code. */
export const withLinks = (text: Text): Text =>
  text.flatMap((span) => {
    if (typeof span === 'string') return split(span, (piece) => piece);
    return span.type === 'strong' ? split(span.text, (piece) => ({ ...span, text: piece })) : [span];
  });
