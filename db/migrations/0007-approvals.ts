import { script } from './script.ts';

export const approvals = script(`
-- For a table of requests, with person_id. Name nudge_at as bookkeeping when it goes to keep_records.
create procedure await_approval(target regclass) language plpgsql as $$
begin
  execute format($alter$alter table %s
    add status text not null default 'pending',
    add decider_id integer,
    add decision_note text,
    add revision integer not null default 0,
    add nudge_at timestamptz,
    add foreign key (office_id, decider_id) references people on delete set null (decider_id) deferrable$alter$, target);
  execute format('create index on %s (nudge_at) where nudge_at is not null', target);
  execute format('create index on %s (office_id, decider_id) where decider_id is not null', target);
  execute format($index$create index on %s (office_id, person_id) where status = 'pending'$index$, target);
end $$;

-- Who was sent a request's card. Like the outbox it records what was said, so undo leaves it alone.
create table approval_cards (
  office_id integer not null references offices on delete cascade,
  topic text not null,
  approver_id integer not null,
  undelivered boolean not null default false,
  primary key (office_id, topic, approver_id),
  foreign key (office_id, approver_id) references people on delete cascade deferrable
);
create index approval_cards_by_approver on approval_cards (approver_id, office_id);
call confine_to_office('approval_cards');
`);
