import { createHash } from 'node:crypto';
import { Refusal } from './refusal.ts';
import type { Button, Message } from './reply/reply.ts';
import type { OfficeScope } from './scope.ts';

/** Discord's buttons carry 100 characters, of which the adapter needs a few. */
const LONGEST_CARRIED = 80;
const STORED = /^~([\w-]{22})$/;

/** Stores any command that is too long for a button, and leaves a token in its place. */
export async function withShortButtons<M extends Message>({ db, now }: OfficeScope, message: M): Promise<M> {
  const buttons: Button[] = [];
  for (const button of message.buttons ?? []) {
    if (button.command.length <= LONGEST_CARRIED) {
      buttons.push(button);
      continue;
    }
    const token = createHash('sha256').update(button.command).digest('base64url').slice(0, 22);
    await db
      .insertInto('long_commands')
      .values({ token, text: button.command, stored_at: now })
      .onConflict((conflict) => conflict.columns(['office_id', 'token']).doUpdateSet({ stored_at: now }))
      .execute();
    buttons.push({ ...button, command: `~${token}` });
  }
  return { ...message, buttons };
}

/** The command that a pressed button stands for. */
export async function commandOfButton({ db }: OfficeScope, carried: string): Promise<string> {
  const token = carried.match(STORED)?.[1];
  if (!token) return carried;
  const stored = await db.selectFrom('long_commands').select('text').where('token', '=', token).executeTakeFirst();
  if (!stored) throw new Refusal('not_found', 'That button has expired. Give the command again.');
  return stored.text;
}
