import assert from 'node:assert/strict';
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

/** A run that is meant for a certain server must not pass on another. */
async function announceServer(adminUrl) {
  const [{ found }] = await administer(
    adminUrl,
    `select format('PostgreSQL %s, %s superuser', current_setting('server_version_num')::int / 10000,
       case when current_setting('is_superuser')::boolean then 'a' else 'no' end) as found`,
  );
  assert.equal(found, process.env.EXPECTED_SERVER ?? found);
  console.log(`Testing on ${found}.`);
}

/** One Postgres serves the whole run: the embedded one, or that of DATABASE_URL. Tests copy its templates. */
export default async function setUp({ provide }) {
  const server = process.env.DATABASE_URL ? undefined : await openScratch();
  const adminUrl = process.env.DATABASE_URL ?? (await server.database('postgres'));
  await announceServer(adminUrl);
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
