import { script } from './script.ts';

export const leave = script(`
create table leave_requests (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  type text not null,
  first_day date not null,
  last_day date not null check (last_day >= first_day),
  dates date[] not null check (cardinality(dates) > 0),
  halves text[] not null default '{}',
  reason text,
  days real not null,
  primary key (office_id, id),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index leave_by_person on leave_requests (office_id, person_id, first_day);
create index leave_by_end on leave_requests (office_id, last_day);
call await_approval('leave_requests');
call keep_records('leave_requests', bookkeeping => '{days, nudge_at}');

create table leave_adjustments (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  type text not null,
  year integer not null,
  days real not null,
  reason text not null,
  primary key (office_id, id),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index leave_adjustments_by_person on leave_adjustments (office_id, person_id);
call keep_records('leave_adjustments');

-- A version holds from its year until the year of the next.
create table leave_policies (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  type text not null,
  year integer not null,
  allowance real check (allowance >= 0),
  accrual text not null check (accrual in ('yearly', 'monthly')),
  carry real not null check (carry >= 0),
  expires text,
  approval boolean not null,
  primary key (office_id, id),
  unique (office_id, type, year)
);
call keep_records('leave_policies');

create table holidays (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  name text not null,
  date date not null,
  half boolean not null default false,
  primary key (office_id, id),
  constraint one_holiday_a_day unique (office_id, date) deferrable
);
call keep_records('holidays');

-- The working week that a person, or without one the office, had until the day before replaced_on.
create table past_workdays (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer,
  replaced_on date not null,
  workdays integer[],
  primary key (office_id, id),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index past_workdays_by_person on past_workdays (office_id, person_id);
call keep_records('past_workdays');
`);
