import { choiceOf, leavingOut } from '../../files/choices.ts';
import { fold } from '../../files/columns/vocabulary.ts';
import { textOf } from '../../files/table.ts';
import { fieldOf } from '../../records/index.ts';
import type { Matching } from './matching.ts';
import type { Mapping } from './options.ts';

const WORDED = ['type', 'status', 'category'];
const MOST_WORDS = 30;
/** What `means:` calls an empty cell. */
const EMPTY = '(empty)';

/** What `means:` says a word of the file stands for. It is '' for a word whose rows are left out. */
export const meaningsIn =
  (means: readonly Mapping[] = []) =>
  (text: string): string | undefined =>
    means.findLast(({ header }) => header === text || (fold(text) && fold(header) === fold(text)))?.field;

/** Puts `means:` into effect, and offers it for the first type or status that is still not understood. */
export async function applyMeanings(matching: Matching, means: readonly Mapping[] | undefined): Promise<void> {
  const { kind, table, scope } = matching;
  const meaningOf = meaningsIn(means);
  const unknown: { field: string; word: string }[] = [];
  for (const field of WORDED) {
    const [source, [column]] = [matching.sourceOf(field), matching.columnsFor(field)];
    if (!source || !column) continue;
    for (const row of means ? table.rows : []) {
      if (meaningOf(column.in(row)) === '') row.aside ??= 'you asked to leave it out';
    }
    const take: typeof source.take = (cells) =>
      column.in({ cells })
        ? source.take(cells).map((cell) => meaningOf(textOf(cell).trim()) ?? cell)
        : [meaningOf(EMPTY) ?? []].flat();
    if (means) matching.fix(field, { ...source, take });
    const live = table.rows.slice(0, 1_000).filter(({ aside }) => !aside);
    const words =
      field === 'category'
        ? []
        : [...new Set(live.map(({ cells }) => textOf(source.take(cells)[0]).trim()))].filter(Boolean);
    for (const word of words.slice(0, MOST_WORDS)) {
      if (meaningOf(word) === undefined && !(await matching.reads(field, word))) unknown.push({ field, word });
    }
    if (field === 'type' && meaningOf(EMPTY) === undefined && live.some((row) => !column.in(row)))
      unknown.push({ field, word: EMPTY });
  }
  const [first] = unknown;
  if (!first) return;
  const { field, word } = first;
  const values = fieldOf(kind, field).type.choices ?? (await kind.transfer?.choices?.[field]?.(scope)) ?? [];
  matching.offers.push(...values.map((value) => choiceOf(`${word} is ${value}`, 'means', `${word}=${value}`)));
  const [column] = field === 'status' ? matching.columnsFor(field) : [];
  if (column && (await matching.shareRead(field, column)) === 0)
    matching.offers.push(leavingOut(`${column.label} is not the status`, [column]));
}
