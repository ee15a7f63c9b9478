import { openSampleOffice } from '../../cli/sample/index.ts';
import { connect } from '../../db/connect.ts';
import { openScratch } from '../../db/embedded/server.ts';
import { migrate } from '../../db/migrate.ts';
import { SettableClock } from '../../src/engine/clock.ts';
import { Engine } from '../../src/engine/engine.ts';
import { createLog } from '../../src/engine/log.ts';
import { features } from '../../src/features/index.ts';
import { administer, MONDAY, withDatabaseName } from './postgres.ts';

function fillWithSample(database) {
  const clock = new SettableClock();
  clock.set(new Date(MONDAY));
  return openSampleOffice(new Engine({ database, clock, log: createLog('error'), features }));
}

/** One Postgres serves the whole run: the embedded one, or that of DATABASE_URL. Tests copy its templates. */
export default async function setUp({ provide }) {
  const server = process.env.DATABASE_URL ? undefined : await openScratch();
  const adminUrl = process.env.DATABASE_URL ?? (await server.database('postgres'));
  const prefix = `deskhand_test_${process.pid}`;
  const makeTemplate = async (name, origin, fill) => {
    await administer(adminUrl, `create database ${prefix}_${name} ${origin}`);
    const database = connect(withDatabaseName(adminUrl, `${prefix}_${name}`));
    await fill(database);
    await database.close();
  };
  await makeTemplate('empty', '', migrate);
  await makeTemplate('sample', `template ${prefix}_empty`, fillWithSample);
  provide('postgres', { adminUrl, prefix });

  return async () => {
    if (server) return server.release();
    for (const { datname } of await administer(
      adminUrl,
      `select datname from pg_database where datname ^@ '${prefix}_'`,
    )) {
      await administer(adminUrl, `drop database ${datname} with (force)`);
    }
  };
}
