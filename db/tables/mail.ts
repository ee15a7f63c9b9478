import type { Numbered } from './columns.ts';

export interface MailTables {
  mail_drafts: Numbered & { author_id: number; subject: string | null; body: string | null };
  mail_items: Numbered & {
    draft_id: number;
    role: 'to' | 'about';
    person_id: number | null;
    candidate_id: number | null;
    company_id: number | null;
    job_id: number | null;
  };
}
