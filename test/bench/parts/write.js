// A write command through the engine, against one bare INSERT on the same server.
import assert from 'node:assert/strict';
import pg from 'pg';
import { byBuild, now, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { duration, mapValues, medians, reportBeside, rounded } from '../support/figures.js';
import { speakerTo, staffedOffice } from '../support/office.js';
import { anyOfStaff, personNumbered } from '../support/staff.js';

const SIZE = 1_000;

const COMMANDS = {
  async 'task add'(say, run) {
    const { data } = await say(anyOfStaff(SIZE, run).number, `task add title:Order paper ${run}`);
    assert.equal(data.records[0].title, `Order paper ${run}`);
  },
  async 'person add'(say, run) {
    const { name, email } = personNumbered(SIZE + 1 + run);
    const { data } = await say(1, `person add name:${name} email:${email}`);
    assert.equal(data.records[0].name, name);
  },
  async 'person edit'(say, run) {
    const { data } = await say(1, `person edit P${anyOfStaff(SIZE, run).number} position:Clerk ${run}`);
    assert.equal(data.records[0].position, `Clerk ${run}`);
  },
};

const speakers = await byBuild(async (build) => speakerTo(build, await createDatabase(build, staffedOffice(SIZE))));
const client = new pg.Client(await createDatabase(now));
await client.connect();
await client.query('create table bare (id serial primary key, name text, email text)');

const { bare, ...commands } = await medians(
  {
    bare: (run) =>
      client.query('insert into bare (name, email) values ($1, $2)', [`Name ${run}`, `${run}@example.com`]),
    ...mapValues(COMMANDS, (command) => mapValues(speakers, (say) => (run) => command(say, run))),
  },
  { rounds: scaled(32), runLength: 25 },
);
const describe = (took) => `${duration(took)}, bare INSERT ${duration(bare)}: ${rounded(took / bare)} times`;
for (const [name, times] of Object.entries(commands))
  reportBeside(name, times, describe, 'at most 8 times', (took) => took <= 8 * bare);
await Promise.all([client.end(), ...Object.values(speakers).map((say) => say.close())]);
