import { choiceOf, mappingOf } from '../../../files/choices.ts';
import type { Column } from '../../../files/columns/profile.ts';
import { anyWord, HINTS } from '../../../files/columns/vocabulary.ts';
import { textOf } from '../../../files/table.ts';
import { Directory } from '../directory.ts';
import type { Matching } from '../matching.ts';

const MOST_ROWS = 5_000;

const inverted = (name: string): string => name.replace(/^([^,]+) ([^, ]+)$/, '$2, $1');

function peopleInRows(matching: Matching): Directory {
  const rows = new Directory();
  const sources = ['name', 'email', 'id'].map((field) => matching.sourceOf(field));
  for (const [at, { cells }] of matching.table.rows.slice(0, MOST_ROWS).entries()) {
    const [title, address, number] = sources.map((source) => textOf(source?.take(cells)[0]));
    rows.add(at, { title, emails: address ? [address] : [], number });
  }
  return rows;
}

function findColumn(matching: Matching, isSomeone: (text: string) => boolean): void {
  const own = ['name', 'email'].flatMap((field) => matching.columnsFor(field));
  const isOwn = ({ cells }: Column): boolean => own.some((other) => other.cells.join() === cells.join());
  const fitting = matching.free.filter((column) => column.shareOf(isSomeone) >= 0.5 && !isOwn(column));
  const isHinted = (column: Column): boolean =>
    column.hints(HINTS.manager) && !column.hints(anyWord('is has level rating'));
  const hinted = fitting.find(isHinted);
  const likely = fitting.find((column) => !column.holdsNumbers && column.distinct.length < column.values.length);
  if (hinted) matching.assign(hinted, 'manager');
  else if (likely)
    matching.offers.push(choiceOf(`${likely.label} is the manager`, 'map', mappingOf(likely, 'manager')));
}

/** Managers are other rows of the file, or people of the office. */
export function findManagers(matching: Matching): void {
  if (!('manager' in matching.kind.fields) || matching.isMapped('manager')) return;
  const rows = peopleInRows(matching);
  const isKnown = (text: string): boolean => rows.find(text).length + matching.people.find(text).length > 0;
  // A file may list `Doe, Jo` and name her as a manager by `Jo Doe`.
  const spell = (text: string): string => (!isKnown(text) && isKnown(inverted(text)) ? inverted(text) : text);
  const isSomeone = (text: string): boolean => isKnown(spell(text));
  if (matching.lacks('manager')) findColumn(matching, isSomeone);

  // A manager's number may be of another series than the file's own, while the name fits.
  const named = matching.columnsFor('manager');
  const best = Math.max(...named.map((column) => column.shareOf(isSomeone)));
  for (const column of named) if (column.shareOf(isSomeone) * 2 < best) matching.assign(column, '');
  const source = matching.sourceOf('manager');
  if (source && named.some(({ distinct }) => distinct.some((text) => spell(text) !== text)))
    matching.fix('manager', {
      ...source,
      take: (cells) => source.take(cells).map((cell) => spell(textOf(cell).trim())),
    });
}
