import { authoriseOver, type Scope } from '../../engine/index.ts';
import { type ImportProfile, importing, type Remark, type Values } from '../../records/index.ts';
import { ParseError } from '../../values/parse-error.ts';
import { addDays } from '../../values/time/day-list.ts';
import { PENDING } from '../approvals/index.ts';
import { statusInWords, typeInWords } from './leave-words.ts';
import { loadTypes } from './ledgers.ts';
import { leaveApprove } from './permissions.ts';

/** Many tools mark a half day only by its count. */
function withHalf(values: Values): Values {
  const isOneDay = values.to === undefined || values.to === values.from;
  return values.days === 0.5 && isOneDay && !values.half ? { ...values, half: [' '] } : values;
}

/** A file can make a request less than booking it would, never more. Whoever imports a decision has made it. */
async function decisionOn(booked: Values, status: unknown, scope: Scope, remark?: Remark): Promise<Values> {
  if (status === 'pending') return PENDING;
  if (status === 'rejected') await authoriseOver(scope, leaveApprove, booked.person_id as number);
  if (status === 'rejected' || status === 'cancelled') return { status, decider_id: scope.actor.id };
  if (booked.status === 'pending') remark?.('your own leave is a request, and waits for approval');
  else if (!status) remark?.('leave is booked as approved, since no column gives a status');
  return {};
}

export const leaveImport: ImportProfile = {
  statuses: ['status', 'days', 'note'],
  headers: {
    type: ['Leave type', 'Absence type', 'Time off type', 'Type of leave', 'Category', 'Policy'],
    from: ['Start date', 'From date', 'Date from', 'First day', 'Start'],
    to: ['End date', 'To date', 'Date to', 'Last day', 'End', 'Until'],
    date: ['Dates', 'Leave dates'],
    half: ['Half day'],
    days: ['Number of days', 'Days taken', 'Total days', 'Working days'],
    reason: ['Notes', 'Comment', 'Comments', 'Remarks'],
    status: ['Approval status', 'Request status', 'Leave status', 'State', 'Approval', 'Decision', 'Approved'],
  },
  respell: {
    type: typeInWords,
    half: importing.synonyms({
      '': 'no|n|none|false|0|full|full[ _-]?day|all day|whole day|ganztags|ganzer tag|journée( entière)?|día completo',
      yes: 'y|true|1|half|half[ _-]?day|halbtags|halber tag|demi-journée|medio día',
      am: '(first|1st)[ _]half|forenoon|half[ _-]?day\\W+(am|morning)\\)?|vormittags?|matin',
      pm: '(second|2nd)[ _]half|half[ _-]?day\\W+(pm|afternoon)\\)?|nachmittags?|après-midi',
    }),
    status: statusInWords,
  },
  async draft(kind, values, scope, remark) {
    const isOpen = Number(values.days) > 1 && !values.to && !values.date;
    const to = isOpen && values.from ? addDays(values.from as string, Math.ceil(Number(values.days)) - 1) : values.to;
    const booked = await importing.draftRecord(kind, withHalf({ ...values, to }), scope);
    // Only where no day off falls among them is it the same whether the file counts working days or all.
    if (isOpen && booked.days !== values.days)
      throw new ParseError(`it is for ${values.days} days, and does not say which is the last`);
    if (values.days !== undefined && values.days !== booked.days)
      remark?.('the days are counted from the dates and the office’s calendar, and differ from the file’s');
    const draft = { ...booked, ...(await decisionOn(booked, values.status, scope, remark)) };
    return draft.decider_id
      ? { ...draft, decision_note: values.note }
      : { ...draft, reason: draft.reason ?? values.note };
  },
  choices: { type: ({ db }) => loadTypes(db) },
  whenBlank: { status: 'pending' },
};
