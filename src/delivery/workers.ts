import type { TaskList } from 'graphile-worker';
import { sql } from 'kysely';
import type pg from 'pg';
import { z } from 'zod';
import { batched } from '../../db/batched.ts';
import type { Database } from '../../db/connect.ts';
import type { Engine } from '../engine/engine.ts';
import { type Running, repeat } from '../engine/host/repeat.ts';
import { type JobPool, startJobPool } from './job-pool.ts';
import { inSeconds } from './lease-rows.ts';
import { workQueue } from './queue.ts';
import type { Transport } from './transport.ts';

const QUEUES_AT_ONCE = 64;

const HEARTBEAT_MS = 2_000;
const JUST_BEGUN_SECONDS = 5;
const SILENCE_OF_THE_DEAD = sql`interval '15 seconds'`;

const payload = z.object({ lane: z.string() });

/** Books a queue's next job for when its oldest message may be tried. In order, since each booking locks its job. */
const comeBack = batched(async ({ kysely }, lanes: string[]) => {
  await sql`
    select wake_lanes(office_id, platform, array[lane], not_before)
    from unnest((select ${[...new Set(lanes)].sort()}::text[])) as asked, lateral (
      select * from outbox where lane = asked and state in ('queued', 'sending') order by id limit 1) as head`.execute(
    kysely,
  );
  return lanes;
});

/** Says that this pool is alive, and frees the jobs of those that have fallen silent. */
async function beat({ kysely }: Database, poolId: string): Promise<void> {
  await sql`
    insert into heartbeats values (${poolId}, clock_timestamp())
    on conflict (worker_pool) do update set at = excluded.at`.execute(kysely);
  await sql`
    with dead as (delete from heartbeats where at < clock_timestamp() - ${SILENCE_OF_THE_DEAD} returning worker_pool)
    select graphile_worker.force_unlock_workers(array_agg(worker_pool)) from dead having count(*) > 0`.execute(kysely);
}

/** A job can be lost with a connection. A queue that has messages due and no job that is waiting or has just begun gets a new one. */
async function wakeForgottenQueues({ kysely }: Database, transports: readonly Transport[]): Promise<void> {
  await sql`
    select wake_lanes(office_id, platform, array_agg(lane)) from (
      select distinct on (lane) office_id, platform, lane, not_before from outbox
      where state in ('queued', 'sending') order by lane, id) as head
    where platform = any(${transports.map((transport) => transport.platform)})
      and (not_before is null or not_before < clock_timestamp())
      and lane not in (
        select split_part(key, chr(10), 1) from graphile_worker.jobs
        where key is not null and run_at <= clock_timestamp()
          and (locked_at is null or locked_at > ${inSeconds(-JUST_BEGUN_SECONDS)}))
    group by office_id, platform`.execute(kysely);
  // A job that is replaced while it runs stays behind, spent, if its worker never reports back.
  await sql`
    select graphile_worker.complete_jobs(array_agg(id)) from graphile_worker.jobs
    where attempts >= max_attempts and locked_at is null having count(*) > 0`.execute(kysely);
}

/**
 * Each pool of workers would keep a connection to listen on, which a small server cannot spare. graphile-worker asks
 * for that one alone by callback: left without it, the workers find their jobs at the next poll.
 */
const withoutListening = (pool: pg.Pool): pg.Pool =>
  Object.create(pool, { connect: { value: (callback?: unknown) => (callback ? undefined : pool.connect()) } });

function startPool(
  engine: Engine,
  transports: readonly Transport[],
  concurrency: number,
  connections: pg.Pool,
): Running {
  const { database, log } = engine;
  let isStopping = false;
  const tasks: TaskList = {};
  for (const transport of transports) {
    tasks[`deliver_${transport.platform}`] = async (job) => {
      const { lane } = payload.parse(job);
      if (await workQueue(engine, transport, lane, () => isStopping)) await comeBack(database, lane);
    };
  }

  let pool: JobPool | undefined;
  const ending = new Set<Promise<void>>();
  function retire(): void {
    const ended: Promise<void> = (pool as JobPool).stop().then(() => void ending.delete(ended));
    ending.add(ended);
    pool = undefined;
  }

  const keeper = repeat('Delivery', HEARTBEAT_MS, log, async () => {
    // Its successor need not wait for the posts that it still has in flight.
    if (pool?.isBroken()) retire();
    if (!pool) {
      await sql`select`.execute(database.kysely);
      pool = startJobPool(tasks, concurrency, connections, log);
    }
    await beat(database, pool.id);
    await wakeForgottenQueues(database, transports);
    return undefined;
  });

  return {
    async stop() {
      isStopping = true;
      await keeper.stop();
      await Promise.all([...ending, pool?.stop()]);
    },
  };
}

/** Works the outbox for these transports, beside any other processes that do. */
export function startWorkers(engine: Engine, transports: readonly Transport[]): Running {
  const sharing = transports.filter(({ ownWorkers }) => !ownWorkers);
  const { pool } = engine.database;
  const pools = [
    startPool(engine, sharing, QUEUES_AT_ONCE, pool),
    ...transports.flatMap((transport) =>
      transport.ownWorkers ? [startPool(engine, [transport], transport.ownWorkers, withoutListening(pool))] : [],
    ),
  ];
  return { stop: async () => void (await Promise.all(pools.map((workers) => workers.stop()))) };
}
