import { type Doubt, leavingOut, whichColumn } from '../../../files/choices.ts';
import { weekdayNamed } from '../../../files/columns/calendar-names.ts';
import type { Source } from '../../../files/columns/contacts.ts';
import { type Column, looksLikeEmail, looksLikeFullName, preferring } from '../../../files/columns/profile.ts';
import { HINTS } from '../../../files/columns/vocabulary.ts';
import type { TableRow } from '../../../files/table.ts';
import { textOf } from '../../../files/table.ts';
import { distinctBy } from '../../../values/words.ts';
import type { Matching } from '../matching.ts';
import { spellingsFor } from '../name-spellings.ts';

const SOMEONE_ELSE = [HINTS.manager, HINTS.otherPerson, HINTS.payee];
const NOT_A_PERSON = [HINTS.department, HINTS.position, HINTS.place];
const NOT_PEOPLE = [HINTS.description, HINTS.category, HINTS.status, HINTS.day, HINTS.reason];

const sourceOf = (field: string, columns: Column[]): Source => ({
  field,
  columns: columns.map(({ index }) => index),
  take: (cells) =>
    [
      columns
        .map((column) => column.in({ cells }))
        .join(' ')
        .trim(),
    ].filter(Boolean),
});

const whoseAmong = (columns: Column[], field: string): Doubt =>
  whichColumn(
    'I can’t tell whose rows these are. Does one of these columns say? The people must have been added first.',
    field,
    columns,
    leavingOut('They are all mine', columns),
  );

function findColumn(matching: Matching, field: string, spell: (text: string) => string): void {
  if (matching.isMapped(field) || matching.isMapped('last-name')) return;
  const { table, people } = matching;
  const named = matching.sourceOf(field);
  const sample = table.rows.filter(({ aside }) => !aside).slice(0, 200);
  const idsIn = ({ take }: Source): string[] =>
    sample.map(({ cells }) => `${people.find(spell(textOf(take(cells)[0])))}`);
  const known = (source: Source): number => idsIn(source).filter(Boolean).length;
  if (named && known(named) >= sample.length / 2) return;

  const namesPeople = (column: Column): boolean =>
    column.holdsText && column.mostly((text) => people.find(spell(text)).length > 0);
  // `Team member` and `Service agent` are no departments.
  const mayBePerson = (column: Column): boolean =>
    !column.hints(...NOT_A_PERSON) ||
    namesPeople(column) ||
    (column.hints(HINTS.person) && column.mostly(looksLikeFullName));
  const possible = [...matching.free, ...matching.columnsFor(field)].filter(
    (column) => !column.hints(...SOMEONE_ELSE) && mayBePerson(column) && !column.holdsDays,
  );
  // A small number may be anything, so it is someone's only under a header that says so.
  const isNumbered = (column: Column): boolean =>
    !column.hints(HINTS.amount, HINTS.extra, HINTS.identifier) && column.mostly((text) => /^\d{3,8}$/.test(text));
  const mayBeNumbered = matching.kind.noun !== 'expense';
  const singles = possible.filter(
    (column) => !column.holdsNumbers || column.hints(HINTS.person) || (mayBeNumbered && isNumbered(column)),
  );
  const pairs = singles.flatMap((one) =>
    singles.filter(({ index }) => Math.abs(index - one.index) === 1).map((other) => [one, other]),
  );
  const candidates = [...singles.map((column) => [column]), ...pairs]
    .map((columns) => ({ columns, source: sourceOf(field, columns) }))
    .map((candidate) => ({ ...candidate, known: known(candidate.source) }))
    .filter((candidate) => candidate.known > (named ? known(named) : 0))
    .sort((one, other) => other.known - one.known);
  const likely = preferring(
    candidates,
    ({ columns }) => columns.some((column) => column.hints(HINTS.person, HINTS.name)),
    ({ known }) => known >= sample.length / 2,
  );
  const isOther = (ids: string[], first: string[]): boolean =>
    ids.some((id, at) => id && first[at] && id !== first[at]);
  const [best, ...rest] = likely;
  const rivals = rest.filter(({ source }) => best && isOther(idsIn(source), idsIn(best.source)));
  if (best && rivals.length > 0) {
    const columns = distinctBy(
      [best, ...rivals].flatMap((candidate) => candidate.columns),
      ({ index }) => index,
    );
    throw whichColumn('Which column says whose each row is?', field, columns);
  }
  if (best) matching.fix(field, best.source);
  if (best || named) return;

  const unread = possible.filter((column) => !column.hints(...NOT_PEOPLE, HINTS.type));
  const [hinted] = preferring(
    unread.filter((column) => column.hints(HINTS.person)),
    (column) => column.holdsText,
  );
  if (hinted) {
    matching.assign(hinted, field);
    return;
  }
  const doubtful = unread.filter(
    (column) =>
      column.hints(HINTS.name) ||
      (mayBeNumbered && isNumbered(column)) ||
      (mayBeNumbered &&
        !column.hints(HINTS.extra, HINTS.dayCount) &&
        column.mostly((text) => people.find(text).length > 0)) ||
      column.mostly(looksLikeEmail) ||
      column.mostly(looksLikeFullName) ||
      column.mostly((text) => /^[A-Z]{1,3}-?\d{2,8}$/.test(text) && column.distinct.length < column.values.length),
  );
  // `Requested by` may be the person, and `Approved by` is not.
  if (mayBeNumbered)
    doubtful.push(...matching.free.filter((column) => column.hints(...SOMEONE_ELSE) && namesPeople(column)));
  if (doubtful.length > 0) throw whoseAmong(doubtful, field);
}

/** The rows are not the importer's while any column of words is unexplained. */
export function askAboutOwner(matching: Matching, field: string): void {
  const unexplained = matching.free.filter(
    (column) =>
      column.holdsText &&
      column.filled > 0.3 &&
      !column.hints(...Object.values(HINTS)) &&
      !column.mostly((text) => weekdayNamed(text) || /^(yes|no|true|false)$/i.test(text)),
  );
  if (matching.lacks(field) && unexplained.length > 0) throw whoseAmong(unexplained, field);
}

/** Finds the column that says whose each row is. The rows are the importer's only if nothing in the file names anyone. */
export function findOwner(matching: Matching, field: string): void {
  const spell = spellingsFor(matching.people);
  findColumn(matching, field, spell);
  const source = matching.sourceOf(field);
  const isMisspelt = ({ cells }: TableRow): boolean =>
    !!source?.take(cells).some((cell) => spell(textOf(cell)) !== cell);
  if (source && matching.table.rows.slice(0, 200).some(isMisspelt))
    matching.fix(field, { ...source, take: (cells) => source.take(cells).map((cell) => spell(textOf(cell))) });
}
