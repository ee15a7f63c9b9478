import { script } from './script.ts';

export const debts = script(`
comment on column people.kpi is 'not money';

-- Makes the table that holds the documents attached to another table's records.
create procedure keep_documents(name text, records regclass) language plpgsql as $$
begin
  execute format('create table %I (
    office_id integer not null references offices on delete cascade,
    id integer not null,
    record_id integer not null,
    file_id integer not null,
    name text not null,
    primary key (office_id, id),
    foreign key (office_id, record_id) references %s on delete cascade deferrable,
    foreign key (office_id, file_id) references files deferrable)', name, records);
  execute format('create index on %I (office_id, record_id)', name);
  execute format('create index on %I (file_id, office_id)', name);
  call keep_records(name::regclass);
end $$;

create table debtors (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  name text not null,
  emails text[] not null default '{}',
  phones text[] not null default '{}',
  phone_keys text[] not null default '{}',
  address text,
  postcode text,
  birthday date,
  tags text[] not null default '{}',
  note text,
  links text[] not null default '{}',
  photo_id integer,
  owner_id integer,
  opening numeric not null check (opening >= 0),
  borrowed date not null,
  imported_on date,
  interest numeric not null check (interest between 0 and 100),
  due date,
  banned_until date,
  -- The rest follows from the ledger and the day.
  debt numeric not null,
  total numeric not null,
  repaid date,
  reckoned_on date not null,
  told_of date,
  next_at timestamptz,
  primary key (office_id, id),
  foreign key (office_id, owner_id) references people on delete set null (owner_id) deferrable,
  foreign key (office_id, photo_id) references files deferrable
);
comment on column debtors.interest is 'not money';
create index debtors_due on debtors (next_at) where next_at is not null;
create index debtors_by_owner on debtors (office_id, owner_id);
create index debtors_by_photo on debtors (photo_id, office_id) where photo_id is not null;
call keep_records('debtors', bookkeeping => '{debt, total, repaid, reckoned_on, told_of, next_at}');
call index_for_search('debtors',
  'name, joined(emails), joined(phones), joined(phone_keys), address, postcode, joined(tags), note, joined(links)');
call refuse_duplicate_contacts('debtors');
call keep_documents('debtor_documents', 'debtors');

create table debt_entries (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  debtor_id integer not null,
  day date not null,
  kind text not null,
  amount numeric not null,
  note text,
  primary key (office_id, id),
  check (kind = 'loan' and amount > 0 or kind = 'payment' and amount < 0 or kind = 'correction' and amount <> 0),
  foreign key (office_id, debtor_id) references debtors on delete cascade deferrable
);
create index debt_entries_by_debtor on debt_entries (office_id, debtor_id);
call keep_records('debt_entries');

create table former_rates (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  debtor_id integer not null,
  last_day date not null,
  rate numeric not null,
  primary key (office_id, id),
  foreign key (office_id, debtor_id) references debtors on delete cascade deferrable
);
comment on column former_rates.rate is 'not money';
create index former_rates_by_debtor on former_rates (office_id, debtor_id);
call keep_records('former_rates');

create table debtor_calls (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  debtor_id integer not null,
  caller_id integer,
  at timestamptz not null,
  note text not null,
  primary key (office_id, id),
  foreign key (office_id, debtor_id) references debtors on delete cascade deferrable,
  foreign key (office_id, caller_id) references people on delete set null (caller_id) deferrable
);
create index debtor_calls_by_debtor on debtor_calls (office_id, debtor_id);
create index debtor_calls_by_caller on debtor_calls (caller_id, office_id);
call keep_records('debtor_calls');
`);
