import { formOf } from '../../engine/buttons.ts';
import type { Feature } from '../../engine/feature.ts';
import type { Subject } from '../../engine/journal/subject.ts';
import { subjectOfDocuments } from '../../records/documents.ts';
import { subjectOf } from '../../records/subject.ts';
import { addVerbWithDocuments, documentVerbs, editVerbWithDocuments } from '../../records/verbs/documents.ts';
import { verbsOf } from '../../records/verbs/index.ts';
import { approvalsFor } from '../approvals/index.ts';
import { expenseFlow } from './flow.ts';
import { expenses, receipts } from './kind.ts';
import { expensesApprove, expensesManage, expensesView } from './permissions.ts';
import { reportCommands } from './reports.ts';
import { expenseRules } from './rules.ts';
import { settlingCommands } from './settle.ts';

export { expensesApprove, expensesManage };

const approvals = approvalsFor(expenseFlow);
const plainSubject = subjectOf(expenses);

/** What a claim said while it was still personal stays its owner's: to others it is as if new. */
const subject: Subject = {
  ...plainSubject,
  describe: (effects, scope) =>
    plainSubject.describe(
      effects.map((effect) =>
        effect.before?.personal && effect.before.person_id !== scope.actor.id
          ? { ...effect, before: undefined }
          : effect,
      ),
      scope,
    ),
};

export const expensesFeature: Feature = {
  name: 'expenses',
  summary: 'Expense claims, receipts and personal spending',
  commands: [
    addVerbWithDocuments(receipts),
    editVerbWithDocuments(receipts),
    ...verbsOf(expenses, { except: ['add', 'edit'] }),
    ...approvals.commands,
    ...settlingCommands,
    ...reportCommands,
    ...documentVerbs(receipts),
  ],
  front: { actions: [{ label: 'Claim an expense', command: formOf('expense add') }] },
  permissions: [expensesView, expensesApprove, expensesManage],
  subjects: [subject, subjectOfDocuments(receipts)],
  watchers: [...expenseRules, ...approvals.watchers],
  timetables: approvals.timetables,
};
