import { script } from './script.ts';

export const delivery = script(`
create table outbox (
  id bigint generated always as identity primary key,
  office_id integer not null references offices on delete cascade,
  key text not null,
  -- Marks the message on the platform, where anyone may read it, so it says nothing.
  marker text not null default left(replace(gen_random_uuid()::text, '-', ''), 20),
  change_id bigint,
  topic text,
  card text,
  edits_id bigint references outbox on delete cascade,
  author_id integer,
  person_id integer,
  platform text not null,
  destination jsonb not null,
  lane text not null,
  message jsonb not null,
  about text,
  state text not null default 'queued' check (state in ('queued', 'sending', 'sent', 'failed', 'held', 'cancelled')),
  queued_at timestamptz not null,
  not_before timestamptz,
  attempts integer not null default 0,
  failures integer not null default 0,
  unsure_since timestamptz,
  receipt jsonb,
  failure text,
  unique (office_id, key)
);
create index outbox_lanes on outbox (lane, id) where state in ('queued', 'sending');
create index outbox_backlog on outbox (office_id) where state = 'queued';
create index outbox_held on outbox (office_id, person_id) where state = 'held';
create index outbox_by_change on outbox (change_id, lane) where change_id is not null;
create index outbox_by_topic on outbox (office_id, topic) where topic is not null;
create index outbox_by_card on outbox (office_id, card) where card is not null;
create index outbox_by_original on outbox (edits_id) where edits_id is not null;
create index outbox_by_age on outbox (office_id, queued_at);
create index outbox_mail on outbox (office_id, author_id, id) where platform = 'mail';
call confine_to_office('outbox');

-- add_jobs fails under a restricted role. A lower priority runs sooner, so an office with a backlog
-- yields to one without. Reusing a job's key would lock that job until the commit, so only the returns
-- that a worker books for later share one.
create function wake_lanes(office integer, platform text, lanes text[], run_at timestamptz default null) returns void
language plpgsql security definer set search_path from current as $$
declare
  backlog smallint := (select count(*) from (select from outbox where office_id = office and state = 'queued' limit 100) as queued);
begin
  perform from graphile_worker.add_jobs(array(
    select row('deliver_' || platform, json_build_object('lane', lane), null, run_at, null,
      lane || chr(10) || case when run_at is null then gen_random_uuid()::text else 'later' end,
      backlog, null)::graphile_worker.job_spec
    from unnest(lanes) as lane));
end $$;

create table heartbeats (
  worker_pool text primary key,
  at timestamptz not null
);
`);
