import { script } from './script.ts';

export const people = script(`
create table people (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  name text not null,
  emails text[] not null default '{}',
  phones text[] not null default '{}',
  phone_keys text[] not null default '{}',
  address text,
  postcode text,
  employee_number text,
  birthday date,
  department text,
  position text,
  manager_id integer,
  started date,
  timezone text,
  workdays integer[],
  tags text[] not null default '{}',
  kpi numeric check (kpi between 0 and 5),
  note text,
  links text[] not null default '{}',
  salary numeric check (salary > 0),
  bonus numeric check (bonus >= 0),
  kind text not null default 'staff' check (kind in ('staff', 'contact')),
  photo_id integer,
  archived boolean not null default false,
  admitted boolean not null default true,
  added_on date not null,
  -- The emails that the record was created with. Only these let a platform account claim it.
  first_emails text[] not null default '{}',
  primary key (office_id, id),
  foreign key (office_id, manager_id) references people on delete set null (manager_id) deferrable,
  foreign key (office_id, photo_id) references files deferrable
);
create index people_by_manager on people (office_id, manager_id) where manager_id is not null;
create index people_by_name on people (office_id, name collate "und-x-icu", id) include (admitted) where not archived;
create index people_by_photo on people (photo_id, office_id) where photo_id is not null;
call keep_records('people');
call index_for_search('people',
  'name, joined(emails), joined(phones), joined(phone_keys), address, postcode, employee_number, department,
   position, timezone, joined(tags), note, joined(links)');

-- Everyone below this person in the manager chain.
create function reports_of(manager integer) returns setof integer language sql stable
begin atomic
  with recursive below as (
    select id from people where office_id = current_office() and manager_id = manager
    union
    select people.id from people join below on people.office_id = current_office() and people.manager_id = below.id
  )
  select id from below where id <> manager;
end;

-- Everyone above this person. It includes the person only if the chain loops.
create function managers_of(person integer) returns setof integer language sql stable
begin atomic
  with recursive above as (
    select manager_id as id from people where office_id = current_office() and id = person
    union
    select people.manager_id from people join above on people.office_id = current_office() and people.id = above.id
  )
  select id from above where id is not null;
end;

-- What makes two contacts the same one. Arrays cannot be unique by element, so each key is a row.
-- A key goes when its record does. Each index leads with its own column: during a first import there
-- are no statistics, and the planner would take either for any look-up by office.
create table contact_keys (
  office_id integer not null,
  table_name text not null,
  key text collate "C" not null,
  row_id integer not null,
  primary key (key, office_id, table_name)
);
create index contact_keys_by_row on contact_keys (row_id, office_id, table_name);
call confine_to_office('contact_keys');

create function contact_keys_of(contact jsonb) returns setof text language sql immutable
begin atomic
  select key from (
    select 'email:' || lower(email collate "und-x-icu") collate "default"
    from jsonb_array_elements_text(contact -> 'emails') as email
    union all select 'id:' || fold(contact ->> 'employee_number')
    union all select 'birthday:' || (contact ->> 'birthday') || ':' || fold(contact ->> 'name')
    union all select 'phone:' || phone || ':' || fold(contact ->> 'name')
    from jsonb_array_elements_text(contact -> 'phone_keys') as phone
  ) as keys (key) where key is not null;
end;

create function release_contact_keys() returns trigger language plpgsql as $$
begin
  delete from contact_keys where office_id = old.office_id and table_name = tg_table_name and row_id = old.id;
  return coalesce(new, old);
end $$;

create function claim_contact_keys() returns trigger language plpgsql as $$
declare
  wanted text;
  holder integer;
begin
  for wanted in select * from contact_keys_of(to_jsonb(new)) order by 1 loop
    insert into contact_keys values (new.office_id, tg_table_name, wanted, new.id) on conflict do nothing;
    continue when found;
    select row_id into holder from contact_keys
    where office_id = new.office_id and table_name = tg_table_name and key = wanted;
    continue when holder = new.id;
    raise unique_violation using message = 'duplicate contact', constraint = tg_table_name || '_duplicate',
      detail = json_build_object('id', holder, 'shared', split_part(wanted, ':', 1));
  end loop;
  return null;
end $$;

-- Added rows claim their keys all at once. If a key is taken they are written again unchanged, which leaves
-- the verdict to claim_contact_keys.
create function claim_added_keys() returns trigger language plpgsql as $$
begin
  with contacts as materialized (select office_id, id, to_jsonb(added.*) as contact from added)
  insert into contact_keys select office_id, tg_table_name, key, id from contacts, contact_keys_of(contact) as key;
  return null;
exception when unique_violation then
  execute format('update %I set id = id where (office_id, id) in (select office_id, id from added)', tg_table_name);
  return null;
end $$;

-- Claims are deferrable, so that undo can hand a key from one row to another.
create procedure refuse_duplicate_contacts(target regclass) language plpgsql as $$
declare
  keyed text := (
    select string_agg(attname, ', ') from pg_attribute
    where attrelid = target and attname in ('office_id', 'id', 'name', 'emails', 'phone_keys', 'birthday', 'employee_number'));
begin
  execute format('create trigger release_keys before update of %s or delete on %s
    for each row execute function release_contact_keys()', keyed, target);
  execute format('create trigger claim_added_keys after insert on %s referencing new table as added
    for each statement execute function claim_added_keys()', target);
  execute format('create constraint trigger claim_keys after update of %s on %s deferrable
    for each row execute function claim_contact_keys()', keyed, target);
end $$;
call refuse_duplicate_contacts('people');

-- Erasing someone also erases the records that were merged into theirs.
create table merges (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  table_name text not null,
  from_id integer not null,
  into_id integer not null,
  primary key (office_id, id)
);
call keep_records('merges');

create table accounts (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  platform text not null,
  external_id text not null,
  primary key (office_id, id),
  constraint account_has_one_person unique (platform, external_id, office_id),
  constraint person_has_one_account unique (office_id, person_id, platform),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
call keep_records('accounts');

-- A role or a single permission that was granted, or a single permission that was revoked.
create table grants (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  person_id integer not null,
  name text not null,
  granted boolean not null,
  primary key (office_id, id),
  unique (office_id, person_id, name),
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index grants_by_name on grants (name, office_id);
call keep_records('grants');

create table tag_priorities (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  tag text not null,
  priority text not null check (priority in ('high', 'medium', 'low')),
  primary key (office_id, id)
);
create unique index one_priority_a_tag on tag_priorities (office_id, fold(tag));
call keep_records('tag_priorities');
`);
