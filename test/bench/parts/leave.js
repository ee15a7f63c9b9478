// `leave balance` and `leave report` in offices of 1,000 and 10,000 people, each with a year of history and varied terms.

import { now, scaled } from '../support/builds.js';
import { createDatabase, settle, writeRows } from '../support/databases.js';
import { counted, duration, medians, report, rounded } from '../support/figures.js';
import { officeWithHistory, speakerTo } from '../support/office.js';
import { anyOfStaff } from '../support/staff.js';

const SIZES = [1_000, 10_000].map(scaled);
/** A third work at a second location, a fifth work part time, and one in fifty has terms of their own. */
const VARIED_TERMS = `
  insert into locations (office_id, id, name, country) values (1, 1, 'Munich', 'DE');
  update people set location_id = 1 where id % 3 = 0;
  update people set workdays = '{1,2,3,4}' where id % 5 = 0;
  insert into past_workdays (office_id, id, person_id, replaced_on) select 1, id, id, current_date - id % 300 from people where id % 10 = 0;
  insert into holidays (office_id, id, name, date, location_id)
  select 1, day, 'Holiday', current_date - 365 + day * 15, nullif(day % 2, 0) from generate_series(1, 40) as day;
  insert into leave_policies (office_id, id, type, year, allowance, accrual, carry, approval, year_starts, service, part_time)
  values (1, 1, 'annual', extract(year from now()) - 2, 25, 'yearly', 5, true, '04-01', '{"3": 2, "5": 5}', 'scaled');
  insert into leave_policies (office_id, id, type, year, allowance, accrual, carry, approval, overrides, location_id)
  values (1, 2, 'annual', extract(year from now()) - 2, 30, 'yearly', 0, true, '{allowance}', 1);
  insert into leave_policies (office_id, id, type, year, allowance, accrual, carry, approval, overrides, person_id)
  select 1, id, 'annual', extract(year from now()) - 2, 32, 'yearly', 0, true, '{allowance}', id from people where id % 50 = 0`;

const offices = [];
for (const size of SIZES) {
  const url = await createDatabase(now, officeWithHistory(size));
  await writeRows(url, VARIED_TERMS);
  await settle(url);
  offices.push({ size, say: await speakerTo(now, url) });
}

async function compare(name, command, runs, target, isMet) {
  const [small, large] = offices.map((office) => (run) => command(office, run));
  const took = await medians({ small, large }, runs);
  const growth = took.large / took.small;
  const figures = `${duration(took.large)} at ${counted(SIZES[1])}, ${duration(took.small)} at ${counted(SIZES[0])}: ${rounded(growth)} times`;
  report(name, figures, target, isMet(growth, took.large));
}

await compare(
  'leave balance',
  ({ say, size }, run) => say(anyOfStaff(size, run).number, 'leave balance'),
  { rounds: 16, runLength: 10 },
  'at most 2 times',
  (growth) => growth <= 2,
);
await compare(
  'leave report, with its spreadsheet',
  async ({ say, size }) => {
    const { data } = await say(1, 'leave report type:annual');
    if (data.total !== size) throw new Error(`The report has ${data.total} balances for ${size} people`);
  },
  { rounds: 3, runLength: 1 },
  'under 10 s, and at most 10 times',
  (growth, took) => growth <= 10 && took < 10_000,
);
await Promise.all(offices.map(({ say }) => say.close()));
