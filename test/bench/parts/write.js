// A write command through the engine, against one bare INSERT on the same server.
import pg from 'pg';
import { duration, medians, report, rounded } from '../support/figures.js';
import { createDatabase, seed, speakerTo, staffedOffice, urlOf } from '../support/office.js';
import { anyOfStaff, personNumbered } from '../support/staff.js';

const SIZE = 1_000;

const database = await createDatabase('write');
await seed(database, [...staffedOffice(SIZE), 'create table bare (id serial primary key, name text, email text)']);
const say = speakerTo(database);
const client = new pg.Client(urlOf('write'));
await client.connect();

const newcomer = (run) => personNumbered(SIZE + 1 + run);
const { bare, ...commands } = await medians(
  {
    bare: (run) =>
      client.query('insert into bare (name, email) values ($1, $2)', [`Name ${run}`, `${run}@example.com`]),
    'task add': (run) => say(anyOfStaff(SIZE, run).number, `task add title:Order paper ${run}`),
    'person add': (run) => say(1, `person add name:${newcomer(run).name} email:${newcomer(run).email}`),
    'person edit': (run) => say(1, `person edit P${anyOfStaff(SIZE, run).number} position:Clerk ${run}`),
  },
  { rounds: 40, runLength: 25 },
);
for (const [name, took] of Object.entries(commands)) {
  const figures = `${duration(took)}, bare INSERT ${duration(bare)}: ${rounded(took / bare)} times`;
  report(name, figures, 'at most 5 times', took <= 5 * bare);
}
await Promise.all([client.end(), database.close()]);
