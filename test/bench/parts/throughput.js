// How many Slack commands a second `serve` answers when there are always more waiting.
import { byBuild, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { BusySlack, STAFF } from '../support/everyday.js';
import { mapValues, medians, reportBeside, rounded } from '../support/figures.js';
import { staffedOffice } from '../support/office.js';
import { slackVariables, startServe } from '../support/serve.js';

const UNANSWERED = 32;
const COMMANDS_A_ROUND = scaled(STAFF);

const slack = await new BusySlack().listen();
const running = await byBuild(async (build) =>
  startServe(build, { DATABASE_URL: await createDatabase(build, staffedOffice(STAFF)), ...slackVariables(slack) }),
);

async function saturate({ eventsUrl }, round) {
  slack.eventsUrl = eventsUrl;
  const waiting = Array.from({ length: COMMANDS_A_ROUND }, (_, index) => round * COMMANDS_A_ROUND + index).values();
  await Promise.all(
    Array.from({ length: UNANSWERED }, async () => {
      for (const index of waiting) await slack.ask(index);
    }),
  );
}

const took = await medians(
  mapValues(running, (serve) => (round) => saturate(serve, round)),
  { rounds: 7, runLength: 1 },
);
await Promise.all(Object.values(running).map((serve) => serve.stop()));
slack.close();

const rates = mapValues(took, (ms) => (COMMANDS_A_ROUND * 1000) / ms);
reportBeside(
  'commands a second',
  rates,
  (rate) =>
    `${rounded(rate)}${rates.release && rate !== rates.release ? `: ${rounded(rate / rates.release)} times the release’s` : ''}`,
  'at least twice the release’s',
  (rate, release) => release && rate >= 2 * release,
);
