import { script } from './script.ts';

export const mail = script(`
create table mail_drafts (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  author_id integer not null,
  subject text,
  body text,
  primary key (office_id, id),
  foreign key (office_id, author_id) references people on delete cascade deferrable
);
create index mail_drafts_by_author on mail_drafts (author_id, office_id);
call keep_records('mail_drafts');

-- Whom a draft goes to and what it is about. A merge may leave a record in twice; it is read once.
create table mail_items (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  draft_id integer not null,
  role text not null check (role in ('to', 'about')),
  person_id integer,
  candidate_id integer,
  company_id integer,
  job_id integer,
  primary key (office_id, id),
  check (num_nonnulls(person_id, candidate_id, company_id, job_id) = 1),
  foreign key (office_id, draft_id) references mail_drafts on delete cascade deferrable,
  foreign key (office_id, person_id) references people on delete cascade deferrable,
  foreign key (office_id, candidate_id) references candidates on delete cascade deferrable,
  foreign key (office_id, company_id) references companies on delete cascade deferrable,
  foreign key (office_id, job_id) references jobs on delete cascade deferrable
);
create index mail_items_by_draft on mail_items (draft_id, office_id);
create index mail_items_by_person on mail_items (person_id, office_id) where person_id is not null;
create index mail_items_by_candidate on mail_items (candidate_id, office_id) where candidate_id is not null;
create index mail_items_by_company on mail_items (company_id, office_id) where company_id is not null;
create index mail_items_by_job on mail_items (job_id, office_id) where job_id is not null;
call keep_records('mail_items');
`);
