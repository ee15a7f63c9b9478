import pg from 'pg';

/** When every test's clock starts. */
export const MONDAY = '2027-01-04T08:00:00Z';

export const withDatabaseName = (url, name) => url.replace(/\/[^/?]*(\?|$)(?!.*\/)/, `/${name}$1`);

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

/** The key of the advisory lock that is held until this template is made. */
export const lockOf = (prefix, template) => `hashtext('${prefix}_${template}')`;
