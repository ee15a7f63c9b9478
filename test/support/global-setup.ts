import { connect } from '../../db/connect.ts';
import { openScratch } from '../../db/embedded/server.ts';
import { migrate } from '../../db/migrate.ts';
import { administer, withDatabaseName } from './postgres.ts';

/** One Postgres serves the whole run: the embedded one, or that of DATABASE_URL. Tests copy a migrated template. */
export default async function setUp({ provide }) {
  const server = process.env.DATABASE_URL ? undefined : await openScratch();
  const adminUrl = process.env.DATABASE_URL ?? (await server.database('postgres'));
  const template = `deskhand_test_${process.pid}`;
  await administer(adminUrl, `create database ${template}`);
  const database = connect(withDatabaseName(adminUrl, template));
  await migrate(database);
  await database.close();
  provide('postgres', { adminUrl, template });

  return () => (server ? server.release() : administer(adminUrl, `drop database ${template}`));
}
