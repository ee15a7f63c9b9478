// 200 signed Slack commands a second for 30 s, against a Bolt app that only acknowledges.
import assert from 'node:assert/strict';
import { SlackServer } from '../../servers/slack/server.ts';
import { duration, median, percentile, report, rounded } from '../support/figures.js';
import { createDatabase, seed, staffedOffice, urlOf } from '../support/office.js';
import {
  addUsers,
  atRate,
  everydayCommand,
  slackVariables,
  startBaseline,
  startServe,
  until,
} from '../support/serve.js';
import { anyOfStaff } from '../support/staff.js';

const SIZE = 1_000;
const WARM_UP = { perSecond: 100, seconds: 10 };
const LOAD = { perSecond: 200, seconds: 30 };
const TOTAL = LOAD.perSecond * LOAD.seconds;

const database = await createDatabase('acknowledge');
await seed(database, staffedOffice(SIZE));
const slack = await new SlackServer().listen();
const users = addUsers(slack, SIZE);
const channel = slack.addChannel('general');

/** Each time counts from when the command was to be sent, so a stall also counts against those behind it. */
const acknowledgements = (rate) =>
  atRate(rate, async (index, due) => {
    const text = everydayCommand(index, anyOfStaff(SIZE, index).name);
    const { status } = await slack.command(users[index % SIZE], text, channel.id).deliver();
    assert.equal(status, 200);
    return performance.now() - due;
  });

const bare = await startBaseline('acknowledge', slackVariables(slack));
slack.eventsUrl = bare.eventsUrl;
await acknowledgements(WARM_UP);
const baseline = await acknowledgements(LOAD);
await bare.stop();

const serve = await startServe({ DATABASE_URL: urlOf('acknowledge'), ...slackVariables(slack) });
slack.eventsUrl = serve.eventsUrl;
const warmUp = (await acknowledgements(WARM_UP)).length;
await until(() => slack.messages.length >= warmUp, 60);
const ours = await acknowledgements(LOAD);
const lastSent = performance.now();
await until(() => slack.messages.length >= warmUp + TOTAL, 120);
const lag = slack.calls.at(-1).at - lastSent;
await serve.stop();

const [p99, bareP99] = [ours, baseline].map((times) => percentile(times, 0.99));
const figures = `${duration(p99)}, bare Bolt ${duration(bareP99)}: ${rounded(p99 / bareP99)} times`;
report('p99', figures, 'at most 3 times', p99 <= 3 * bareP99);
report('p50', `${duration(median(ours))}, bare Bolt ${duration(median(baseline))}`);
report('slowest', duration(Math.max(...ours)), 'none over 3 s', Math.max(...ours) <= 3_000);

const { rows } = await database.pool.query(
  `select count(*) from activity where outcome = 'ok' and event_key is not null`,
);
const answered = new Set(slack.calls.flatMap(({ name }) => (name.includes('/respond/') ? [name] : []))).size - warmUp;
const succeeded = rows[0].count - warmUp;
const outcome = `${answered} of ${TOTAL} answered, ${succeeded} with success, the last ${duration(Math.max(0, lag))} after the load ended`;
report('commands', outcome, 'every one', answered === TOTAL && succeeded === TOTAL);
slack.close();
await database.close();
