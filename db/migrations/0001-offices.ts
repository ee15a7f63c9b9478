import { script } from './script.ts';

/** Offices, the walls between them, and the journal. Later tables opt in with one call each. */
export const offices = script(`
create table offices (
  id integer generated always as identity primary key,
  name text not null,
  created_at timestamptz not null
);

create table workspaces (
  platform text not null,
  external_id text not null,
  office_id integer not null references offices on delete cascade,
  primary key (platform, external_id),
  unique (office_id, platform)
);

-- A setting that was local to an earlier transaction reads as ''.
create function current_office() returns integer language sql stable
  return nullif(current_setting('deskhand.office', true), '')::integer;

-- Row-level security binds neither a table's owner nor a superuser. Both may become
-- pg_database_owner, which it does bind, so no role has to be created.
-- Compiling a query takes longer than any command should. And every search reads the whole of its index's
-- pending list, so that is kept short.
create function enter_office(office integer) returns void language plpgsql as $$
begin
  perform set_config('deskhand.office', office::text, true), set_config('role', 'pg_database_owner', true),
    set_config('jit', 'off', true), set_config('gin_pending_list_limit', '64kB', true);
end $$;

create procedure confine_to_office(target regclass) language plpgsql as $$
begin
  execute format('alter table %s alter office_id set default current_office(), enable row level security', target);
  execute format('create policy own_office on %s using (office_id = current_office())', target);
  execute format('grant select, insert, update, delete on %s to pg_database_owner', target);
end $$;

call confine_to_office('workspaces');
alter table offices enable row level security;
create policy own_office on offices using (id = current_office());
grant select on offices to pg_database_owner;

-- Ids count from 1 in each office, so an id doubles as the short reference (P12). None is used twice.
create table counters (
  office_id integer not null references offices on delete cascade,
  table_name text not null,
  last_id integer not null,
  primary key (office_id, table_name)
);
call confine_to_office('counters');

-- Takes this many ids and returns the last.
create function next_id(target text, wanted integer default 1) returns integer language plpgsql as $$
declare
  taken integer;
begin
  insert into counters (table_name, last_id) values (target, wanted)
  on conflict (office_id, table_name) do update set last_id = counters.last_id + wanted
  returning last_id into taken;
  return taken;
end $$;

-- One row a command: it is the guard against repeated events, the history, the undo stack and the audit log.
create table activity (
  id bigint generated always as identity primary key,
  office_id integer not null references offices on delete cascade,
  event_key text,
  at timestamptz not null,
  via text not null,
  actor_id integer,
  actor_name text not null default '',
  command text not null default '',
  text text not null default '',
  outcome text not null default 'ok',
  changed boolean not null default false,
  undo_state text check (undo_state in ('done', 'undone', 'dropped', 'final')),
  needs jsonb not null default '[]',
  latest_id bigint,
  reverts_id bigint,
  unique (office_id, event_key)
);
create index activity_history on activity (office_id, actor_id, id);
create index activity_stacks on activity (office_id, actor_id, undo_state, latest_id) where undo_state is not null;
create index activity_by_age on activity (office_id, at);
call confine_to_office('activity');
grant usage on sequence activity_id_seq to pg_database_owner;

-- An entry takes its office from the row that it is about, so a foreign key would only slow it down.
create table journal (
  id bigint generated always as identity primary key,
  office_id integer not null,
  change_id bigint not null,
  table_name text not null,
  row_id integer not null,
  before jsonb,
  after jsonb,
  columns text[]
);
create index journal_by_change on journal (change_id, id);
create index journal_by_row on journal (office_id, table_name, row_id, id);
call confine_to_office('journal');

create function current_change(written text) returns bigint language plpgsql stable as $$
declare
  change bigint := nullif(current_setting('deskhand.change', true), '');
begin
  if change is null then
    raise 'a write to % belongs to no change: set deskhand.change first', written;
  end if;
  return change;
end $$;

-- Added rows are journalled a statement at a time, which is what makes a large import quick.
create function journal_additions() returns trigger language plpgsql as $$
begin
  insert into journal (office_id, change_id, table_name, row_id, after)
  select added.office_id, (select current_change(tg_table_name)), tg_table_name, added.id,
    to_jsonb(added.*) - '{office_id, search}'::text[]
  from added;
  return null;
end $$;

-- The trigger's arguments name bookkeeping columns: changing only those is no change.
create function write_journal() returns trigger language plpgsql as $$
declare
  old_row jsonb := to_jsonb(old) - 'office_id' - 'search';
  new_row jsonb := to_jsonb(new) - 'office_id' - 'search';
  touched text[];
begin
  if tg_op = 'UPDATE' then
    select array_agg(key) into touched from jsonb_each(new_row - coalesce(tg_argv, '{}'))
    where value is distinct from old_row -> key;
    if touched is null then return null; end if;
  end if;
  insert into journal (office_id, change_id, table_name, row_id, before, after, columns)
  values (coalesce(new.office_id, old.office_id), current_change(tg_table_name), tg_table_name,
          coalesce(new.id, old.id), old_row, new_row, touched);
  return null;
end $$;

-- A change reduced to one line a row: how it found the row and how it left it.
-- Entries up to the one given are left out.
create function net_effects(change bigint, since bigint default 0)
returns table (table_name text, row_id integer, before jsonb, after jsonb, columns text[], last_entry bigint)
language sql stable
begin atomic
  select table_name, row_id, before, after, columns, last_entry from (
    select span.table_name, span.row_id, opening.before, closing.after, span.last_entry,
      case when opening.before is not null and closing.after is not null then (
        select array_agg(distinct touched)
        from journal, unnest(journal.columns) as touched
        where journal.office_id = opening.office_id and journal.table_name = span.table_name
          and journal.row_id = span.row_id and journal.id between span.first_entry and span.last_entry
          and opening.before -> touched is distinct from closing.after -> touched) end as columns
    from (select table_name, row_id, min(id) as first_entry, max(id) as last_entry
          from journal where change_id = change and id > since group by table_name, row_id) as span,
    -- The limits keep these as look-ups by id, however stale the planner's statistics are.
    lateral (select office_id, before, after from journal where id = span.first_entry limit 1) as opening,
    lateral (select case when span.first_entry = span.last_entry then opening.after
                    else (select after from journal where id = span.last_entry) end as after limit 1) as closing
  ) as effects
  where (before is null) <> (after is null) or columns is not null;
end;

-- For a table with office_id and id: numbers its rows, confines it and journals it.
create procedure keep_records(target regclass, bookkeeping text[] default '{}') language plpgsql as $$
begin
  call confine_to_office(target);
  execute format('alter table %s alter id set default next_id(%L)', target, target);
  execute format('create trigger journal_additions after insert on %s referencing new table as added
    for each statement execute function journal_additions()', target);
  execute format(
    'create trigger journal after update or delete on %s for each row execute function write_journal(%s)',
    target, (select string_agg(quote_literal(name), ', ') from unnest(bookkeeping) as name));
end $$;

create table settings (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  key text not null,
  value jsonb,
  primary key (office_id, id),
  unique (office_id, key)
);
call keep_records('settings');

-- A file never changes and stays out of the journal. Undo only moves the reference to it.
create table files (
  office_id integer not null references offices on delete cascade,
  id integer not null default next_id('files'),
  name text not null,
  media_type text not null,
  content bytea not null,
  primary key (office_id, id)
);
call confine_to_office('files');
`);
