import type { Generated } from 'kysely';
import type { ApprovalColumns, ApprovalStatus } from './approvals.ts';
import type { Day, Decimal } from './columns.ts';
import type { DocumentColumns } from './debts.ts';

export interface ExpenseTables {
  expenses: ApprovalColumns<ApprovalStatus | 'paid' | 'personal'> & {
    amount: Decimal;
    category: string;
    date: Day;
    note: string | null;
    personal: Generated<boolean>;
    adjustment: Generated<boolean>;
    approver_id: number | null;
    paid_on: Day | null;
  };
  expense_receipts: DocumentColumns;
}
