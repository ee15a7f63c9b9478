import { addDays } from '../../values/time/day-list.ts';
import { orderAmong } from '../columns/dates.ts';
import { type Column, columnsOf, looksLikeClock } from '../columns/profile.ts';
import { anyWord, fold, HINTS, wholly } from '../columns/vocabulary.ts';
import type { Table, TableRow } from '../table.ts';
import { dayOf, type LayoutContext } from './context.ts';
import { withColumns } from './reshape.ts';

const ALL_DAY = anyWord(
  'all_day whole_day ganztägig* journée_entière todo_el_día dia_inteiro giornata_intera hele_dag heldag* 終日 全天',
);
const PRIVATE = anyWord('privat* privé privad* confidential vertraulich prywatn* 非公開');
const SENSITIVITY = anyWord('sensitivity visibility class vertraulichkeit');
const REMINDER = anyWord('remind* erinnerung* rappel aviso lembrete promemoria herinnering* アラーム');
const YES = wholly('true yes y 1 x on ein wahr ja vrai oui verdadero sí verdadeiro sim vero waar');
const MIDNIGHT = /^(0?0:00(:00)?|12:00(:00)? ?am)$/i;

/** A calendar's list of events, with each end's day and time in one column, and whole days and private events marked. */
export function withMomentsJoined(table: Table, context: Pick<LayoutContext, 'today' | 'order'>): Table {
  const columns = columnsOf(table).filter((column) => !column.hints(REMINDER, HINTS.paperwork));
  const endsAmong = (some: Column[]): (Column | undefined)[] => [
    some.find((one) => !one.hints(HINTS.end)),
    some.find((one) => one.hints(HINTS.end)),
  ];
  const [[from, to], [start, end]] = [
    columns.filter((one) => one.holdsDays),
    columns.filter((one) => one.mostly(looksLikeClock)),
  ].map(endsAmong) as [Column[], Column[]];
  const allDay = columns.find((column) => column.hints(ALL_DAY));
  if (!from || !(start || allDay)) return table;
  const secrets = columns.filter((column) => column.hints(PRIVATE, SENSITIVITY));
  const order = orderAmong([...from.distinct, ...(to?.distinct ?? [])], context.order);
  const endsOf = (row: TableRow): string[] => {
    const [first, last = '', begins = '', finishes = ''] = [from, to, start, end].map((column) => column?.in(row));
    if (!YES.test(fold(allDay?.in(row) ?? '')) && begins)
      return [`${first} ${begins}`, finishes && `${last || first} ${finishes}`];
    // Outlook ends a whole day at the midnight after it.
    const after = MIDNIGHT.test(finishes) && last !== first && dayOf(last, { ...context, order });
    return [first ?? '', after ? addDays(after, -1) : last];
  };
  const isPrivate = (row: TableRow): boolean =>
    secrets.some((column) => [YES, PRIVATE].some((words) => words.test(fold(column.in(row)))));
  const replaced = [from, to, start, end, allDay, ...secrets].filter((column) => column !== undefined);
  return withColumns(table, replaced, ['when', 'end', 'private'], (row) => [
    { cells: [...endsOf(row), isPrivate(row) ? 'yes' : ''] },
  ]);
}
