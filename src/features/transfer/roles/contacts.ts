import { choiceOf, Doubt, leavingOut, mappingOf } from '../../../files/choices.ts';
import type { Source } from '../../../files/columns/contacts.ts';
import { plainDate } from '../../../files/columns/dates.ts';
import { figureIn } from '../../../files/columns/figures.ts';
import { type Column, looksLikeEmail } from '../../../files/columns/profile.ts';
import { anyWord, fold, HINTS } from '../../../files/columns/vocabulary.ts';
import { textOf } from '../../../files/table.ts';
import { attempt } from '../../../values/parse-error.ts';
import { inWords } from '../../../values/words.ts';
import type { Matching } from '../matching.ts';
import { findManagers } from './managers.ts';
import { dropCodesAsNames, findNames } from './names.ts';
import { DEPARTMENT_WORDS, FORMS_OF_ADDRESS, JOB_WORDS, OTHER_WORDS } from './work-words.ts';

const SOMEONE_ELSE = [HINTS.manager, HINTS.otherPerson];

const STAFF_NUMBER = anyWord('id no nr num number *nummer numero code* kod* código 番号 编号 編號 번호 номер');
const OWN_NUMBER = anyWord(
  'matrícula matricola legajo nip sicil* pers_nr personalnr табельный 工号 工號 사번 mã_nv mã_nhân_viên',
);
const ENGLISH = anyWord('name names surname employee staff first last');
/** Headers of things that are kept in no field. */
const NO_FIELD = anyWord(`
  gender sex sexo sexe sesso género geschlecht płeć kelamin cinsiyet пол 性别 性別 성별 age edad idade alter nation* religion agama civil
  educa* escolaridad* passw* senha contraseña login user* usuario photo foto bonus prime 雇用 bank* banco contra* vertrag* cep cp`);
const LOOKUP = /^\d+;#/;
const WORKING_AGE = 15;
const MOST_GUESSES = 6;
const FIELD_NAMES = {
  started: 'start date',
  birthday: 'birthday',
  position: 'position',
  department: 'department',
  salary: 'salary',
};

/** A list may have a few people twice. */
const isNumbering = ({ values, distinct }: Column): boolean =>
  distinct.length >= values.length * 0.8 && values.every((text) => /^\S{0,12}\d\S{0,4}$/.test(text));
const looksLikePhone = (text: string): boolean => /^[+(\d][\d ()./-]{6,22}$/.test(text);

/** Whether the file's headers are in a language whose words are known well enough for silence to mean something. */
const isInEnglish = ({ columns }: Matching): boolean => columns.some((column) => column.hints(ENGLISH));

const isUnplaced = (column: Column): boolean => column.filled > 0.8 && !column.hints(...Object.values(HINTS), NO_FIELD);

/** A column that nothing has claimed, and a field that it may be for. */
type Guess = [column: Column, field: keyof typeof FIELD_NAMES];

/** Asks once about the columns that may be for an empty field. In English, days and sums are only offered. */
function suggest(matching: Matching, all: Guess[]): void {
  const guesses = all.filter(([, field]) => matching.lacks(field)).slice(0, MOST_GUESSES);
  const columns = [...new Set(guesses.map(([column]) => column))];
  const choices = guesses.map(([column, field]) =>
    choiceOf(`${column.label} is the ${FIELD_NAMES[field]}`, 'map', mappingOf(column, field)),
  );
  // An answer about the names was to an earlier question.
  const isAnswered = [...matching.chosen.values()].some((field) => !field.endsWith('name'));
  const isAsked = matching.kind.noun === 'person' && !matching.table.noun && !matching.lacks('name') && !isAnswered;
  if (isAsked && guesses.some(([column]) => !isInEnglish(matching) || column.holdsText))
    throw new Doubt(
      `I can’t tell what ${inWords(columns.map(({ shown }) => shown))} ${columns.length > 1 ? 'are' : 'is'}. Is one of these right?`,
      [...choices, leavingOut('None of them', columns)],
    );
  matching.offers.push(...choices.slice(0, MOST_GUESSES / 2));
}

const yearsIn = ({ values }: Column, thisYear: number): number[] =>
  values.map((text) => Number(attempt(() => plainDate(text, 'dmy', thisYear).day.slice(0, 4)))).filter(Boolean);

/** Of two unnamed columns of days, one a working age before the other in every row, the first has birthdays. */
function findDaysByAge(matching: Matching): Guess[] {
  const thisYear = matching.scope.now.getUTCFullYear();
  const unnamed = (): Column[] =>
    matching.free.filter(
      (column) =>
        column.holdsDays &&
        column.filled > 0.8 &&
        !column.hints(HINTS.paperwork, HINTS.left, HINTS.end, ...SOMEONE_ELSE),
    );
  const isOfAge = (born: Column, later: Column): boolean => {
    const [births, others] = [yearsIn(born, thisYear), yearsIn(later, thisYear)];
    return births.length === others.length && births.every((year, at) => (others[at] ?? 0) - year >= WORKING_AGE);
  };
  const starts = [...matching.columnsFor('started'), ...unnamed()];
  const born = unnamed().find((column) => starts.some((later) => isOfAge(column, later)));
  if (born && matching.lacks('birthday')) matching.assign(born, 'birthday');
  const [day] = unnamed();
  const mayBeBirths = day && yearsIn(day, thisYear).every((year) => thisYear - year >= WORKING_AGE);
  return day ? [[day, 'started'], ...(mayBeBirths ? [[day, 'birthday'] as Guess] : [])] : [];
}

function guessesByValue(matching: Matching): Guess[] {
  const unplaced = matching.free.filter((column) => isUnplaced(column) && !matching.unfit.has(column.index));
  const isRepeated = ({ distinct, values }: Column): boolean => distinct.length < values.length;
  // `Unit 3` is a label where it comes again, and a code where it does not.
  const isCode = (text: string, column: Column): boolean =>
    /[\d@/]/.test(isRepeated(column) ? text.replace(/\d\d?$/, '') : text);
  const words = unplaced.filter(
    (column) =>
      column.holdsText &&
      column.distinct.length > 1 &&
      (isRepeated(column) || (column.values.length < 10 && !isInEnglish(matching))) &&
      column.distinct.some((text) => text.length > 3) &&
      !column.mostly((text) => isCode(text, column) || OTHER_WORDS.test(fold(text))),
  );
  const isSalary = (text: string): boolean =>
    /^[1-9][\d.,' ]{2,11}$/.test(figureIn(text)?.digits ?? '') && !/^(19|20)\d\d$/.test(text);
  const isRound = (text: string): boolean => /0$|[.,]\d\d?$/.test(text);
  const sums = unplaced.filter((column) => column.holdsNumbers && column.mostly(isSalary) && column.mostly(isRound));
  return [
    ...words.flatMap((column): Guess[] => [
      [column, 'position'],
      [column, 'department'],
    ]),
    ...sums.map((column): Guess => [column, 'salary']),
  ];
}

/** A column headed Title may hold Mr and Dr. Its other values are then no jobs either. */
function dropFormsOfAddress(matching: Matching): void {
  const named = matching.isMapped('position') ? [] : matching.columnsFor('position');
  for (const column of [...named, ...matching.free.filter((one) => one.hints(HINTS.position))]) {
    if (column.shareOf((text) => FORMS_OF_ADDRESS.test(fold(text))) < 0.3) continue;
    matching.unfit.set(column.index, 'it holds forms of address');
    matching.assign(column, '');
  }
}

/** SharePoint writes a value from another list after its number there: `2;#Sales`. */
function dropLookupNumbers(matching: Matching): void {
  for (const source of matching.sources) {
    if (!matching.columnsFor(source.field).some((column) => column.mostly((text) => LOOKUP.test(text)))) continue;
    const take: Source['take'] = (cells) => source.take(cells).map((cell) => textOf(cell).replace(LOOKUP, ''));
    matching.fix(source.field, { ...source, take });
  }
}

export function findContactDetails(matching: Matching): void {
  const take = (field: string, fits: (column: Column) => boolean): void => {
    const mayFit = (one: Column): boolean => !one.hints(...SOMEONE_ELSE) && !matching.unfit.has(one.index);
    const column = matching.lacks(field) && matching.free.find((one) => mayFit(one) && fits(one));
    if (column) matching.assign(column, field);
  };
  const isWords = (column: Column): boolean => column.holdsText && !column.hints(HINTS.identifier, HINTS.type);
  take('email', (column) => column.mostly(looksLikeEmail) && column.distinct.length > column.values.length * 0.7);
  if (!matching.table.noun) {
    dropCodesAsNames(matching);
    findNames(matching);
  }
  dropFormsOfAddress(matching);
  take(
    'phone',
    (column) =>
      !column.holdsDays &&
      !column.hints(anyWord('fax* pager')) &&
      column.mostly(
        (text) =>
          looksLikePhone(text) &&
          (column.hints(HINTS.phone) || column.words === 'contact' || /^(\+|\(\d+\) ?\d{3})/.test(text)),
      ),
  );
  take('birthday', (column) => column.hints(HINTS.born) && column.holdsDays);
  take('started', (column) => column.hints(HINTS.hired) && !column.hints(anyWord('re_hire*')) && column.holdsDays);
  take('started', (column) => column.hints(anyWord('hire_rehire')) && column.holdsDays);
  take('started', (column) => column.hints(HINTS.start) && column.holdsDays);
  take('id', (column) => column.hints(HINTS.person) && column.hints(STAFF_NUMBER) && isNumbering(column));
  take('id', (column) => column.hints(OWN_NUMBER) && isNumbering(column));
  take(
    'id',
    (column) =>
      column.index === 0 &&
      isNumbering(column) &&
      !column.hints(HINTS.department, HINTS.position, HINTS.place, anyWord('user record row object contact')) &&
      (column.hints(anyWord('id')) || column.mostly((text) => /^[A-Z]{1,4}-?\d{2,6}$/.test(text))),
  );
  const isDepartment = (column: Column): boolean =>
    column.hints(HINTS.department) && isWords(column) && !column.hints(HINTS.position, anyWord('member'));
  take('department', (column) => isDepartment(column) && !column.hints(anyWord('team unit division section')));
  take('department', isDepartment);
  take(
    'position',
    (column) => column.hints(HINTS.position) && isWords(column) && !column.hints(anyWord('level grade sat* status')),
  );
  take(
    'salary',
    (column) =>
      column.hints(HINTS.salary) &&
      column.holdsNumbers &&
      !column.hints(
        HINTS.identifier,
        HINTS.extra,
        anyWord('hike grade band level min* max* net total over* other prev* last'),
      ),
  );
  findManagers(matching);
  const says = (words: RegExp) => (column: Column) =>
    isUnplaced(column) && column.shareOf((text) => words.test(fold(text))) >= 0.5;
  take('position', says(JOB_WORDS));
  take('department', says(DEPARTMENT_WORDS));
  dropLookupNumbers(matching);
  suggest(matching, [...findDaysByAge(matching), ...guessesByValue(matching)]);
}

/** A header such as Github or Rating may stand over something else than the field of that name holds. */
export async function dropUnfitColumns(matching: Matching): Promise<void> {
  for (const field of ['email', 'link', 'kpi', 'timezone', 'workdays'].filter((name) => !matching.isMapped(name))) {
    for (const column of matching.columnsFor(field)) {
      const isList = column.values.some((text) => /:::|[;|\s]/.test(text));
      if (
        column.distinct.length < 2 ||
        (isList && field === 'link') ||
        (field === 'email' && column.values.some((text) => text.includes('@'))) ||
        (await matching.shareRead(field, column)) > 0
      )
        continue;
      matching.unfit.set(column.index, `its values are not those of the field ${field}`);
      matching.assign(column, '');
    }
  }
}
