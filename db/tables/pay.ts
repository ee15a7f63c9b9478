import type { Day, Decimal, Numbered } from './columns.ts';

interface Dated extends Numbered {
  /** From when it counts. */
  day: Day;
  made_on: Day;
}

export interface PayTables {
  pay_entries: Dated & {
    person_id: number;
    kind: 'salary' | 'bonus' | 'standing';
    amount: Decimal;
    employed: boolean | null;
    started: Day | null;
  };
  pay_rates: Dated & { key: string; rate: Decimal };
}
