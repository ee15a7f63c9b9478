import { randomBytes } from 'node:crypto';
import { inject, onTestFinished } from 'vitest';
import { connect } from '../../db/connect.ts';
import { administer, withDatabaseName } from './postgres.ts';

/** A database of the test's own. A concurrent test passes the `onTestFinished` of its context. */
export async function freshDatabase({ atEnd = onTestFinished, isMigrated = true } = {}) {
  const { adminUrl, template } = inject('postgres');
  const name = `${template}_${randomBytes(6).toString('hex')}`;
  await administer(adminUrl, `create database ${name} ${isMigrated ? `template ${template}` : ''}`);
  const url = withDatabaseName(adminUrl, name);
  const database = connect(url);
  atEnd(async () => {
    await database.close();
    await administer(adminUrl, `drop database ${name} with (force)`);
  });
  const query = async (text, values = []) => (await database.pool.query(text, values)).rows;
  return { database, url, query };
}
