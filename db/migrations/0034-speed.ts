import { script } from './script.ts';

/** A command enters in one call, a search does not lean on statistics, and a list need not count its rows. */
export const speed = script(String.raw`
create function facts_of_office(office integer) returns table (id integer, name text, workspaces jsonb, settings jsonb, fields jsonb)
language sql stable as $$
  select id, name,
    (select coalesce(jsonb_object_agg(platform, external_id), '{}') from workspaces where office_id = office),
    (select coalesce(jsonb_object_agg(key, value), '{}') from settings where office_id = office),
    (select coalesce(jsonb_agg(custom_fields order by custom_fields.id), '[]') from custom_fields where office_id = office)
  from offices where id = office
$$;

create function facts_of_actors() returns table (id integer, name text, timezone text, "workZone" text,
  "isCurrent" boolean, "isAdmitted" boolean, "hasReports" boolean, grants jsonb)
language sql stable as $$
  select id, name, timezone, work_zone, kind = 'staff' and not archived, admitted,
    exists (select from people as report where report.manager_id = people.id),
    (select coalesce(jsonb_object_agg(grants.name, granted), '{}') from grants where person_id = people.id)
  from people
$$;

-- Notes that the person was here. The row stays locked, so one person's commands run one at a time.
create function record_visit(person integer, moment timestamptz, source text) returns json language plpgsql as $$
declare
  visit json;
begin
  insert into visits (person_id, at, via, minute_began, commands_this_minute) values (person, moment, source, moment, 1)
  on conflict (office_id, person_id) do update set
    at = moment, via = source, previous_at = visits.at, previous_via = visits.via,
    minute_began = case when moment >= visits.minute_began and moment < visits.minute_began + interval '1 minute'
      then visits.minute_began else moment end,
    commands_this_minute = case when moment >= visits.minute_began and moment < visits.minute_began + interval '1 minute'
      then visits.commands_this_minute + 1 else 1 end
  returning json_build_object('isFirst', previous_at is null, 'commandsThisMinute', commands_this_minute,
    'hasHeldMessages', exists (select from outbox where person_id = person and state = 'held')) into visit;
  return visit;
end $$;

-- All that a command begins with. Each step reads afresh, so it sees what the lock before it waited for.
-- It gives null for an unknown office, no change for a repeated event, and no actor for an unknown account.
create function enter_command(office integer, host text, workspace text, source text, account text, event text, moment timestamptz)
returns json language plpgsql as $$
declare
  change bigint;
  person integer;
  visit json;
  unused text;
begin
  if office is null then
    select office_id into office from workspaces where platform = host and external_id = workspace;
  else
    select id into office from offices where id = office;
  end if;
  if office is null then return null; end if;
  unused := enter_office(office);
  unused := pg_advisory_xact_lock_shared(hashtext('deskhand office'), office);

  -- If the event's first run is still going, this waits for the outcome.
  insert into activity (event_key, at, via) values (event, moment, source)
  on conflict (office_id, event_key) do nothing returning id into change;
  if change is null then return '{}'; end if;
  unused := set_config('deskhand.change', change::text, true);

  select person_id into person from accounts where platform = source and external_id = account;
  if person is not null then visit := record_visit(person, moment, source); end if;
  return json_build_object('changeId', change, 'visit', visit,
    'office', (select to_json(facts) from facts_of_office(office) as facts),
    'actor', (select to_json(facts) from facts_of_actors() as facts where id = person));
end $$;

-- No watcher runs after a command that is declared read-only, and no undo step is kept.
create function assert_unchanged(change bigint) returns void language plpgsql as $$
begin
  if exists (select from journal where change_id = change) then
    raise 'a read-only command changed a record';
  end if;
end $$;

-- Text with a space on either side of every word. A pattern can then say where a word begins or ends.
create function spaced(words text) returns text language sql immutable parallel safe
  return ' ' || replace(replace(words, E'\n', ' '), ',', ' ') || ' ';

create function spaced_pattern(typed text) returns text language sql immutable parallel safe
  return '%' || replace(replace(like_pattern(typed), E'\n', ' '), ',', ' ') || '%';

-- Writes search_candidates with statements of its own for each indexed table, so that their plans are kept.
-- The plans do not depend on statistics, which are stale after an import: a large office's table is searched by
-- the index, and a small one's is read through, which spares it the other offices' matches.
create procedure write_search_candidates() language plpgsql as $$
begin
  execute format($function$
    create or replace function search_candidates(target regclass, words text[]) returns setof integer
    language plpgsql stable security definer set search_path from current
    set enable_seqscan = off set plan_cache_mode = force_generic_plan rows 5 as $body$
    declare
      office integer := current_office();
      patterns text[];
      by_index boolean;
    begin
      select array_agg(spaced_pattern(word) order by length(word) desc),
        bool_or(word collate "default" ~ '[[:alnum:]]{3}')
          and not exists (select from counters where office_id = office and table_name = target::text and last_id <= 500)
      into patterns, by_index from unnest(words) as word;
      case target::text %s end case;
    end $body$ $function$,
    (select string_agg(format($branch$
       when %1$L then
         if by_index then
           return query select id from %1$s where office_id + 0 = office and spaced(search) like patterns[1]
             and spaced(search) like coalesce(patterns[2], '%%') and spaced(search) like coalesce(patterns[3], '%%')
             and spaced(search) like all (patterns[4:]);
         else
           return query select id from %1$s where office_id = office and spaced(search) like all (patterns);
         end if;$branch$, attrelid::regclass), '' order by attrelid)
     from pg_attribute join pg_class on pg_class.oid = attrelid
     where attname = 'search' and attgenerated = 's' and relnamespace = to_regnamespace(quote_ident(current_schema()))
       and attrelid in (select polrelid from pg_policy where polname = 'own_office')));
end $$;

create or replace procedure index_for_search(target regclass, texts text) language plpgsql as $$
begin
  execute format('alter table %s add search text generated always as (fold(joined(array[%s]))) stored', target, texts);
  execute format('create index %I on %s using gin (spaced(search) gin_trgm_ops)', target || '_search', target);
  call write_search_candidates();
end $$;

drop index people_search, debtors_search, candidates_search, custom_values_search;
create index people_search on people using gin (spaced(search) gin_trgm_ops);
create index debtors_search on debtors using gin (spaced(search) gin_trgm_ops);
create index candidates_search on candidates using gin (spaced(search) gin_trgm_ops);
create index custom_values_search on custom_values using gin (spaced(search) gin_trgm_ops);
call write_search_candidates();

-- As search_candidates, for the rows that fit any one of the patterns.
create function near_candidates(target regclass, patterns text[]) returns setof integer
language plpgsql stable security definer set search_path from current set enable_seqscan = off rows 20 as $$
begin
  return query execute format(
    'select id from %s where office_id + 0 = current_office() and spaced(search) like any ($1)', target)
  using array(select spaced_pattern(pattern) from unnest(patterns) as pattern);
end $$;

-- How many people are not archived, as rows to be summed. A change only adds rows, so it waits for no other.
create table headcounts (
  entry bigint generated always as identity primary key,
  office_id integer not null references offices on delete cascade,
  admitted boolean not null,
  heads integer not null
);
create index headcounts_by_office on headcounts (office_id);
call confine_to_office('headcounts');

create function count_heads() returns trigger language plpgsql as $$
begin
  if tg_op = 'INSERT' then
    insert into headcounts (office_id, admitted, heads)
    select office_id, admitted, count(*) from moved where not archived group by 1, 2;
  elsif tg_op = 'DELETE' then
    -- The office itself may be what is deleted.
    insert into headcounts (office_id, admitted, heads)
    select office_id, admitted, -count(*) from moved
    where not archived and office_id in (select id from offices) group by 1, 2;
  else
    insert into headcounts (office_id, admitted, heads)
    select * from (values (old.office_id, old.admitted, -(not old.archived)::integer),
                          (new.office_id, new.admitted, (not new.archived)::integer)) as moves (office_id, admitted, heads)
    where heads <> 0;
  end if;
  return null;
end $$;
create trigger count_added after insert on people referencing new table as moved
  for each statement execute function count_heads();
create trigger count_deleted after delete on people referencing old table as moved
  for each statement execute function count_heads();
create trigger count_changed after update of archived, admitted on people for each row
  when ((old.archived, old.admitted) <> (new.archived, new.admitted)) execute function count_heads();
insert into headcounts (office_id, admitted, heads)
select office_id, admitted, count(*) from people where not archived group by 1, 2;

-- Postgres checks each deleted row against each of the dozens of columns that refer to people, one query at a time.
-- This checks them all at once, and deletes those whom nothing refers to with the triggers off, doing the triggers'
-- work itself. It leaves the rest, or all if the owner may not turn triggers off, to an ordinary delete.
create function delete_unreferenced_people(ids integer[]) returns void
language plpgsql security definer set search_path from current set enable_nestloop = off as $$
declare
  office integer := current_office();
  replication text := current_setting('session_replication_role');
  link record;
  referred integer[];
  rounds integer := 0;
  is_settled boolean := false;
begin
  if not has_parameter_privilege('session_replication_role', 'set') then return; end if;
  -- Nobody can refer to a row that is locked like this.
  perform from people where office_id = office and id in (select unnest(ids)) order by id for update;
  -- Someone who stays keeps their manager, who keeps theirs.
  while not is_settled loop
    rounds := rounds + 1;
    if rounds > 20 then return; end if;
    is_settled := true;
    for link in
      select conrelid::regclass as child, attname, conrelid = confrelid as is_inward
      from pg_constraint join pg_attribute on attrelid = conrelid and attnum = conkey[2]
      where contype = 'f' and confrelid = 'people'::regclass and (rounds = 1 or conrelid = confrelid) order by 3
    loop
      execute format('select array_agg(distinct %2$I) from %1$s as child where office_id = $1 and %2$I in (select unnest($2)) %3$s',
        link.child, link.attname,
        case when link.is_inward then 'and not exists (select from unnest($2) as going (id) where going.id = child.id)' end)
      into referred using office, ids;
      continue when referred is null;
      ids := array(select unnest(ids) except select unnest(referred));
      is_settled := false;
    end loop;
  end loop;

  perform set_config('session_replication_role', 'replica', true);
  with gone as (delete from people where office_id = office and id in (select unnest(ids)) returning *),
  counted as (
    insert into headcounts (office_id, admitted, heads)
    select office, admitted, -count(*) from gone where not archived group by admitted)
  insert into journal (office_id, change_id, table_name, row_id, before)
  select office, (select current_change('people')), 'people', id, to_jsonb(gone.*) - '{office_id, search}'::text[] from gone;
  delete from contact_keys where office_id = office and table_name = 'people' and row_id in (select unnest(ids));
  perform set_config('session_replication_role', replication, true);
end $$;

-- Added rows claim their keys all at once. Of people, who are wide and come by the thousand, only the keyed columns are
-- turned into JSON. A row whose key is taken is written again unchanged, which leaves the verdict to claim_contact_keys.
create or replace function claim_added_keys() returns trigger language plpgsql as $$
declare
  loser record;
begin
  if tg_table_name = 'people' then
    with contacts as materialized (
      select office_id, id, jsonb_build_object('name', name, 'emails', emails, 'phone_keys', phone_keys,
        'birthday', birthday, 'employee_number', employee_number) as contact from added)
    insert into contact_keys select office_id, tg_table_name, key, id from contacts, contact_keys_of(contact) as key;
  else
    with contacts as materialized (select office_id, id, to_jsonb(added.*) as contact from added)
    insert into contact_keys select office_id, tg_table_name, key, id from contacts, contact_keys_of(contact) as key;
  end if;
  return null;
exception when unique_violation then
  for loser in
    with wanted as materialized (select office_id, id, key from added, contact_keys_of(to_jsonb(added.*)) as key),
    claimed as (
      insert into contact_keys select office_id, tg_table_name, key, id from wanted order by id
      on conflict do nothing returning office_id, row_id, key collate "default")
    select distinct office_id, id from (select * from wanted except select * from claimed) as lost order by id
  loop
    execute format('update %I set id = id where office_id = $1 and id = $2', tg_table_name) using loser.office_id, loser.id;
  end loop;
  return null;
end $$;

-- Set where ids holds only the first rows of a long list.
alter table listings add total integer;
`);
