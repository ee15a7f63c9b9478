// The same commands in offices of 10,000 and 100,000 people, each with a year of history.

import { now, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { counted, duration, medians, report, rounded } from '../support/figures.js';
import { officeWithHistory, speakerTo } from '../support/office.js';
import { anyOfStaff } from '../support/staff.js';

const SIZES = [10_000, 100_000].map(scaled);
const COMMANDS = {
  'person find NAME': (say, { number, name }) => say(number, `person find ${name}`),
  'person list': (say, { number }) => say(number, 'person list'),
  'person list department:NAME': (say, { number, department }) => say(number, `person list department:${department}`),
  'leave list': (say, { number }) => say(number, 'leave list'),
  'leave balance': (say, { number }) => say(number, 'leave balance'),
  agenda: (say, { number }) => say(number, 'agenda next week'),
  async undo(say, { number }, run) {
    await say(1, `person edit P${number} position:Clerk ${run}`);
    return () => say(1, 'undo');
  },
};

const offices = [];
for (const size of SIZES) {
  offices.push({ size, say: await speakerTo(now, await createDatabase(now, officeWithHistory(size))) });
}

for (const [name, command] of Object.entries(COMMANDS)) {
  const [small, large] = offices.map((office) => (run) => command(office.say, anyOfStaff(office.size, run), run));
  const took = await medians({ small, large }, { rounds: 16, runLength: 10 });
  const growth = took.large / took.small;
  const figures = `${duration(took.large)} at ${counted(SIZES[1])}, ${duration(took.small)} at ${counted(SIZES[0])}: ${rounded(growth)} times`;
  report(name, figures, 'at most 2 times', growth <= 2);
}
await Promise.all(offices.map(({ say }) => say.close()));
