import { script } from './script.ts';

export const calendarPruning = script(`
alter table calendar_versions add column given_at timestamptz not null default now();
create index calendar_versions_by_age on calendar_versions (office_id, given_at);
`);
