// What reading a sentence adds to the command that it becomes, and what an exact command pays for the interpreter.
import { interpreter } from '../../../dist/src/sentences/index.js';
import { now, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { duration, median, medians, millisecondsOf, percentile, report, rounded } from '../support/figures.js';
import { speakerTo, staffedOffice } from '../support/office.js';
import { anyOfStaff } from '../support/staff.js';

const SIZE = 1_000;
const ROUNDS = scaled(100);

const sentences = (name) => [
  'how many days do I have left?',
  'I’m off sick today',
  'could I take next Monday to Wednesday off?',
  'claim 23.50 for a taxi to the airport',
  `what is the phone number of ${name}?`,
  `set up a meeting with ${name} tomorrow at 2pm about the budget`,
  'add order more toner to my to do list',
  'who is out next week?',
];

const url = await createDatabase(now, staffedOffice(SIZE));
const times = [];
const timed = {
  ...interpreter,
  async understand(...given) {
    let understanding;
    times.push(
      await millisecondsOf(async () => {
        understanding = await interpreter.understand(...given);
      }),
    );
    return understanding;
  },
};
const [plain, talking] = [await speakerTo(now, url), await speakerTo(now, url, timed)];

for (let round = 0; round < ROUNDS; round++) {
  for (const text of sentences(anyOfStaff(SIZE, round + 1).name)) await talking(anyOfStaff(SIZE, round).number, text);
}
const [first, ...later] = times;
report(
  'Reading a sentence',
  `${duration(median(later))}, p95 ${duration(percentile(later, 0.95))}; the first ${duration(first)}`,
  'under 10 ms',
  median(later) < 10,
);

const addTask = (say) => (run) => say(anyOfStaff(SIZE, run).number, `task add title:Order paper ${run}`);
const { without, beside } = await medians(
  { without: addTask(plain), beside: addTask(talking) },
  { rounds: scaled(20), runLength: 25 },
);
report(
  'An exact command',
  `${duration(beside)}, with no interpreter ${duration(without)}: ${rounded(beside / without)} times`,
  'at most 1.1 times',
  beside <= 1.1 * without,
);
await Promise.all([plain.close(), talking.close()]);
