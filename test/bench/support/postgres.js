import pg from 'pg';

/** Databases with this prefix last for the whole run. */
export const TEMPLATE = 'seeded_';

export const urlOf = (name) => process.env.BENCH_POSTGRES.replace(/[^/]*$/, name);

/** Runs statements on a connection of their own, and returns the last one's rows. */
export async function runIn(url, statements) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    let result;
    for (const statement of statements) result = await client.query(statement);
    return result.rows;
  } finally {
    await client.end();
  }
}

export const onServer = (...statements) => runIn(urlOf('postgres'), statements);

export const databaseNames = async () =>
  (await onServer('select datname from pg_database')).map(({ datname }) => datname);

/** Leaves nothing of a part for the next one to pay for: no rows to vacuum, no pages to write and no settings. */
export async function tidyServer() {
  const used = (await databaseNames()).filter((name) => !new RegExp(`^(postgres|template|${TEMPLATE})`).test(name));
  const drops = used.map((name) => `drop database ${name} with (force)`);
  await onServer(...drops, 'alter system reset autovacuum', 'select pg_reload_conf()', 'checkpoint');
}
