// `person list` with no filter, in offices of 10,000 and 100,000 people.
import assert from 'node:assert/strict';
import { byBuild, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { counted, duration, medians, reportBeside, rounded } from '../support/figures.js';
import { speakerTo, staffedOffice } from '../support/office.js';
import { anyOfStaff, staff } from '../support/staff.js';

const [SMALL, LARGE] = [10_000, 100_000].map(scaled);

const speakers = [];

async function listing(build, size) {
  const say = await speakerTo(build, await createDatabase(build, staffedOffice(size)));
  speakers.push(say);
  const { compare } = new Intl.Collator('en');
  const first = staff(size).reduce((least, { name }) => (least && compare(least, name) < 0 ? least : name), '');
  return async (run) => {
    const { data } = await say(anyOfStaff(size, run).number, 'person list');
    assert.deepEqual([data.total, data.records[0].name], [size, first]);
  };
}

const pieces = await byBuild(async (build) => ({
  small: await listing(build, SMALL),
  large: await listing(build, LARGE),
}));
reportBeside(
  'person list',
  await medians(pieces, { rounds: scaled(20), runLength: 10 }),
  ({ small, large }) =>
    `${duration(large)} at ${counted(LARGE)}, ${duration(small)} at ${counted(SMALL)}: ${rounded(large / small)} times`,
  'at most 1.5 times',
  ({ small, large }) => large <= 1.5 * small,
);
await Promise.all(speakers.map((say) => say.close()));
