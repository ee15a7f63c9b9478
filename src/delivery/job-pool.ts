import { EventEmitter } from 'node:events';
import { Logger, runTaskList, type TaskList, type WorkerEvents } from 'graphile-worker';
import type pg from 'pg';
import { type Log, scrub } from '../engine/host/log.ts';
import type { Running } from '../engine/host/repeat.ts';

const POLL_MS = 1_000;
const FIRST_FETCH_MS = 3_000;

/** A pool of graphile-worker. It does not outlast every loss of its connections, so its owner must watch it. */
export interface JobPool extends Running {
  id: string;
  /** It will take no more jobs. */
  isBroken(): boolean;
}

const workerLog = (log: Log): Logger =>
  new Logger(() => (level, message) => {
    if (level === 'error' || level === 'warning') log.warn(scrub(message.split('\n')[0] ?? ''));
  });

export function startJobPool(tasks: TaskList, concurrency: number, connections: pg.Pool, log: Log): JobPool {
  const events: WorkerEvents = new EventEmitter();
  const startedAt = performance.now();
  let [hasFetched, isEnding] = [false, false];
  events.once('localQueue:getJobs:complete', () => {
    hasFetched = true;
  });
  // It ends itself when a worker cannot report back, as when Postgres restarts.
  events.once('pool:gracefulShutdown', () => {
    isEnding = true;
  });

  // graphile-worker caches its first query by this object, even a failure, which every later fetch then repeats.
  const options = {
    concurrency,
    events,
    pollInterval: POLL_MS,
    noHandleSignals: true,
    logger: workerLog(log),
    preset: {
      worker: {
        // Unbatched, finishing a job is a promise that nobody awaits, and a shutdown would not wait for it.
        completeJobBatchDelay: 0,
        failJobBatchDelay: 0,
        // One poll serves all workers. Jobs that none gets to soon are handed back for other processes.
        localQueue: { size: concurrency, ttl: POLL_MS * 2 },
      },
    },
  };
  const pool = runTaskList(options, tasks, connections);
  const ended = pool.promise.catch((error) => log.warn({ error }, 'The delivery workers stopped'));
  return {
    id: pool.id,
    isBroken: () => isEnding || (!hasFetched && performance.now() - startedAt > FIRST_FETCH_MS),
    stop() {
      if (!isEnding) void pool.gracefulShutdown();
      return ended;
    },
  };
}
