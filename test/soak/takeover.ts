import { setTimeout as sleep } from 'node:timers/promises';

export const TAKEOVER_LIMIT_SECONDS = 30;
const WATCHED_SECONDS = 45;

/** The oldest message of each queue, if it is in flight or should be. */
const IN_HAND = `
  select id, state, attempts from (
    select distinct on (lane) * from outbox where state in ('queued', 'sending') order by lane, id) as head
  where state = 'sending' or not_before is null or not_before <= clock_timestamp()`;

const UNTOUCHED = `
  select from outbox join jsonb_to_recordset($1) as seen (id bigint, state text, attempts integer) using (id, state, attempts)`;

/**
 * The seconds from a kill until every message that was then in hand has been tried again or closed, and Infinity
 * if one never is. Those of living processes are among them, and take less long.
 */
export async function timeTakeover(killedAt, query) {
  const seconds = () => (performance.now() - killedAt) / 1000;
  const inHand = JSON.stringify(await query(IN_HAND));
  while ((await query(UNTOUCHED, [inHand])).length > 0) {
    if (seconds() > WATCHED_SECONDS) return Number.POSITIVE_INFINITY;
    await sleep(200);
  }
  return seconds();
}
