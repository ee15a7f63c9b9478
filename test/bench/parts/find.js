// Finding one of 100,000 people by name, against Hubot's search of the same people in its brain; and misspelling it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { byBuild, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { counted, duration, inRunsOf, mapValues, medians, reportBeside, rounded } from '../support/figures.js';
import { assertFinds, speakerTo, staffedOffice } from '../support/office.js';
import { anyOfStaff } from '../support/staff.js';

const SIZE = scaled(100_000);

const speakers = await byBuild(async (build) => speakerTo(build, await createDatabase(build, staffedOffice(SIZE))));
const brain = new Worker(new URL('../baselines/hubot.js', import.meta.url), { workerData: { size: SIZE } });
await once(brain, 'message');
const nameOf = (run) => anyOfStaff(SIZE, run).name;

async function askHubot(run) {
  brain.postMessage(nameOf(run));
  const [{ took, names }] = await once(brain, 'message');
  assert(names.includes(nameOf(run)));
  return { took };
}

/** The third letter is wrong. The names are not those that the exact finds have just read. */
async function assertOffers(say, run) {
  const name = nameOf(Math.floor(SIZE / 2) + run);
  const misspelt = name.replace(/(?<=^..)./, (letter) => (letter === 'z' ? 'x' : 'z'));
  const { blocks } = await say(2, `person find ${misspelt}`);
  assert(JSON.stringify(blocks).includes(name), `${name} was not offered for ${misspelt}`);
}

const { hubot, ...took } = await medians(
  {
    hubot: inRunsOf(4, askHubot),
    ...mapValues(speakers, (say) => ({
      exact: (run) => assertFinds(say, nameOf(run)),
      misspelt: inRunsOf(2, (run) => assertOffers(say, run)),
    })),
  },
  { rounds: scaled(30), runLength: 50 },
);
reportBeside(
  `person find among ${counted(SIZE)}`,
  took,
  ({ exact }) => `${duration(exact)}, Hubot ${duration(hubot)}: ${rounded(hubot / exact)} times faster`,
  'at least 20 times',
  ({ exact }) => hubot >= 20 * exact,
);
reportBeside(
  'the same, misspelt',
  took,
  ({ exact, misspelt }) => `${duration(misspelt)}, exact ${duration(exact)}: ${rounded(misspelt / exact)} times`,
  'at most 10 times',
  ({ exact, misspelt }) => misspelt <= 10 * exact,
);
await Promise.all([brain.terminate(), ...Object.values(speakers).map((say) => say.close())]);
