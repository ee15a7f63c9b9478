import { script } from './script.ts';

export const reminders = script(`
create table reminders (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  author_id integer not null,
  person_id integer,
  channel jsonb,
  text text not null,
  schedule jsonb not null,
  paused boolean not null default false,
  done boolean not null default false,
  snoozes_id integer,
  may_mention_all boolean not null default false,
  next_at timestamptz,
  fired_for timestamptz,
  primary key (office_id, id),
  check (num_nonnulls(person_id, channel) = 1),
  foreign key (office_id, author_id) references people on delete cascade deferrable,
  foreign key (office_id, person_id) references people on delete cascade deferrable,
  foreign key (office_id, snoozes_id) references reminders on delete cascade deferrable
);
create index reminders_due on reminders (next_at) where next_at is not null;
create index reminders_by_author on reminders (office_id, author_id);
create index reminders_by_person on reminders (office_id, person_id) where person_id is not null;
create index reminders_by_original on reminders (office_id, snoozes_id) where snoozes_id is not null;
create index reminders_for_channels on reminders (office_id) where channel is not null;
call keep_records('reminders', bookkeeping => '{next_at, fired_for}');
`);
