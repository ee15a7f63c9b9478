// Finding one of 100,000 people by name, against Hubot's search of the same people in its brain.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { Brain } from 'hubot';
import { duration, medians, report, rounded } from '../support/figures.js';
import { createDatabase, seed, speakerTo, staffedOffice } from '../support/office.js';
import { anyOfStaff, staff } from '../support/staff.js';

const SIZE = 100_000;

const database = await createDatabase('find');
await seed(database, staffedOffice(SIZE));
const say = speakerTo(database);
const nameOf = (run) => anyOfStaff(SIZE, run).name;
const assertFound = (people, run) => assert(people.some(({ name }) => name === nameOf(run)));

const { ours } = await medians(
  { ours: async (run) => assertFound((await say(2, `person find ${nameOf(run)}`)).data.records, run) },
  { rounds: 40, runLength: 50 },
);
// The brain is filled only now: collecting its garbage would count against the other.
const brain = new Brain(new EventEmitter());
for (const person of staff(SIZE)) brain.userForId(`U${person.number}`, person);
const { hubot } = await medians(
  { hubot: (run) => assertFound(brain.usersForFuzzyName(nameOf(run)), run) },
  { rounds: 40, runLength: 5 },
);
const figures = `${duration(ours)}, Hubot ${duration(hubot)}: ${rounded(hubot / ours)} times faster`;
report('person find', figures, 'at least 20 times', hubot >= 20 * ours);

const misspelt = (run) => `person find ${nameOf(run).replace(/(..)./, '$1z')}`;
const { miss } = await medians({ miss: (run) => say(2, misspelt(run)) }, { rounds: 8, runLength: 2 });
report('person find, misspelt, with near spellings', duration(miss));
await database.close();
