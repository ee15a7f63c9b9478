import { choiceOf, Doubt, leavingOut, mappingOf } from '../../../files/choices.ts';
import type { Column } from '../../../files/columns/profile.ts';
import { anyWord, fold, HINTS, wholly } from '../../../files/columns/vocabulary.ts';
import { saysAtWork } from '../../../files/layouts/leave-chart.ts';
import type { Cell } from '../../../files/table.ts';
import type { Matching } from '../matching.ts';
import { some } from '../wording.ts';

const [YES, NO] = [wholly('yes y true 1 x ja oui sí sim'), wholly('no n false 0 nein non não')];
/** By status: the header of a column that says it with a yes. The first that does counts. */
const FLAGS = Object.entries({
  cancelled: anyWord('cancel* withdrawn deleted storniert annul*'),
  rejected: anyWord('reject* denied declined abgelehnt refus*'),
  approved: anyWord('approv* accepted genehmigt aprobad* aprovad* validé* approuvé*'),
});
const MOST_REASONS = 100;
const SORT_OF_LEAVE = anyWord('leave maternity paternity parental bereavement compassionate jury sabbatical');

/** A register of attendance has the type of leave under Status, among days at work. */
export async function readAttendance(matching: Matching): Promise<void> {
  const [status] = matching.isMapped('status') ? [] : matching.columnsFor('status');
  if (!status?.values.some(saysAtWork) || !matching.lacks('type') || (await matching.shareRead('status', status)) > 0)
    return;
  matching.assign(status, 'type');
  for (const row of matching.table.rows) if (saysAtWork(status.in(row))) row.aside ??= 'it is no leave';
}

/** A sheet of balances often has the day on which each person started. */
export function askIfBalances(matching: Matching): void {
  const [day] = [...matching.columnsFor('from'), ...matching.columnsFor('date')];
  const balance = matching.free.find((column) => column.hints(HINTS.allowance, HINTS.balance) && column.holdsNumbers);
  if (day && balance && matching.lacks('to') && matching.lacks('days') && matching.chosen.size === 0)
    throw new Doubt(
      `${balance.shown} looks like a balance, and no column has a last day. Is each row one day of leave? Balances come in with “import balances”.`,
      [leavingOut('Yes, one day each', [balance])],
    );
}

/** A status may be given, or overruled, by columns of yes and no. */
export function findStatusFlags(matching: Matching): void {
  const isFlag = (column: Column): boolean =>
    column.values.every((text) => YES.test(fold(text)) || NO.test(fold(text)));
  const named = matching.sourceOf('status');
  const flags = FLAGS.flatMap(([status, header]) => {
    const column = matching.free.find(
      (one) => one.hints(header) && isFlag(one) && !one.hints(HINTS.identifier, anyWord('by requir* need* auto*')),
    );
    return column && !(named && status === 'approved') ? [{ status, column }] : [];
  });
  if (flags.length === 0 || matching.isMapped('status')) return;
  const otherwise = flags.some(({ status }) => status === 'approved') ? 'pending' : 'approved';
  matching.fix('status', {
    field: 'status',
    columns: [...(named?.columns ?? []), ...flags.map(({ column }) => column.index)],
    take(cells) {
      const flagged = flags.find(({ column }) => YES.test(fold(column.in({ cells }))));
      return flagged ? [flagged.status] : (named?.take(cells) ?? [otherwise]);
    },
  });
}

/** Varied text under a header that says nothing may be the reason. */
export function offerReason(matching: Matching): void {
  const column = matching.free.find(
    (one) => one.holdsText && one.distinct.length > one.values.length / 2 && !one.hints(...Object.values(HINTS)),
  );
  if (column && matching.lacks('reason'))
    matching.offers.push(choiceOf(`${column.label} is the reason`, 'map', mappingOf(column, 'reason')));
}

/** Where no column gives the type, a reason such as `Sick` still does for its row. Asks if others may be types too. */
export async function findTypesInReasons(matching: Matching): Promise<void> {
  const [reason] = matching.columnsFor('reason');
  if (!reason || !matching.lacks('type')) return;
  const types = new Set<string>();
  for (const text of reason.distinct.slice(0, MOST_REASONS)) if (await matching.reads('type', text)) types.add(text);
  const others = reason.distinct.slice(0, MOST_REASONS).filter((text) => !types.has(text));
  const isListOfTypes = types.size > 0 && reason.distinct.length <= reason.values.length / 2;
  const doubtful = others.filter((text) => isListOfTypes || (text.length < 30 && SORT_OF_LEAVE.test(fold(text))));
  if (doubtful.length > 0 && !matching.isMapped('reason'))
    throw new Doubt(`Does ${reason.label} give the type of leave? If not, ${some(doubtful, 3)} will be annual leave.`, [
      choiceOf(`${reason.label} is the type`, 'map', mappingOf(reason, 'type')),
      choiceOf('They are annual leave', 'map', mappingOf(reason, 'reason')),
    ]);
  if (types.size === 0) return;
  const take = (cells: readonly Cell[]): Cell[] => [types.has(reason.in({ cells })) ? reason.in({ cells }) : 'annual'];
  matching.fix('type', { field: 'type', columns: [], take });
  matching.decisions.push({ label: 'Type', text: `the one that ${reason.label} names, and otherwise annual` });
}
