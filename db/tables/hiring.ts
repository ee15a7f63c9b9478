import type { ColumnType, Generated } from 'kysely';
import type { Day, Decimal, Json, Numbered } from './columns.ts';
import type { DocumentColumns } from './debts.ts';
import type { ContactColumns } from './people.ts';

export type Stage = 'screening' | 'interviewing' | 'offered' | 'hired' | 'rejected';

/** How many of a report's candidates wear a tag, and what share that is of all their tags. */
export interface TagShare {
  tag: string;
  count: number;
  percent: number;
}

/** What a candidate offers and a job asks. */
interface MatchedColumns {
  /** A month. */
  salary: Decimal | null;
  education: string | null;
  /** In years. */
  experience: Decimal | null;
  skills: Generated<string[]>;
  gender: string | null;
  skill_keys: ColumnType<string[], never, never>;
  title_words: ColumnType<string[], never, never>;
}

export interface HiringTables {
  candidates: ContactColumns &
    MatchedColumns & {
      /** The title of the job that they want. */
      job: string | null;
      age: number | null;
      banned: Generated<boolean>;
      /** The staff record that hiring them made. */
      person_id: number | null;
    };
  candidate_documents: DocumentColumns;
  companies: Numbered & { name: string; email: string | null; phone: string | null; address: string | null };
  jobs: Numbered &
    MatchedColumns & {
      title: string;
      /** Null for the office's own jobs. */
      company_id: number | null;
      description: string | null;
      location: string | null;
      tags: Generated<string[]>;
      /** As `20-30`. */
      ages: string | null;
      status: Generated<'open' | 'published' | 'closed'>;
      published_on: Day | null;
      page_key: string | null;
    };
  shortlists: Numbered & { job_id: number; candidate_id: number; stage: Generated<Stage> };
  interviews: Numbered & {
    candidate_id: number;
    job_id: number | null;
    /** It never repeats. */
    schedule: Json<{ zone: string; start: string }>;
    location: string | null;
    owner_id: number | null;
    /** When to remind. */
    next_at: Date | null;
  };
  interviewers: Numbered & { interview_id: number; person_id: number };
  saved_reports: Numbered & { title: string; saved_at: Date; candidates: number; shares: Json<TagShare[]> };
}
