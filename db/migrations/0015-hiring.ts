import { script } from './script.ts';

export const hiring = script(`
-- Skills and titles as they are compared: folded, in order and without repeats.
create function folded_set(parts text[]) returns text[] language sql immutable parallel safe
  return array(select distinct fold(part) from unnest(parts) as part where part <> '' order by 1);

create function title_words(title text) returns text[] language sql immutable parallel safe
  return array(select unnest(folded_set(regexp_split_to_array(title, '[[:space:],;/()&-]+')))
               except select unnest('{a,an,and,at,for,in,of,the,to}'::text[]) order by 1);

create table candidates (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  name text not null,
  emails text[] not null default '{}',
  phones text[] not null default '{}',
  phone_keys text[] not null default '{}',
  address text,
  postcode text,
  birthday date,
  tags text[] not null default '{}',
  note text,
  links text[] not null default '{}',
  photo_id integer,
  job text,
  salary numeric check (salary >= 0),
  education text,
  experience numeric check (experience >= 0),
  skills text[] not null default '{}',
  age integer,
  gender text,
  banned boolean not null default false,
  person_id integer,
  skill_keys text[] generated always as (folded_set(skills)) stored,
  title_words text[] generated always as (title_words(job)) stored,
  primary key (office_id, id),
  foreign key (office_id, person_id) references people on delete set null (person_id) deferrable,
  foreign key (office_id, photo_id) references files deferrable
);
comment on column candidates.experience is 'not money';
create index candidates_by_person on candidates (person_id, office_id) where person_id is not null;
create index candidates_by_photo on candidates (photo_id, office_id) where photo_id is not null;
call keep_records('candidates');
call index_for_search('candidates',
  'name, joined(emails), joined(phones), joined(phone_keys), address, postcode, joined(tags), note, joined(links),
   job, joined(skills)');
call refuse_duplicate_contacts('candidates');
call keep_documents('candidate_documents', 'candidates');

create table companies (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  name text not null,
  email text,
  phone text,
  address text,
  primary key (office_id, id),
  constraint one_company_a_name exclude (fold(name) with =, office_id with =) deferrable
);
call keep_records('companies');

create table jobs (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  title text not null,
  company_id integer,
  description text,
  location text,
  salary numeric check (salary > 0),
  experience numeric check (experience >= 0),
  education text,
  skills text[] not null default '{}',
  tags text[] not null default '{}',
  ages text check (ages ~ '^[0-9]+-[0-9]+$'),
  gender text,
  status text not null default 'open' check (status in ('open', 'published', 'closed')),
  published_on date,
  -- The unguessable end of its page's address.
  page_key text,
  skill_keys text[] generated always as (folded_set(skills)) stored,
  title_words text[] generated always as (title_words(title)) stored,
  primary key (office_id, id),
  foreign key (office_id, company_id) references companies on delete cascade deferrable,
  constraint no_identical_jobs exclude (
    md5(joined(array[
      fold(title), coalesce(company_id::text, ''), coalesce(md5(fold(description)), ''), coalesce(fold(location), ''),
      coalesce(trim_scale(salary)::text, ''), coalesce(trim_scale(experience)::text, ''), coalesce(education, ''),
      coalesce(ages, ''), coalesce(gender, ''), md5(joined(folded_set(skills))), joined(folded_set(tags))])) with =,
    office_id with =) deferrable
);
comment on column jobs.experience is 'not money';
create index jobs_by_company on jobs (company_id, office_id);
create index jobs_by_page on jobs (page_key) where status = 'published';
call keep_records('jobs');

create table shortlists (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  job_id integer not null,
  candidate_id integer not null,
  stage text not null default 'screening'
    check (stage in ('screening', 'interviewing', 'offered', 'hired', 'rejected')),
  primary key (office_id, id),
  constraint shortlisted_once unique (job_id, candidate_id, office_id) deferrable,
  foreign key (office_id, job_id) references jobs on delete cascade deferrable,
  foreign key (office_id, candidate_id) references candidates on delete cascade deferrable
);
create index shortlists_by_candidate on shortlists (candidate_id, office_id);
call keep_records('shortlists');

create table interviews (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  candidate_id integer not null,
  job_id integer,
  schedule jsonb not null,
  location text,
  owner_id integer,
  next_at timestamptz,
  primary key (office_id, id),
  constraint one_interview_at_a_time exclude (
    candidate_id with =, office_id with =, (schedule ->> 'start') with =) deferrable,
  foreign key (office_id, candidate_id) references candidates on delete cascade deferrable,
  foreign key (office_id, job_id) references jobs on delete cascade deferrable,
  foreign key (office_id, owner_id) references people on delete set null (owner_id) deferrable
);
create index interviews_due on interviews (next_at) where next_at is not null;
create index interviews_by_job on interviews (job_id, office_id);
create index interviews_by_owner on interviews (owner_id, office_id);
call keep_records('interviews', bookkeeping => '{next_at}');

create table interviewers (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  interview_id integer not null,
  person_id integer not null,
  primary key (office_id, id),
  unique (interview_id, person_id, office_id) deferrable,
  foreign key (office_id, interview_id) references interviews on delete cascade deferrable,
  foreign key (office_id, person_id) references people on delete cascade deferrable
);
create index interviewers_by_person on interviewers (person_id, office_id);
call keep_records('interviewers');
create trigger drop_if_listed before update on interviewers
  for each row when (new.person_id <> old.person_id) execute function drop_if_listed('interview_id');

-- Counts only, so that a snapshot says nothing of a candidate who is later erased.
create table saved_reports (
  office_id integer not null references offices on delete cascade,
  id integer not null,
  title text not null,
  saved_at timestamptz not null,
  candidates integer not null,
  shares jsonb not null,
  primary key (office_id, id)
);
call keep_records('saved_reports');
`);
