import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Saves what is needed to find out why a check failed, a line an entry, so that a story's tag can be searched for. */
export async function saveEvidence(folder, { fleet, chats, postgres }, strikes) {
  const timeOf = (at) => new Date(performance.timeOrigin + at);
  const files = {
    'serve.log': [...fleet.log, ...fleet.failedStarts],
    'faults.jsonl': strikes.map(({ name, at }) => ({ at: timeOf(at), name })),
    'outbox.jsonl': await postgres.query('select * from outbox order by id'),
    'activity.jsonl': await postgres.query('select * from activity order by id'),
  };
  for (const { platform, server } of chats) {
    files[`${platform}-calls.jsonl`] = server.calls.map(({ at, caller, name, fault, body }) => ({
      at: timeOf(at),
      caller,
      name,
      fault,
      body,
    }));
  }
  await mkdir(folder, { recursive: true });
  for (const [name, entries] of Object.entries(files)) {
    const lines = entries.map((entry) => (typeof entry === 'string' ? entry : JSON.stringify(entry)));
    await writeFile(join(folder, name), `${lines.join('\n')}\n`);
  }
}
