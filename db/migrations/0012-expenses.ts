import { script } from './script.ts';

export const expenses = script(`
create table expenses (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  amount numeric not null,
  category text not null,
  date date not null,
  note text,
  personal boolean not null default false,
  adjustment boolean not null default false,
  -- Once it is paid, decider_id is who paid it.
  approver_id integer,
  paid_on date,
  primary key (office_id, id),
  check (amount > 0 or adjustment and amount < 0),
  check (not (personal and adjustment)),
  foreign key (office_id, person_id) references people on delete cascade deferrable,
  foreign key (office_id, approver_id) references people on delete set null (approver_id) deferrable
);
create index expenses_by_person on expenses (office_id, person_id, category);
create index expenses_by_date on expenses (office_id, date);
create index expenses_by_approver on expenses (office_id, approver_id) where approver_id is not null;
call await_approval('expenses');
alter table expenses add check (personal = (status = 'personal')), add check ((paid_on is null) = (status <> 'paid'));
call keep_records('expenses', bookkeeping => '{nudge_at}');
call keep_documents('expense_receipts', 'expenses');
`);
