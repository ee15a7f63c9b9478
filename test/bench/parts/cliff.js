// A find just after an import, against the same find in a twin office whose statistics are fresh.
// Both offices are reached through commands alone.
import assert from 'node:assert/strict';
import { byBuild, scaled } from '../support/builds.js';
import { createDatabase, settle } from '../support/databases.js';
import { counted, duration, medians, reportBeside, rounded } from '../support/figures.js';
import { assertFinds, speakerTo } from '../support/office.js';
import { onServer } from '../support/postgres.js';
import { anyOfStaff, csvOfStaff, staff } from '../support/staff.js';

const SIZES = [300, 3_000, 10_000].map(scaled);
/** Postgres settles on a plan after five runs of a statement, and Node's compiler needs more. */
const FINDS_BEFORE = 100;

/** Two engines have searched the office while it was small, and one of them then imports. */
async function importedOffice(build, size) {
  const url = await createDatabase(build);
  const [importing, other] = [await speakerTo(build, url), await speakerTo(build, url)];
  await importing(1, 'whoami', { standing: 'owner' });
  await importing(1, 'import people', { attachments: [csvOfStaff(staff(size))], standing: 'owner' });
  for (let run = 0; run < FINDS_BEFORE; run++) for (const say of [importing, other]) await assertFinds(say, 'User 1');
  await importing(1, 'confirm', { standing: 'owner' });
  return { url, importing, other, close: () => Promise.all([importing.close(), other.close()]) };
}

async function measure(build, size) {
  const twin = await importedOffice(build, size);
  await settle(twin.url);
  const finding = (say) => (run) => assertFinds(say, anyOfStaff(size, run).name);
  const office = await importedOffice(build, size);
  // The twin's connection has been idle, and may have closed.
  for (let run = 0; run < 20; run++) await finding(twin.importing)(size + run);
  const { fresh, ...after } = await medians(
    { importing: finding(office.importing), other: finding(office.other), fresh: finding(twin.importing) },
    { rounds: 8, runLength: 5, warmUp: 0 },
  );
  assert.equal((await office.other(2, 'person list')).data.total, size + 2);
  await Promise.all([twin.close(), office.close()]);
  return { fresh, after: Math.max(...Object.values(after)) };
}

// Autovacuum comes round once a minute, and would hide the cliff in some runs.
await onServer('alter system set autovacuum = off', 'select pg_reload_conf()');
for (const size of SIZES) {
  reportBeside(
    `person find just after importing ${counted(size)}`,
    await byBuild((build) => measure(build, size)),
    ({ fresh, after }) =>
      `${duration(after)}, with fresh statistics ${duration(fresh)}: ${rounded(after / fresh)} times`,
    'no cliff, so at most 1.5 times',
    ({ fresh, after }) => after <= 1.5 * fresh,
  );
}
