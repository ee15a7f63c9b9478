import { script } from './script.ts';

/** Codes that join two offices or two accounts. The definer functions are the only way into another office. */
export const links = script(String.raw`
-- A code belongs to the first person who presents it: taken_by is their office and their id.
create table link_codes (
  office_id integer not null,
  person_id integer not null,
  purpose text not null check (purpose in ('office', 'account')),
  digest bytea not null unique,
  expires_at timestamptz not null,
  taken_by integer[],
  primary key (office_id, person_id, purpose),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
call confine_to_office('link_codes');

-- The ids and names that a joined office had, which old buttons and the console still go by.
create table former_offices (
  office_id integer not null references offices on delete cascade,
  former integer not null,
  name text not null
);
call confine_to_office('former_offices');

-- A code may be typed after a misspelt command, or by someone who is refused at the door.
create function hide_link_codes() returns trigger language plpgsql as $$
begin
  new.text := regexp_replace(new.text, '^(\s*(?:office|account)s?\s+link)\s+\S.*', '\1 (code)', 'i');
  new.text := regexp_replace(new.text, 'dh(-[0-9a-z]{4}){4}', '(code)', 'gi');
  return new;
end $$;
create trigger hide_link_codes before insert or update of text on activity
  for each row when (new.text ~* 'link|dh-') execute function hide_link_codes();

create function take_link_code(code bytea, wanted text, taker integer, moment timestamptz)
returns table (office integer, issuer integer) language sql security definer set search_path from current as $$
  update link_codes set taken_by = array[current_office(), taker]
  where digest = code and purpose = wanted and expires_at > moment
    and (purpose = 'office' or office_id = current_office())
    and (taken_by is null or taken_by = array[current_office(), taker])
  returning office_id, person_id
$$;

-- The office whose code this one has taken. Every command holds a share of its office's row, so the
-- lock waits for those under way in either office, and keeps new ones out.
create function office_of_code(code bytea) returns integer
language plpgsql security definer set search_path from current as $$
declare
  other integer;
begin
  select office_id into strict other from link_codes
  where digest = code and purpose = 'office' and taken_by[1] = current_office() and office_id <> current_office();
  perform from offices where id in (other, current_office()) order by id for update;
  return other;
end $$;

-- Makes every row of the code's office this one's. Their ids must have been set apart already.
-- A table with one row an office keeps this office's.
create function absorb_office(code bytea, joint_name text) returns void
language plpgsql security definer set search_path from current as $$
declare
  other integer := office_of_code(code);
  target regclass;
begin
  delete from link_codes where office_id in (other, current_office());
  insert into former_offices select current_office(), id, name from offices where id in (other, current_office());
  set constraints all deferred;
  for target in
    select polrelid from pg_policy join pg_attribute on attrelid = polrelid and attname = 'office_id'
    where polname = 'own_office'
      and not exists (select from pg_constraint where conrelid = polrelid and contype = 'p' and conkey = array[attnum])
  loop
    execute format('update %s set office_id = current_office() where office_id = $1', target) using other;
  end loop;
  set constraints all immediate;
  delete from offices where id = other;
  update offices set name = joint_name where id = current_office();
end $$;

-- A command that was kept out meanwhile is run again, and so finds the joined office.
create function retry_if_absorbed() returns trigger language plpgsql security definer set search_path from current as $$
begin
  perform from offices where id = new.office_id for key share;
  if not found then
    raise serialization_failure using message = 'the office has just been joined with another';
  end if;
  return new;
end $$;
create trigger retry_if_absorbed before insert on activity for each row execute function retry_if_absorbed();

-- Shifts say, by table, up to which id rows get a new one, and how much higher it is.
create function renumbered(id integer, target text, shifts jsonb) returns integer language sql immutable
  return id + case when id <= (shifts -> target ->> 'upTo')::integer then (shifts -> target ->> 'by')::integer else 0 end;
`);
