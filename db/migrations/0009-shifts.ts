import { script } from './script.ts';

export const shifts = script(`
create table usual_shifts (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  start_time text not null,
  end_time text not null check (end_time <> start_time),
  venue text,
  primary key (office_id, id),
  constraint one_usual_shift unique (office_id, person_id) deferrable,
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
call keep_records('usual_shifts');

create table shifts (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  date date not null,
  start_time text,
  end_time text check (end_time <> start_time),
  venue text,
  primary key (office_id, id),
  check ((start_time is null) = (end_time is null)),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index shifts_by_person on shifts (office_id, person_id, date);
create index shifts_by_date on shifts (office_id, date);
call keep_records('shifts');

-- A correction lies beside the clocked times, and stands in for them while its status is approved.
create table work_sessions (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  date date not null,
  zone text not null,
  due_minutes integer not null,
  clocked_in timestamptz,
  clocked_out timestamptz,
  fixed_in timestamptz,
  fixed_out timestamptz,
  reason text,
  primary key (office_id, id),
  check (num_nonnulls(clocked_in, fixed_in) > 0),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index work_sessions_by_person on work_sessions (office_id, person_id, date);
create index work_sessions_by_date on work_sessions (office_id, date);
call await_approval('work_sessions');
call keep_records('work_sessions', bookkeeping => '{nudge_at}');
`);
