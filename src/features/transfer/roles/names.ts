import { choiceOf, Doubt, leavingOut, mappingOf } from '../../../files/choices.ts';
import { type Column, looksLikeFullName, preferring } from '../../../files/columns/profile.ts';
import { NAME_PART_FIELDS } from '../../../files/columns/sources.ts';
import { anyWord, fold, HINTS, wholly } from '../../../files/columns/vocabulary.ts';
import type { Matching } from '../matching.ts';
import { JOB_WORDS } from './work-words.ts';

const NOT_A_NAME = [
  HINTS.manager,
  HINTS.otherPerson,
  ...(['department', 'position', 'place', 'status', 'type', 'category', 'description', 'email'] as const).map(
    (hint) => HINTS[hint],
  ),
  anyWord('user_name login file project team bank school race source kana furigana カナ かな フリガナ'),
];
const TEAM_MEMBER = wholly('team_member team_member_name');
const MIDDLE_NAME = anyWord(`
  middle patronym* отчество по_батькові tussenvoegsel*`);
const [FAMILY_FIRST, GIVEN_LAST] = [wholly('姓 姓氏 苗字 성 họ'), wholly('名 名字 이름 tên')];

const isOneName = (text: string): boolean => /^\p{Lu}[\p{L}\p{M}'’-]+( \p{Lu}[\p{L}\p{M}'’-]+)?$/u.test(text);

/** `First aider` and `Last location` are no names. */
const isOnlyFirstOrLast = (column: Column): boolean =>
  column.hints(anyWord('first last given family')) &&
  column.words.includes(' ') &&
  !column.hints(HINTS.name, HINTS.person);

const includes = (whole: Column, part: Column): boolean =>
  whole.cells.filter((text, at) => part.cells[at] && ` ${fold(text)} `.includes(` ${fold(part.cells[at] ?? '')} `))
    .length >
  part.values.length / 2;

/** Puts the name together from the columns whose headers speak of names. Returns whether any do. */
function findByHeaders(matching: Matching, free: Column[]): boolean {
  const named = matching.columnsFor('name');
  const columns = [...named, ...free.filter((column) => !isOnlyFirstOrLast(column))];
  const inParts = (...parts: (Column | undefined)[]): true => {
    for (const [at, field] of NAME_PART_FIELDS.entries()) if (parts[at]) matching.assign(parts[at], field);
    return true;
  };
  const [family, given] = [FAMILY_FIRST, GIVEN_LAST].map((hint) => columns.find((column) => column.hints(hint)));
  if (family && given && named.every((column) => column === given)) return inParts(family, undefined, given);

  const lasts = columns.filter(
    (column) =>
      column.hints(HINTS.lastName) &&
      !column.hints(HINTS.firstName, anyWord('maiden birth* previous former preferred')),
  );
  const firsts = columns.filter((column) => column.hints(HINTS.firstName) && !column.hints(HINTS.lastName));
  const middle = columns.find((column) => column.hints(MIDDLE_NAME));
  const plain = columns.find((column) => column.hints(HINTS.name) && ![...lasts, ...firsts, middle].includes(column));
  const [first = plain, last = plain] = [firsts[0], lasts.toSorted((one, other) => one.index - other.index)[0]];
  const isWhole = (column: Column): boolean =>
    ![first, last].includes(column) && column !== middle && !lasts.includes(column);
  const isEitherWhole = first && last && (includes(first, last) || includes(last, first));
  if (
    first &&
    last &&
    first !== last &&
    !isEitherWhole &&
    !named.some(isWhole) &&
    !named.some((column) => column.hints(anyWord('full complet* display')))
  ) {
    const second = lasts.find((column) => column !== last && column.hints(anyWord('apellido* apelido materno')));
    return second ? inParts(first, last, second) : inParts(first, middle, last);
  }
  const whole = plain ?? columns.find((column) => column.hints(HINTS.firstName) && column.hints(HINTS.lastName));
  if (whole && (named.length === 0 || (isEitherWhole && named.length === 1 && !named.includes(whole))))
    matching.assign(whole, 'name');
  return named.length > 0 || !!whole;
}

/** A column headed Name may hold codes. The people's names may then stand under Title. */
export function dropCodesAsNames(matching: Matching): void {
  const named = matching.isMapped('name') ? [] : matching.columnsFor('name');
  const [title] = matching.isMapped('position') ? [] : matching.columnsFor('position');
  const codes = named.filter((column) => column.values.every((text) => !/\p{L}/u.test(text)));
  for (const column of codes) {
    matching.unfit.set(column.index, 'it holds no names');
    matching.assign(column, '');
  }
  if (codes.length === 0 || codes.length < named.length || !title?.mostly(looksLikeFullName)) return;
  if (title.shareOf((text) => JOB_WORDS.test(fold(text))) < 0.2) matching.assign(title, 'name');
}

/** Finds the name, by headers or else by values. */
export function findNames(matching: Matching): void {
  const [email] = matching.columnsFor('email');
  const texts = matching.free.filter(
    (column) =>
      column.holdsText &&
      (!column.hints(...NOT_A_NAME) || column.hints(TEAM_MEMBER)) &&
      (column.filled > 0.5 || column.hints(MIDDLE_NAME)),
  );
  const words = texts.filter((column) => column.mostly((text) => !/[\d@]/.test(text)));
  const isMapped = ['name', ...NAME_PART_FIELDS].some((field) => matching.isMapped(field));
  if (isMapped || findByHeaders(matching, words)) return;

  const varied = words.filter(
    (column) =>
      column.distinct.length >= column.values.length * 0.4 &&
      column.shareOf((text) => JOB_WORDS.test(fold(text))) < 0.2,
  );
  const isInEmails = ({ cells }: Column): boolean =>
    cells.filter((text, at) =>
      fold(text)
        .split(' ')
        .some((word) => word.length > 2 && fold(email?.cells[at]?.split('@')[0] ?? '').includes(word)),
    ).length >=
    cells.length / 2;
  const [whole, ...rivals] = preferring(
    varied.filter((column) => column.mostly(looksLikeFullName)),
    isInEmails,
    (column) => column.hints(HINTS.person),
    (column) => column.distinct.length === column.values.length && column.filled === 1,
  );
  const halves = varied.filter((column) => column.mostly(isOneName));
  const pairs = halves.flatMap((one) =>
    halves.filter(({ index }) => index === one.index + 1).map((other) => [one, other]),
  );
  const [pair] = pairs;
  const isPairLikelier = pair && whole && !isInEmails(whole) && !whole.hints(HINTS.person) && !pair.includes(whole);
  if (whole && rivals.length === 0 && !isPairLikelier) {
    matching.assign(whole, 'name');
    return;
  }

  const asParts = ([one, other]: Column[]) =>
    choiceOf(
      `${one?.values[0]} ${other?.values[0]}`,
      'map',
      mappingOf(one as Column, 'first-name'),
      mappingOf(other as Column, 'last-name'),
    );
  const singles = whole ? [whole, ...rivals] : halves.filter(isInEmails);
  const choices = [
    ...pairs.slice(0, 2).flatMap((one) => [asParts(one), asParts(one.toReversed())]),
    ...singles.slice(0, 4).map((column) => choiceOf(column.shown, 'map', mappingOf(column, 'name'))),
  ];
  if (choices.length > 0)
    throw new Doubt('Which of these is the name of the first person in the file?', [
      ...choices,
      ...(email ? [leavingOut('None: use their emails', [...new Set([...singles, ...halves])])] : []),
    ]);
}
