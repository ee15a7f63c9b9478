import { parentPort, workerData } from 'node:worker_threads';
import type { Job, Outcome } from './off-thread.ts';
import { readTables } from './read.ts';
import { Unreadable } from './table.ts';
import { writeTable } from './write.ts';

async function run(job: Job): Promise<Outcome> {
  try {
    return {
      result: await ('content' in job ? readTables(job.content, job.options) : writeTable(job.table, job.format)),
    };
  } catch (error) {
    if (error instanceof Unreadable) return { refusal: [error.message, error.code] };
    throw error;
  }
}

parentPort?.postMessage(await run(workerData));
