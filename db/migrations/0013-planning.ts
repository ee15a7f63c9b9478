import { script } from './script.ts';

export const planning = script(`
create table groups (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  name text not null,
  description text,
  code text,
  year text,
  semester text,
  tags text[] not null default '{}',
  owner_id integer,
  primary key (office_id, id),
  constraint one_group_a_name exclude (
    office_id with =, fold(name) with =, coalesce(year, '') with =, coalesce(semester, '') with =) deferrable,
  foreign key (office_id, owner_id) references people on delete set null (owner_id) deferrable
);
create index groups_by_owner on groups (owner_id, office_id);
call keep_records('groups');

create table group_members (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  group_id integer not null,
  person_id integer not null,
  primary key (office_id, id),
  constraint member_once unique (office_id, group_id, person_id) deferrable,
  foreign key (office_id, group_id) references groups on delete cascade deferrable,
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index group_members_by_person on group_members (office_id, person_id);
call keep_records('group_members');

create table events (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  title text not null,
  schedule jsonb not null,
  ending jsonb,
  location text,
  description text,
  group_id integer,
  tags text[] not null default '{}',
  priority text,
  remind integer not null,
  private boolean not null default false,
  status text not null default 'planned' check (status in ('planned', 'cancelled')),
  owner_id integer not null,
  next_at timestamptz,
  primary key (office_id, id),
  constraint event_ends_after_start check (ending ->> 'start' >= schedule ->> 'start' collate "C"),
  foreign key (office_id, group_id) references groups on delete set null (group_id) deferrable,
  foreign key (office_id, owner_id) references people on delete cascade deferrable
);
create index events_due on events (next_at) where next_at is not null;
create index events_by_group on events (office_id, group_id);
create index events_by_owner on events (office_id, owner_id);
call keep_records('events', bookkeeping => '{next_at}');

create table event_guests (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  event_id integer not null,
  person_id integer not null,
  primary key (office_id, id),
  constraint guest_once unique (office_id, event_id, person_id) deferrable,
  foreign key (office_id, event_id) references events on delete cascade deferrable,
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index event_guests_by_person on event_guests (office_id, person_id);
call keep_records('event_guests');

create table event_answers (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  event_id integer not null,
  person_id integer not null,
  is_going boolean not null,
  primary key (office_id, id),
  constraint one_answer unique (office_id, event_id, person_id) deferrable,
  foreign key (office_id, event_id) references events on delete cascade deferrable,
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index event_answers_by_person on event_answers (office_id, person_id);
call keep_records('event_answers');

-- A merge of two people who are both on one list leaves one row. The argument is the list's column.
create function drop_if_listed() returns trigger language plpgsql as $$
declare dropped integer;
begin
  execute format('delete from %1$I as own where office_id = $1.office_id and id = $1.id and exists (
    select from %1$I where office_id = own.office_id and id <> own.id and %2$I = own.%2$I and person_id = $1.person_id)',
    tg_table_name, tg_argv[0]) using new;
  get diagnostics dropped = row_count;
  return case when dropped = 0 then new end;
end $$;
create trigger drop_if_listed before update on group_members
  for each row when (new.person_id <> old.person_id) execute function drop_if_listed('group_id');
create trigger drop_if_listed before update on event_guests
  for each row when (new.person_id <> old.person_id) execute function drop_if_listed('event_id');
create trigger drop_if_listed before update on event_answers
  for each row when (new.person_id <> old.person_id) execute function drop_if_listed('event_id');

create table event_exceptions (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  event_id integer not null,
  day date not null,
  place integer not null,
  moved_to timestamptz,
  primary key (office_id, id),
  constraint one_exception unique (office_id, event_id, day, place) deferrable,
  foreign key (office_id, event_id) references events on delete cascade deferrable
);
call keep_records('event_exceptions');

create table tasks (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  title text not null,
  description text,
  start jsonb,
  due jsonb,
  assignee_id integer,
  priority text,
  private boolean not null default false,
  status text not null default 'open' check (status in ('open', 'done')),
  owner_id integer not null,
  next_at timestamptz,
  primary key (office_id, id),
  foreign key (office_id, assignee_id) references people on delete set null (assignee_id) deferrable,
  foreign key (office_id, owner_id) references people on delete cascade deferrable
);
create index tasks_due on tasks (next_at) where next_at is not null;
create index tasks_by_assignee on tasks (office_id, assignee_id);
create index tasks_by_owner on tasks (office_id, owner_id);
call keep_records('tasks', bookkeeping => '{next_at}');

-- What people have been told. It stays out of the journal, because undo cannot unsay anything.
create table plan_notices (
  office_id integer not null references offices on delete cascade,
  id bigint generated always as identity primary key,
  topic text not null,
  person_id integer not null,
  timing text,
  details text,
  letter_id bigint,
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index plan_notices_by_topic on plan_notices (office_id, topic);
create index plan_notices_by_person on plan_notices (office_id, person_id);
call confine_to_office('plan_notices');

alter table reminders
  add group_id integer,
  add foreign key (office_id, group_id) references groups on delete cascade deferrable,
  drop constraint reminders_check,
  add check (num_nonnulls(person_id, channel, group_id) = 1);
create index reminders_by_group on reminders (group_id, office_id) where group_id is not null;
`);
