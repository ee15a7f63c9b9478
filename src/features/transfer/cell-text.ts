import { itemsIn, phonesIn } from '../../files/cells.ts';
import type { Source } from '../../files/columns/contacts.ts';
import type { TableRow } from '../../files/table.ts';
import { fieldOf } from '../../records/index.ts';
import type { Plan } from './plan.ts';

/** What other tools write in place of an empty value. */
const PLACEHOLDER =
  /^(null|none|nil|n\/?a|-+|\?+|unknown|tb[ad]|not (available|provided|applicable|set|specified|repaid)|no \w+ set\.?|0\/0\/0+|0000-00-00.*)$/i;
const FREE_TEXT = ['name', 'text', 'paragraph', 'choice'];
const NUMERIC = ['number', 'money', 'day', 'phone'];
/** Phones wrap numbers in marks of writing direction, and the web leaves spaces of no width. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

/** Workday puts a worker's state, or their number, after their name. */
const withoutState = (text: string): string => text.replace(/( \((on leave|terminated|retired)\)| \[C\])+/gi, '');

/** By the field's name. Each takes away what is a tool's own habit and no part of the value. */
const CLEANERS: Record<string, (text: string) => string> = {
  email: (text) =>
    /^\/o=/i.test(text) ? '' : (text.match(/<([^<>]+)>$/)?.[1] ?? text).replace(/^(mailto|smtp):/i, ''),
  name: (text) => withoutState(text).replace(/ \(\d{5,}\)$/, ''),
  manager: withoutState,
  person: withoutState,
  for: withoutState,
  link: (text) => (text.startsWith('ms-outlook:') ? '' : text),
  tag: (text) => (/^(\* )?myContacts$|^\* My Contacts$/.test(text) ? '' : text.replace(/^\* /, '')),
  position: (text) => (/^(mr|mrs|ms|mx|miss|dr|prof|herr|frau)\.?$/i.test(text) ? '' : text),
  id: (text) => (PLACEHOLDER.test(text) ? '' : text),
  interest: (text) => text.replace(/\s*%$/, ''),
};

/** The texts that a row holds for a field: one for each value, and none for an empty cell. */
export function textsIn({ cells }: TableRow, { field: name, take }: Source, { kind, references }: Plan): string[] {
  const { type, repeats } = fieldOf(kind, name);
  const isExact = references !== undefined;
  const texts: string[] = [];
  for (const cell of take(cells)) {
    const items = repeats ? itemsIn(cell, type.kind) : Array.isArray(cell) ? cell : [cell];
    const hasSlash = type.kind === 'phone' && repeats && !isExact && items.some((item) => item.includes('/'));
    for (const item of hasSlash ? items.flatMap(phonesIn) : items) {
      let text = isExact && type.kind === 'paragraph' ? item : item.trim();
      if (!isExact) {
        text = text.replace(INVISIBLE, '').replace(/\r\n?|[\v\f]/g, '\n');
        // Accents may be stored apart from their letters, and digits typed in full width.
        text = text.normalize(NUMERIC.includes(type.kind) ? 'NFKC' : 'NFC');
        if (text === 'NULL' || (!FREE_TEXT.includes(type.kind) && PLACEHOLDER.test(text))) continue;
        text = CLEANERS[name]?.(text) ?? text;
      }
      if (text) texts.push(text);
    }
  }
  return repeats || texts.length < 2 ? texts : [texts.join(type.kind === 'paragraph' ? '\n' : ', ')];
}
