import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Platform } from '../../db/tables/columns.ts';
import type { Carrier, Channel, Destination } from '../../db/tables/delivery.ts';
import type { Row } from '../../db/tables/index.ts';
import { withShortButtons } from '../engine/buttons.ts';
import { type Message, textsIn } from '../engine/reply/reply.ts';
import type { OfficeScope } from '../engine/scope.ts';

export type Recipient = { personId: number } | { channel: Channel };

/** Something that the bot says unprompted. */
export interface Letter {
  to: Recipient;
  message: Message;
  /** Names the occasion. A second letter with the same key is dropped. */
  key?: string;
  /** The record that it is about, from `topicOf`. Undo, deletion and erasure find letters by it. */
  topic?: string;
  /** Shared by the copies of a card, which `updateCard` rewrites together. */
  card?: string;
  /** Who is told if it cannot be delivered, and what it is called then: “Your reminder R3”. */
  author?: { id: number; about: string };
}

interface Address {
  platform: Platform;
  destination: Destination;
}

export const topicOf = (table: string, id: number): string => `${table}:${id}`;

/** Where a person gets direct messages: on the platform that they last used. Undefined if they have no account. */
export async function addressOf({ db, office, via }: OfficeScope, personId: number): Promise<Address | undefined> {
  const { rows } = await sql<{ name: string; platform: Platform | null; external_id: string | null }>`
    select people.name, accounts.platform, accounts.external_id
    from people
    left join accounts on accounts.person_id = people.id
    left join visits on visits.person_id = people.id
    where people.id = ${personId} and people.kind = 'staff' and not people.archived
    order by accounts.platform = visits.via desc nulls last, accounts.id limit 1`.execute(db);
  const [person] = rows;
  if (!person || !(person.platform || office.isConsoleOnly || via === 'console')) return undefined;
  return {
    platform: person.platform ?? 'console',
    destination: { type: 'user', id: person.external_id ?? String(personId), label: `@${person.name}` },
  };
}

const channelAddress = ({ platform, id, name }: Channel): Address => ({
  platform,
  destination: { type: 'channel', id, label: `#${name}` },
});

/** Readies a message for one platform, as the JSON that the outbox holds. */
async function seal(scope: OfficeScope, original: Message, platform: Carrier): Promise<string> {
  if (platform === 'mail') return JSON.stringify(original);
  const message = structuredClone(
    await withShortButtons(scope, { blocks: original.blocks, buttons: original.buttons }),
  );
  for (const span of message.blocks.flatMap(textsIn).flat()) {
    if (typeof span === 'string' || span.type !== 'mention' || platform === 'console') continue;
    const account = await scope.db
      .selectFrom('accounts')
      .select('external_id')
      .where('person_id', '=', span.personId)
      .where('platform', '=', platform)
      .executeTakeFirst();
    span.userId = account?.external_id;
  }
  return JSON.stringify(message);
}

type Envelope = Pick<Row<'outbox'>, 'platform' | 'destination'> &
  Partial<Pick<Row<'outbox'>, 'key' | 'topic' | 'card' | 'edits_id' | 'author_id' | 'about' | 'person_id'>>;

export async function enqueue(
  scope: OfficeScope,
  message: Message,
  { destination, key, ...envelope }: Envelope,
): Promise<void> {
  const { db, office, now, changeId } = scope;
  const lane = [office.id, envelope.platform, destination.type, destination.id].join(' ');
  // The console reads the outbox itself, so its letters need no job. A change wakes each lane once.
  const wake = sql`case when platform <> 'console' and not exists (
    select from outbox as earlier where earlier.change_id = outbox.change_id and earlier.lane = outbox.lane)
    then wake_lane(office_id, platform, lane) end`;
  await db
    .insertInto('outbox')
    .values({
      ...envelope,
      key: key ?? randomUUID(),
      change_id: changeId,
      destination: JSON.stringify(destination),
      lane,
      message: await seal(scope, message, envelope.platform),
      queued_at: now,
    })
    .onConflict((conflict) => conflict.columns(['office_id', 'key']).doNothing())
    .returning(wake.as('woken'))
    .execute();
}

/** Queues a letter in the transaction that causes it. False if its recipient cannot be reached at all. */
export async function send(scope: OfficeScope, { to, message, author, ...marks }: Letter): Promise<boolean> {
  const address = 'channel' in to ? channelAddress(to.channel) : await addressOf(scope, to.personId);
  if (!address) return false;
  const person_id = 'personId' in to ? to.personId : null;
  await enqueue(scope, message, { ...address, ...marks, person_id, author_id: author?.id, about: author?.about });
  return true;
}

/** Rewrites every copy of a card. A copy that has not been tried yet simply goes out in its new form. */
export async function updateCard(scope: OfficeScope, card: string, message: Message): Promise<void> {
  const copies = await scope.db
    .selectFrom('outbox')
    .selectAll()
    .where('card', '=', card)
    .where('state', 'in', ['queued', 'sending', 'sent'])
    .orderBy('id')
    .forUpdate()
    .execute();
  for (const { id, attempts, platform, destination, topic, person_id } of copies) {
    if (attempts > 0) await enqueue(scope, message, { platform, destination, topic, person_id, edits_id: id });
    else {
      const sealed = await seal(scope, message, platform);
      await scope.db.updateTable('outbox').set({ message: sealed }).where('id', '=', id).execute();
    }
  }
}
