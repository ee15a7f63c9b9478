import { z } from 'zod';
import { valueType } from '../engine/fields/value-type.ts';
import type { Setting } from '../engine/office/setting.ts';
import { select } from '../engine/reply/listings.ts';
import { plainText } from '../engine/reply/plain.ts';
import { type Block, heading, labelled, note, type Reply } from '../engine/reply/reply.ts';
import type { Scope } from '../engine/run/scope.ts';
import { capitalise } from '../values/words.ts';
import { actionsOn } from './actions.ts';
import { kindIn } from './custom/fields.ts';
import { type AnyRow, columnOf, fieldOf, type Kind } from './kind.ts';
import type { Presented } from './present.ts';
import { presentOne } from './present.ts';

export const labelOf = (fieldName: string): string =>
  /^(id|kpi)$/.test(fieldName) ? fieldName.toUpperCase() : capitalise(fieldName.replaceAll('-', ' '));

export const CARD_KEY = 'card ';

const fieldNames = z.array(z.string());

/** The fields that an office leaves off a kind's cards. */
export const leftOffCards = ({ noun }: Pick<Kind, 'noun'>): Setting<string[]> => ({
  key: CARD_KEY + noun,
  summary: `The fields left off a ${noun}’s card`,
  type: valueType({
    kind: 'text',
    example: 'kpi',
    read: (typed) => [typed],
    show: (names) => [names.join(', ') || 'none'],
  }),
  stored: fieldNames,
  fallback: [],
});

interface Surroundings {
  above?: Block[] | ((shown: Presented['shown']) => Block[]);
  below?: Block[];
  /** With the fields that the office leaves off. */
  inFull?: boolean;
}

/** A record's card. Showing it selects the record. */
export async function cardOf<R extends AnyRow>(
  declared: Kind<R>,
  row: R,
  scope: Scope,
  { above = [], below = [], inFull = false }: Surroundings = {},
): Promise<Reply> {
  const kind = kindIn(scope.office, declared);
  const { id, title, reference, shown, data } = await presentOne(kind, row, scope);
  const filled = Object.entries(shown).filter(([name, text]) => {
    const isInHeading = name === kind.title && plainText(text) === title;
    const { isOffCard, unremarkable } = fieldOf(kind, name);
    return text.length > 0 && !isInHeading && !isOffCard && row[columnOf(kind, name)] !== unremarkable;
  });
  const leftOff = inFull ? [] : scope.office.get(leftOffCards(kind));
  const fields = filled.filter(([name]) => !leftOff.includes(name));
  const more = { label: 'Show all fields', command: `${kind.noun} show ${reference} in-full:yes` };
  const extra = await kind.extendCard?.(row, scope);
  await select(scope, kind.noun, id);
  return {
    ...extra,
    blocks: [
      ...(Array.isArray(above) ? above : above(shown)),
      heading(title),
      ...(fields.length > 0 ? [labelled(fields.map(([name, text]) => [labelOf(name), text]))] : []),
      ...(extra?.blocks ?? []),
      note`${capitalise(kind.noun)} ${reference}`,
      ...below,
    ],
    buttons: [
      ...(extra?.buttons ?? []),
      ...actionsOn(kind, row, scope),
      ...(fields.length < filled.length ? [more] : []),
    ],
    data: { records: [data], total: 1, ...extra?.data },
  };
}
