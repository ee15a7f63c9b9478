import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '../../db/connect.ts';
import { prepareDataFolder } from '../../db/embedded/account.ts';
import { urlOf } from '../../db/embedded/address.ts';
import { Cluster } from '../../db/embedded/cluster.ts';
import { isUnreachable } from '../../db/errors.ts';

/** An embedded server that syncs to disk, and that can be restarted under its users. */
export async function startPostgres(folder, atEnd) {
  const cluster = await Cluster.in(await prepareDataFolder(folder));
  const url = urlOf(cluster.address, 'postgres');
  const database = connect(url, 4);
  let starting = cluster.start(true);
  let hasEnded = false;
  atEnd(async () => {
    hasEnded = true;
    await starting.catch(() => {});
    await cluster.stop('immediate');
  });
  await starting;

  return {
    url,
    /** An `immediate` stop is a crash: the server recovers from its log. */
    restart(mode, downMs) {
      starting = starting.then(async () => {
        await cluster.stop(mode);
        await sleep(downMs);
        if (!hasEnded) await cluster.start(true);
      });
      return starting;
    },
    whenUp: () => starting,
    /** Waits out a restart. */
    async query(text, values) {
      for (;;) {
        try {
          return (await database.pool.query(text, values)).rows;
        } catch (error) {
          if (!isUnreachable(error)) throw error;
          await sleep(100);
        }
      }
    },
  };
}
