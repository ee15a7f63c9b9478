import { script } from './script.ts';

export const agenda = script(`
create table digests (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  channel jsonb not null,
  schedule jsonb not null,
  owner_id integer,
  next_at timestamptz,
  primary key (office_id, id),
  constraint one_digest_a_channel exclude (office_id with =, (channel ->> 'id') with =) deferrable,
  foreign key (office_id, owner_id) references people on delete set null (owner_id) deferrable
);
create index digests_due on digests (next_at) where next_at is not null;
create index digests_by_owner on digests (owner_id, office_id);
call keep_records('digests', bookkeeping => '{next_at}');

create table shared_birthdays (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  primary key (office_id, id),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index shared_birthdays_by_person on shared_birthdays (person_id, office_id);
call keep_records('shared_birthdays');

-- Not journalled, so that no undo brings a revoked link back.
create table calendar_feeds (
  office_id integer not null references offices on delete cascade,
  person_id integer not null,
  token_hash text not null unique,
  primary key (office_id, person_id),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
call confine_to_office('calendar_feeds');

-- Not journalled, so that a SEQUENCE rises across an undo too.
create table calendar_versions (
  office_id integer not null references offices on delete cascade,
  person_id integer not null,
  key text not null,
  digest text not null,
  sequence integer not null default 0,
  primary key (office_id, person_id, key),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
call confine_to_office('calendar_versions');
`);
