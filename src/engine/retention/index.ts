import { isLockTimeout } from '../../../db/errors.ts';
import { DAY_SECONDS } from '../../values/time/duration.ts';
import type { Engine } from '../engine.ts';
import { secondsAfter } from '../host/clock.ts';
import { type Running, repeat } from '../host/repeat.ts';
import { inOffice } from '../office/in-office.ts';
import type { OfficeScope } from '../run/scope.ts';
import { pruneListings, pruneLongCommands, prunePreviews } from './conversations.ts';
import { pruneFiles } from './files.ts';
import { pruneHistory } from './history.ts';

const DAYS_KEPT = { history: 730, messages: 90, listings: 30 } as const;

const EVERY_MS = 60 * 60_000;
const ROWS_AT_A_TIME = 2_000;

type Step = (scope: Omit<OfficeScope, 'changeId'>) => Promise<unknown>;

/** Each step is a transaction. One that returns a full batch is run again. */
function stepsOf({ clock, deployment, outbox, registry }: Engine): Step[] {
  const now = clock.now();
  const daysAgo = (days: number): Date => secondsAfter(now, -days * DAY_SECONDS);
  const [history, done] = [daysAgo(deployment.historyDays ?? DAYS_KEPT.history), daysAgo(DAYS_KEPT.messages)];
  return [
    ({ db }) => prunePreviews(db, now),
    ({ db }) => pruneListings(db, daysAgo(DAYS_KEPT.listings)),
    ({ db }) => pruneLongCommands(db, done),
    ({ db }) => pruneHistory(db, history, ROWS_AT_A_TIME),
    ...registry.features.flatMap(({ prune }): Step[] =>
      prune ? [(scope) => prune(scope, { done, history }, ROWS_AT_A_TIME)] : [],
    ),
    ({ db }) => outbox.prune(db, { done, history }, ROWS_AT_A_TIME),
    ({ db }) => pruneFiles(db, registry),
  ];
}

/** Deletes what is past its time, in every office. Records are never pruned. Safe for several processes at once. */
export async function prune(engine: Engine, stopping?: AbortSignal): Promise<void> {
  const steps = stepsOf(engine);
  for (const { id } of await engine.database.kysely.selectFrom('offices').select('id').orderBy('id').execute()) {
    for (const step of steps) {
      for (let count: unknown = ROWS_AT_A_TIME; count === ROWS_AT_A_TIME; ) {
        if (stopping?.aborted) return;
        // It gives way to people's commands: what it leaves is there next time.
        count = await inOffice(engine, id, step, { isImpatient: true }).catch((error) => {
          if (!isLockTimeout(error)) throw error;
        });
      }
    }
  }
}

export const startPruning = (engine: Engine): Running =>
  repeat('Pruning', EVERY_MS, engine.log, (stopping) => prune(engine, stopping).then(() => undefined));
