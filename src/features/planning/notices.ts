import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { type Message, type Scope, send } from '../../engine/index.ts';
import { digestOf } from '../../values/digest.ts';

export type News = 'new' | 'changed' | 'off';

/** How an event or a task stands now. */
interface Standing {
  topic: string;
  /** It has only just been made, so nobody has heard of it. */
  isNew?: boolean;
  /** Whom it concerns: nobody, once it is cancelled, done or deleted. */
  personIds: readonly number[];
  /** A change to this makes queued messages wrong. */
  timing: unknown;
  details: unknown;
  /** Undefined where the person need not hear of it. */
  word(news: News, personId: number): Promise<Message | undefined>;
}

interface Told {
  person_id: number;
  timing: string;
  details: string;
}

export const cardName = (topic: string, personId: number): string => `${topic} for ${personId}`;

/** True of a notice whose message was cancelled in time, and so told nobody anything. */
export const WAS_RECALLED = sql<boolean>`exists (
  select from outbox where id = letter_id and state = 'cancelled' and unsure_since is null)`;

/** What each person last heard, unless it was that the thing is off. */
async function lastTold(topic: string, { db }: Scope): Promise<Map<number, Told>> {
  const { rows } = await sql<Told>`
    select * from (
      select distinct on (person_id) person_id, timing, details from plan_notices
      where topic = ${topic} and not ${WAS_RECALLED}
      order by person_id, id desc) as latest
    where timing is not null`.execute(db);
  return new Map(rows.map((row) => [row.person_id, row]));
}

/**
 * Tells each person the difference between how a thing stands and what they last heard of it. That
 * makes every route alike, and nobody hears of the cancelling of an invitation that never reached them.
 */
export async function bringUpToDate(
  { topic, personIds, word, isNew, ...state }: Standing,
  scope: Scope,
): Promise<void> {
  const current = { timing: digestOf(state.timing), details: digestOf(state.details) };
  const concerned = new Set(personIds);
  let told = isNew ? new Map<number, Told>() : await lastTold(topic, scope);
  const misled = [...told.values()].filter((last) => !concerned.has(last.person_id) || last.timing !== current.timing);
  if (misled.length > 0) {
    await scope.outbox.cancelQueued(
      scope,
      [topic],
      misled.map((last) => last.person_id),
    );
    told = await lastTold(topic, scope);
  }

  for (const person_id of new Set([...personIds, ...told.keys()])) {
    const last = told.get(person_id);
    const news: News = !concerned.has(person_id) ? 'off' : last ? 'changed' : 'new';
    if (news === 'changed' && last?.timing === current.timing && last.details === current.details) continue;
    const [message, key] = [await word(news, person_id), randomUUID()];
    const card = news === 'off' ? undefined : cardName(topic, person_id);
    if (message) await send(scope, { to: { personId: person_id }, message, topic, key, card });
    await scope.db
      .insertInto('plan_notices')
      .values({
        topic,
        person_id,
        ...(news !== 'off' && current),
        letter_id: sql`(select id from outbox where key = ${key})`,
      })
      .execute();
  }
}

/** Watchers run for a feature that is off too, as when a person is deleted. It must send nothing then. */
export const isPlanningOn = ({ registry, office }: Scope): boolean =>
  registry.features.some((feature) => feature.name === 'planning' && office.isOn(feature));
