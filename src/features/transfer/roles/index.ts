import { choiceOf, leavingOut, mappingOf, whichColumn } from '../../../files/choices.ts';
import { weekdayNamed } from '../../../files/columns/calendar-names.ts';
import { askForDays, type Column, preferring, withoutCopies } from '../../../files/columns/profile.ts';
import { anyWord, fold, HINTS } from '../../../files/columns/vocabulary.ts';
import type { DateOrder } from '../../../values/time/reading.ts';
import { isContact } from '../kinds.ts';
import { type Matching, ownerFieldOf } from '../matching.ts';
import type { Options } from '../options.ts';
import { dropUnfitColumns, findContactDetails } from './contacts.ts';
import { findDay, findHours, findStretch } from './days.ts';
import { askIfBalances, findStatusFlags, findTypesInReasons, offerReason, readAttendance } from './leave.ts';
import { findPartDays } from './part-days.ts';
import { askAboutOwner, findOwner } from './whose.ts';

const SUBJECT = anyWord(
  'subject event* titel titre título titolo betreff objet asunto assunto oggetto onderwerp ämne emne temat тема 件名 主题 제목',
);

const isYesOrNo = (text: string): boolean => /^(yes|no|y|n|true|false|[01])$/i.test(text);
const isLetterCode = (text: string): boolean => /^\p{L}\d?$/u.test(text);

/** Finds a field that takes one of a few words: by those words, else by its header, so that others reject their rows. */
async function findWords(matching: Matching, field: string, hint: RegExp, also: Column[] = []): Promise<void> {
  if (!(field in matching.kind.fields) || matching.isMapped(field)) return;
  const [named] = matching.columnsFor(field);
  if (named && (await matching.shareRead(field, named)) > 0) return;
  const texts = [...matching.free, ...also].filter((column) => column.holdsText);
  for (const column of texts.filter((one) => !one.mostly(isYesOrNo))) {
    if ((await matching.shareRead(field, column)) >= (column.hints(hint) ? 0.01 : 0.5)) {
      matching.assign(column, field);
      return;
    }
  }
  const hinted = matching.free.find(
    (column) => column.hints(hint) && !column.hints(HINTS.person, HINTS.day, HINTS.amount) && !column.holdsDays,
  );
  if (hinted && !named) matching.assign(hinted, field);
}

/** Asks about columns of a few words, where a default would otherwise stand in for one of them. */
function askAboutWords(matching: Matching, field: string, question: string): void {
  const unread = matching.free.filter(
    (column) =>
      (column.holdsText || column.mostly(isLetterCode)) &&
      column.filled > (field === 'type' ? 0.3 : 0.8) &&
      column.distinct.length <= 12 &&
      !column.mostly(isYesOrNo) &&
      !column.hints(...Object.values(HINTS).filter((hint) => hint !== HINTS.reason)) &&
      !(column.hints(HINTS.reason) && (field === 'status' || column.distinct.length > column.values.length / 2)) &&
      !column.mostly(weekdayNamed) &&
      !column.mostly((text) => matching.people.find(text).length > 0),
  );
  if (!matching.lacks(field) || unread.length === 0) return;
  // Once left out, these are not asked about again.
  const owners = (matching.lacks('person') ? unread.slice(0, 2) : []).map((column) =>
    choiceOf(`${column.label} is the person`, 'map', mappingOf(column, 'person')),
  );
  throw whichColumn(question, field, unread, ...owners, leavingOut('None of them', unread));
}

function findByHint(matching: Matching, field: string, ...hints: RegExp[]): void {
  const column = hints.flatMap((hint) => matching.free.filter((one) => one.hints(hint) && one.holdsText))[0];
  if (column && matching.lacks(field)) matching.assign(column, field);
}

function findAmount(matching: Matching): void {
  const numbers = matching.free.filter((column) => column.holdsNumbers && !column.hints(HINTS.extra, HINTS.identifier));
  const likely = withoutCopies(preferring(numbers, (column) => column.hints(HINTS.amount)));
  if (likely.length > 1) throw whichColumn('Which column has the amount?', 'amount', likely);
  if (likely[0]) matching.assign(likely[0], 'amount');
}

async function findLeave(matching: Matching, order: DateOrder): Promise<void> {
  findStretch(matching);
  await readAttendance(matching);
  await findWords(matching, 'status', HINTS.status);
  findStatusFlags(matching);
  await findWords(matching, 'type', HINTS.type, matching.isMapped('reason') ? [] : matching.columnsFor('reason'));
  const days = matching.free.find((column) => column.hints(HINTS.dayCount) && column.holdsNumbers);
  if (days && matching.lacks('days') && !days.hints(HINTS.balance, HINTS.allowance)) matching.assign(days, 'days');
  askIfBalances(matching);
  await findPartDays(matching, order);
}

async function findClaim(matching: Matching): Promise<void> {
  findDay(matching, 'date');
  if (matching.lacks('amount') && !matching.sourceOf('distance')) findAmount(matching);
  if (matching.lacks('date')) askForDays(matching.free);
  await findWords(matching, 'status', HINTS.status);
  findByHint(matching, 'category', HINTS.category, HINTS.type);
  findByHint(matching, 'note', HINTS.description, HINTS.payee, HINTS.reason);
}

/** A record's title is the column that says so, or else its only text. */
function findTitle(matching: Matching, field: string): void {
  const texts = matching.free.filter((column) => column.holdsText);
  const [only, another] = preferring(
    texts.filter((column) => !column.mostly((text) => weekdayNamed(fold(text)))),
    (column) => column.filled > 0.8,
    (column) => !column.hints(HINTS.place, HINTS.type, HINTS.category, HINTS.status),
    (column) => column.distinct.length > column.values.length / 2,
    (column) => column.hints(HINTS.name),
    (column) => column.hints(HINTS.description),
  );
  if (only && (!another || only.hints(HINTS.name))) matching.assign(only, field);
}

/** Gives the fields that no header names to the columns whose values fit them. Throws a Doubt where several do. */
export async function findRoles(matching: Matching, options: Options): Promise<void> {
  const { kind } = matching;
  if (isContact(kind)) {
    findContactDetails(matching);
    return dropUnfitColumns(matching);
  }
  const owner = ownerFieldOf(kind);
  if (kind.noun === 'leave') await findLeave(matching, options['date-order'] ?? matching.scope.reading.dateOrder);
  else if (kind.noun !== 'expense') findDay(matching, 'date');
  if (kind.noun === 'shift') findHours(matching);
  if (owner) findOwner(matching, owner);
  if (kind.noun === 'shift') findByHint(matching, 'venue', HINTS.place);
  if (kind.noun === 'expense') await findClaim(matching);
  if (kind.noun === 'leave') {
    askAboutWords(
      matching,
      'type',
      'Does one of these columns give the type of leave? If not, it is all annual leave.',
    );
    askAboutWords(matching, 'status', 'Does one of these columns say what was approved? If not, it all was.');
    findByHint(matching, 'reason', HINTS.reason, HINTS.description);
    await findTypesInReasons(matching);
    offerReason(matching);
  }
  if (owner && kind.noun !== 'expense') askAboutOwner(matching, owner);
  if (kind.noun === 'event') {
    findByHint(matching, 'title', SUBJECT);
    findByHint(matching, 'location', HINTS.place);
    findByHint(matching, 'description', HINTS.description);
  }
  if (typeof kind.title === 'string' && kind.fields.date && matching.lacks(kind.title)) findTitle(matching, kind.title);
}
