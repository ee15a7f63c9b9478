import { script } from './script.ts';

/** The workspaces that have installed the Slack app. It belongs to no office, so no command can read it. */
export const installations = script(`
create table installations (
  team_id text primary key,
  team_name text not null,
  bot_user_id text not null,
  sealed_token bytea not null,
  installed_at timestamptz not null default now()
);
`);
