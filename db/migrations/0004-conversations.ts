import { script } from './script.ts';

/** What a conversation remembers between commands. It is all in rows, so any process can take any event. */
export const conversations = script(`
create table visits (
  office_id integer not null,
  person_id integer not null,
  at timestamptz not null,
  via text not null,
  previous_at timestamptz,
  previous_via text,
  minute_began timestamptz not null,
  commands_this_minute integer not null,
  primary key (office_id, person_id),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
call confine_to_office('visits');

create table listings (
  office_id integer not null,
  person_id integer not null,
  kind text not null,
  query text,
  ids bigint[],
  listed_in bigint,
  selected_id integer,
  primary key (office_id, person_id, kind),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
-- Compressing a long listing takes longer than writing it.
alter table listings alter ids set storage external;
call confine_to_office('listings');

create table confirmations (
  office_id integer not null,
  person_id integer not null,
  token text not null,
  asked_at timestamptz not null,
  proposal jsonb not null,
  file bytea,
  primary key (office_id, person_id),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
call confine_to_office('confirmations');

-- Commands too long to travel inside a platform's button.
create table long_commands (
  office_id integer not null references offices on delete cascade,
  token text not null,
  text text not null,
  stored_at timestamptz not null,
  primary key (office_id, token)
);
call confine_to_office('long_commands');
`);
