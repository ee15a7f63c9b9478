import type { Row } from '../../db/tables/index.ts';
import type { Engine } from '../engine/engine.ts';
import { enterOffice } from '../engine/office/enter.ts';
import { type Block, type Message, reply, say } from '../engine/reply/reply.ts';
import { strong } from '../engine/reply/spans.ts';
import type { Answer } from '../engine/request.ts';
import type { OfficeScope, Scope } from '../engine/scope.ts';
import { send } from './outbox.ts';

const NOTICE = 'undelivered ';

interface Failure {
  /** The failed letter's key. */
  key: string;
  topic?: string;
  author: { id: number; about: string };
  recipient: string;
  /** As a clause. */
  reason: string;
}

export async function tellAuthor(
  scope: OfficeScope,
  { key, topic, author, recipient, reason }: Failure,
): Promise<void> {
  await send(scope, {
    to: { personId: author.id },
    key: NOTICE + key,
    topic,
    message: reply(say`${strong('Not delivered.')} ${author.about} could not be sent to ${recipient}: ${reason}.`),
  });
}

/** Closes a letter that cannot be delivered. Word of a failure that fails too is held for the person's next command. */
export async function giveUp(scope: OfficeScope, letter: Row<'outbox'>, reason: string): Promise<void> {
  const state = letter.key.startsWith(NOTICE) ? 'held' : 'failed';
  await scope.db.updateTable('outbox').set({ state, failure: reason }).where('id', '=', letter.id).execute();

  for (const feature of scope.registry.features) if (await feature.onUndelivered?.(letter, scope)) return;
  const { key, topic, author_id, about, destination } = letter;
  if (author_id === null) return;
  const author = { id: author_id, about: about ?? 'A message of yours' };
  await tellAuthor(scope, { key, topic: topic ?? undefined, author, recipient: destination.label, reason });
}

const HELD_AT_A_TIME = 5;

/** Takes notices to show with a reply. If that is not delivered, `holdAgain` puts them back. */
export async function takeHeldMessages({ db, actor }: Scope): Promise<{ ids: number[]; blocks: Block[] }> {
  const oldest = db
    .selectFrom('outbox')
    .select('id')
    .where('person_id', '=', actor.id)
    .where('state', '=', 'held')
    .orderBy('id')
    .limit(HELD_AT_A_TIME);
  const held = await db
    .updateTable('outbox')
    .set({ state: 'sent' })
    .where('id', 'in', oldest)
    .returning(['id', 'message'])
    .execute();
  return { ids: held.map(({ id }) => id), blocks: held.flatMap(({ message }) => (message as Message).blocks) };
}

export async function holdAgain(engine: Engine, { officeId, heldIds = [] }: Answer): Promise<void> {
  if (!officeId || heldIds.length === 0) return;
  await engine.transaction(async (db) => {
    await enterOffice(db, officeId);
    await db.updateTable('outbox').set({ state: 'held' }).where('id', 'in', heldIds).execute();
  });
}
