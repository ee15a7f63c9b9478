import type { types } from '@slack/bolt';
import { sql } from 'kysely';
import type { Connection } from './conversation.ts';

/** A calendar link is the one way in that never passes through Slack, so a leaver's or a new guest's is ended here. */
export async function followUserChange({ engine, team }: Connection, { user }: types.UserChangeEvent): Promise<void> {
  team.forgetProfile(user.id);
  if (!(user.deleted || user.is_restricted || user.is_ultra_restricted)) return;
  await sql`
    delete from calendar_feeds where (office_id, person_id) in (
      select office_id, person_id from accounts join workspaces using (office_id, platform)
      where platform = 'slack' and workspaces.external_id = ${team.workspace.id}
        and accounts.external_id = ${user.id})`.execute(engine.database.kysely);
}
