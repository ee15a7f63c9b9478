import { sql } from 'kysely';
import type { OfficeScope } from '../../engine/scope.ts';
import { enqueue } from '../enqueue.ts';
import type { Email, MailMessage } from './email.ts';

export interface OutgoingMail {
  email: Email;
  /** The recipient's record. Each recipient is a lane, so one that is put off delays no other. */
  topic: string;
  concerns: string[];
}

/** Queues an email in the transaction that causes it. Its author is told if it fails for good. */
export function queueMail(
  scope: OfficeScope,
  { email, topic, concerns }: OutgoingMail,
  authorId: number,
): Promise<void> {
  const message: MailMessage = { blocks: [], email, concerns };
  return enqueue(scope, [
    {
      message,
      platform: 'mail',
      destination: { type: 'user', id: topic, label: `${email.to.name} (${email.to.address})` },
      topic,
      author_id: authorId,
      about: `Your mail “${email.subject}”`,
    },
  ]);
}

/** Deletes every email to or about these records, sent or not. Returns how many were still to go out. */
export async function forgetMail({ db }: OfficeScope, topics: readonly string[]): Promise<number> {
  const { rows } = await sql<{ state: string }>`
    delete from outbox where platform = 'mail' and (topic = any(${topics}) or message -> 'concerns' ?| ${topics}::text[])
    returning state`.execute(db);
  return rows.filter(({ state }) => state === 'queued').length;
}
