import { choiceOf, Doubt, leavingOut, mappingOf, whichColumn } from '../../../files/choices.ts';
import { plainDate } from '../../../files/columns/dates.ts';
import { type Column, looksLikeClock, preferring, withoutCopies } from '../../../files/columns/profile.ts';
import { anyWord, HINTS } from '../../../files/columns/vocabulary.ts';
import { attempt } from '../../../values/parse-error.ts';
import type { Matching } from '../matching.ts';

const NOT_ITS_OWN = [HINTS.paperwork, HINTS.born, anyWord('hire* join* return* back')];
const LATEST_YEAR = 2069;

/** Whether one column's days are never after the other's, in an order that they can be read in. */
export const neverAfter = (one: Column, other: Column): boolean =>
  (['dmy', 'mdy'] as const).some((order) =>
    one.cells.every((text, at) => {
      const [first, last] = [text, other.cells[at] ?? ''].map((cell) =>
        attempt(() => plainDate(cell, order, LATEST_YEAR).day),
      );
      return !first || !last || first <= last;
    }),
  );

/** A header such as Day may stand over weekdays, while another column has the dates. */
function dropIfNotDays(matching: Matching, field: string): void {
  const [named] = matching.isMapped(field) ? [] : matching.columnsFor(field);
  if (named && !named.values.some((text) => /\d\D+\d|\d{5}/.test(text)) && matching.free.some((one) => one.holdsDays))
    matching.assign(named, '');
}

/** Finds the one day of a record. */
export function findDay(matching: Matching, field: string): void {
  dropIfNotDays(matching, field);
  if (!matching.lacks(field)) return;
  const days = matching.free.filter((column) => column.holdsDays);
  const likely = withoutCopies(
    preferring(
      days,
      (column) => !column.hints(...NOT_ITS_OWN),
      (column) => !column.hints(HINTS.end),
      (column) => column.filled > 0.5,
    ),
  );
  if (likely.length > 1) throw whichColumn(`Which column has the day of each ${matching.kind.noun}?`, field, likely);
  // Days that cannot be read reject their rows, and are not replaced by today.
  const [column = matching.free.find((one) => one.hints(HINTS.day) && one.mostly((text) => /\d/.test(text)))] = likely;
  if (column) matching.assign(column, field);
}

/** A list may give the period in which leave was earned beside that in which it is taken. */
function askWhichStretch(matching: Matching): void {
  const days = matching.columns.filter((column) => column.holdsDays && !column.hints(...NOT_ITS_OWN));
  const [starts = [], ends = []] = [HINTS.start, HINTS.end].map((hint) =>
    withoutCopies(days.filter((column) => column.hints(hint))),
  );
  if (starts.length < 2 || starts.length !== ends.length || matching.isMapped('from')) return;
  const choices = starts.map((from, at) => {
    const to = ends[at] ?? from;
    return choiceOf(`${from.label} to ${to.label}`, 'map', mappingOf(from, 'from'), mappingOf(to, 'to'));
  });
  throw new Doubt('Each row has more than one period. Which is the leave? Import the file again for another.', choices);
}

/** Finds the first and last day of a stretch. */
export function findStretch(matching: Matching): void {
  const days = (): Column[] => matching.free.filter((column) => column.holdsDays && !column.hints(...NOT_ITS_OWN));
  askWhichStretch(matching);
  for (const field of ['date', 'from', 'to']) dropIfNotDays(matching, field);
  for (const [field, hint, other] of [
    ['from', HINTS.start, HINTS.end],
    ['to', HINTS.end, HINTS.start],
  ] as const) {
    const column = days().find((one) => one.hints(hint) && !one.hints(other));
    if (column && matching.lacks(field)) matching.assign(column, field);
  }
  const [single] = matching.isMapped('date') ? [] : matching.columnsFor('date');
  // Beside a first day, a plain date is the day of the request.
  if (single && !matching.lacks('from') && !matching.lacks('to') && single.holdsDays) matching.assign(single, '');
  else if (single && matching.lacks('from') && (!matching.lacks('to') || days().length > 0))
    matching.assign(single, '');
  if (!matching.lacks('date')) return;

  if (matching.lacks('from')) {
    const left = days();
    const [one, other] = left;
    if (left.length > (matching.lacks('to') ? 2 : 1))
      throw whichColumn('Which column has the first day?', 'from', left);
    if (one) matching.assign(other && !neverAfter(one, other) && neverAfter(other, one) ? other : one, 'from');
  }
  const [from] = matching.columnsFor('from');
  if (!from || !matching.lacks('to')) return;
  const [left, isBeside] = [days(), ({ index }: Column): boolean => Math.abs(index - from.index) === 1];
  const [only, another] = left;
  if (only && !another && (isBeside(only) || neverAfter(from, only))) matching.assign(only, 'to');
  else if (only) throw whichColumn('Which column has the last day?', 'to', left, leavingOut('None', left));
}

/** Finds the times at which something starts and ends. */
export function findHours(matching: Matching): void {
  const clocks = (): Column[] =>
    matching.free.filter(
      (column) =>
        column.mostly(
          (text) => looksLikeClock(text) || (column.hints(HINTS.start, HINTS.end) && /^\d{1,4}$/.test(text)),
        ) && !column.hints(anyWord('break pause total hours dur*')),
    );
  for (const field of ['start', 'end'] as const) {
    const left = clocks();
    const [column, ...others] = preferring(left, (one) => one.hints(HINTS[field]));
    if (!column || !matching.lacks(field)) continue;
    if (others.length > (field === 'start' && matching.lacks('end') ? 1 : 0))
      throw whichColumn(`Which column has the ${field} time?`, field, left);
    matching.assign(column, field);
  }
}
