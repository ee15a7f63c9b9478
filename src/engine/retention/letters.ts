import { sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';

interface Cutoffs {
  /** For letters that went out or failed, and that no command on record caused. */
  done: Date;
  /** For the rest, which an undo may ask about. A letter that is still to be sent is never pruned. */
  history: Date;
}

/** Returns how many were deleted. A card that was rewritten lately stays, with its edits. */
export async function pruneLetters(db: Db, { done, history }: Cutoffs, most: number): Promise<number> {
  const { numAffectedRows } = await sql`
    delete from outbox where id = any(array(
      select id from outbox as letter
      where queued_at < ${done} and state not in ('queued', 'sending')
        and (state in ('sent', 'failed') or queued_at < ${history})
        and not exists (select from activity where id = letter.change_id and changed)
        and not exists (
          select from outbox where edits_id = letter.id and (queued_at >= ${done} or state in ('queued', 'sending')))
      limit ${most} for update skip locked))`.execute(db);
  return Number(numAffectedRows);
}
