// 200 signed Slack commands a second for 30 s, against a Bolt app that only acknowledges.
import { byBuild, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { BusySlack, STAFF } from '../support/everyday.js';
import { duration, median, percentile, reportBeside, rounded } from '../support/figures.js';
import { staffedOffice } from '../support/office.js';
import { atRate, slackVariables, startBaseline, startServe } from '../support/serve.js';

const WARM_UP = { perSecond: 100, seconds: scaled(10) };
const LOAD = { perSecond: 200, seconds: scaled(30) };

const slack = await new BusySlack().listen();

/** Each time counts from when the command was to be sent, so a stall also counts against those behind it. */
async function acknowledgements(rate, isAnswering) {
  const answers = [];
  const times = await atRate(rate, async (index, due) => {
    if (isAnswering) answers.push(slack.answerTo(index));
    await slack.send(index);
    return performance.now() - due;
  });
  const ended = performance.now();
  await Promise.all(answers);
  return {
    p50: median(times),
    p99: percentile(times, 0.99),
    slowest: Math.max(...times),
    lag: performance.now() - ended,
  };
}

/** One process runs at a time, since even an idle one would lengthen the others' slowest times. */
async function measure(running, isAnswering) {
  slack.eventsUrl = running.eventsUrl;
  await acknowledgements(WARM_UP, isAnswering);
  const figures = await acknowledgements(LOAD, isAnswering);
  await running.stop();
  return figures;
}

const urls = await byBuild((build) => createDatabase(build, staffedOffice(STAFF)));
const bare = await measure(await startBaseline('acknowledge', slackVariables(slack)), false);
const results = await byBuild(async (build) =>
  measure(await startServe(build, { DATABASE_URL: urls[build.name], ...slackVariables(slack) }), true),
);
slack.close();

reportBeside(
  `p99 at ${LOAD.perSecond} commands a second`,
  results,
  ({ p99 }) => `${duration(p99)}, bare Bolt ${duration(bare.p99)}: ${rounded(p99 / bare.p99)} times`,
  'at most 3 times',
  ({ p99 }) => p99 <= 3 * bare.p99,
);
reportBeside('p50', results, ({ p50 }) => `${duration(p50)}, bare Bolt ${duration(bare.p50)}`);
reportBeside(
  'slowest',
  results,
  ({ slowest }) => duration(slowest),
  'none over 3 s',
  ({ slowest }) => slowest <= 3_000,
);
reportBeside('all answered rightly', results, ({ lag }) => `the last ${duration(lag)} after the load ended`);
