import { sql } from 'kysely';
import { isAnyOf } from '../../db/conditions.ts';
import type { Platform } from '../../db/tables/columns.ts';
import type { Channel, Destination } from '../../db/tables/delivery.ts';
import type { Message } from '../engine/reply/reply.ts';
import type { OfficeScope } from '../engine/scope.ts';
import { enqueue, seal } from './enqueue.ts';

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

/** Where these people get direct messages: on the platform that they last used. Those with no account are left out. */
async function addressesOf({ db, office, via }: OfficeScope, personIds: number[]): Promise<Map<number, Address>> {
  if (personIds.length === 0) return new Map();
  const { rows } = await sql<{ id: number; name: string; platform: Platform | null; external_id: string | null }>`
    select distinct on (people.id) people.id, people.name, accounts.platform, accounts.external_id
    from people
    left join accounts on accounts.person_id = people.id
    left join visits on visits.person_id = people.id
    where ${isAnyOf('people.id', personIds)} and people.kind = 'staff' and not people.archived
    order by people.id, accounts.platform = visits.via desc nulls last, accounts.id`.execute(db);
  const reachable = rows.filter(({ platform }) => platform || office.isConsoleOnly || via === 'console');
  return new Map(
    reachable.map(({ id, name, platform, external_id }) => [
      id,
      {
        platform: platform ?? 'console',
        destination: { type: 'user', id: external_id ?? String(id), label: `@${name}` },
      },
    ]),
  );
}

export const addressOf = async (scope: OfficeScope, personId: number): Promise<Address | undefined> =>
  (await addressesOf(scope, [personId])).get(personId);

const channelAddress = ({ platform, id, name }: Channel): Address => ({
  platform,
  destination: { type: 'channel', id, label: `#${name}` },
});

/** Queues letters in the transaction that causes them. Says of each whether its recipient can be reached at all. */
export async function sendAll(scope: OfficeScope, letters: readonly Letter[]): Promise<boolean[]> {
  const personIds = letters.flatMap(({ to }) => ('personId' in to ? [to.personId] : []));
  const addresses = await addressesOf(scope, personIds);
  const envelopes = letters.map(({ to, author, ...rest }) => {
    const address = 'channel' in to ? channelAddress(to.channel) : addresses.get(to.personId);
    const person_id = 'personId' in to ? to.personId : null;
    return address && { ...address, ...rest, person_id, author_id: author?.id, about: author?.about };
  });
  await enqueue(
    scope,
    envelopes.filter((envelope) => envelope !== undefined),
  );
  return envelopes.map(Boolean);
}

export const send = async (scope: OfficeScope, letter: Letter): Promise<boolean> =>
  (await sendAll(scope, [letter]))[0] === true;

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
    if (attempts > 0) await enqueue(scope, [{ message, platform, destination, topic, person_id, edits_id: id }]);
    else {
      const sealed = JSON.stringify(await seal(scope, message, platform));
      await scope.db.updateTable('outbox').set({ message: sealed }).where('id', '=', id).execute();
    }
  }
}
