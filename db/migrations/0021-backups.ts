import { script } from './script.ts';

/** A backup is written to these tables before later migrations run, so those may only add to them. */
export const backups = script(`
create table backups (
  office_id integer not null references offices on delete cascade,
  id integer not null default next_id('backups'),
  made_at timestamptz not null,
  reason text not null,
  format integer not null,
  migrations text[] not null,
  links jsonb not null,
  parts integer not null default 0,
  primary key (office_id, id)
);
call confine_to_office('backups');

create function digest_of(rows jsonb) returns bytea language sql stable
  return sha256(convert_to(rows::text, 'UTF8'));

-- Some rows of one table, as a JSON array.
create table backup_parts (
  office_id integer not null,
  backup_id integer not null,
  table_name text not null,
  position integer not null,
  rows jsonb not null,
  digest bytea not null,
  primary key (office_id, backup_id, table_name, position),
  foreign key (office_id, backup_id) references backups on delete cascade deferrable
);
call confine_to_office('backup_parts');

-- Ids are never used twice, so an id is all that need be remembered of someone who was erased.
create table erasures (
  office_id integer not null references offices on delete cascade,
  table_name text not null,
  row_id integer not null,
  primary key (office_id, table_name, row_id)
);
call confine_to_office('erasures');

-- One row an office. Its identity outlasts the database. Its era ends with it, and former_eras says
-- up to which moment each earlier one is this office's own past.
create table backup_plans (
  office_id integer primary key references offices on delete cascade,
  id integer not null default 1,
  identity uuid not null unique default gen_random_uuid(),
  era uuid not null default gen_random_uuid(),
  former_eras jsonb not null default '{}',
  next_at timestamptz,
  backed_up_to bigint
);
create index backup_plans_due on backup_plans (next_at) where next_at is not null;
call confine_to_office('backup_plans');
insert into backup_plans (office_id, next_at) select id, created_at from offices;

create function plan_backups() returns trigger language plpgsql as $$
begin
  insert into backup_plans (office_id) values (new.id);
  return null;
end $$;
create trigger plan_backups after insert on offices for each row execute function plan_backups();

-- The daily backup rests while nothing changes, and the next change wakes it.
create function wake_backups() returns trigger language plpgsql as $$
begin
  update backup_plans set next_at = new.at + interval '24 hours'
  where office_id in (
    select office_id from backup_plans
    where office_id = new.office_id and (next_at is null or next_at > new.at + interval '25 hours')
    for no key update skip locked);
  return null;
end $$;
create trigger wake_backups after insert or update of changed on activity
  for each row when (new.changed) execute function wake_backups();
`);
