import pg from 'pg';

/** When every test's clock starts. */
export const MONDAY = '2027-01-04T08:00:00Z';

export const withDatabaseName = (url, name) => url.replace(/\/[^/?]*(\?|$)(?!.*\/)/, `/${name}$1`);

/** Ends the user's other connections to a database, which is given as SQL. */
export const disconnectFrom = (database) => `
  select pg_terminate_backend(pid) from pg_stat_activity
  where datname = ${database} and usename = current_user and pid <> pg_backend_pid()`;

export async function administer(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

/** Copying the files takes an eighth of the time of the default, which logs every page. */
export const createDatabase = (url, name, template) =>
  administer(url, `create database ${name} template ${template ?? 'template1'} strategy file_copy`);

/** Not `with (force)`, which fails for anyone but a superuser while autovacuum is at work in the database. */
export async function dropDatabase(url, name) {
  await administer(url, disconnectFrom(`'${name}'`));
  await administer(url, `drop database ${name}`);
}

/** The key of the advisory lock that is held until this template is made. */
export const lockOf = (prefix, template) => `hashtext('${prefix}_${template}')`;
