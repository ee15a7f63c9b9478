import { script } from './script.ts';

export const speed = script(`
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
`);
