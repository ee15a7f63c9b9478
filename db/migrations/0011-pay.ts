import { script } from './script.ts';

export const pay = script(`
-- A person's bonus is that of this month, given by its first day, and of no other.
alter table people add bonus_month date;

-- Salary entries add up to the salary, and a month's bonus entries to its bonus.
-- A standing says whether the person is employed, and when they started, as it was known on its day.
create table pay_entries (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  kind text not null check (kind in ('salary', 'bonus', 'standing')),
  day date not null,
  made_on date not null,
  amount numeric not null default 0 check ((amount = 0) = (kind = 'standing')),
  employed boolean check ((employed is null) = (kind <> 'standing')),
  started date,
  primary key (office_id, id),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index pay_entries_by_person on pay_entries (person_id, office_id);
call keep_records('pay_entries');

-- What a pay setting was from a day on.
create table pay_rates (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  key text not null,
  day date not null,
  made_on date not null,
  rate numeric not null,
  primary key (office_id, id)
);
comment on column pay_rates.rate is 'not money';
call keep_records('pay_rates');
`);
