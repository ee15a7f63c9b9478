// 10,000 reminders due at one moment, against bare posts of the same messages through the same SDK.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SlackServer } from '../../servers/slack/server.ts';
import { builds, byBuild, load, now, scaled } from '../support/builds.js';
import { createDatabase, writeRows } from '../support/databases.js';
import { counted, mapValues, median, report, reportBeside, rounded } from '../support/figures.js';
import { arrivalsAt, remindersFrom } from '../support/reminders.js';
import { slackVariables, startBaseline, startServe, until } from '../support/serve.js';

const OFFICES = 50;
const CHANNELS_EACH = 20;
const REMINDERS_EACH = scaled(200);
const TOTAL = OFFICES * REMINDERS_EACH;
const ROUNDS = scaled(3);
const OAUTH = { SLACK_CLIENT_ID: 'bench', SLACK_CLIENT_SECRET: 'bench', SLACK_TOKEN_KEY: 'k'.repeat(32) };

const SEED = {
  name: 'offices',
  statements: () => [
    `insert into offices (name, created_at) select 'Office ' || n, now() from generate_series(1, ${OFFICES}) as n;
     insert into workspaces select 'slack', 'W' || id, id from offices;
     insert into people (office_id, id, name, added_on) select id, 1, 'Author', current_date from offices`,
  ],
};

const slack = await new SlackServer().listen();
for (let office = 1; office <= OFFICES; office++) {
  slack.tokens.set(`xoxb-${office}`, { team: { id: `W${office}`, name: `Office ${office}` } });
  for (let room = 0; room < CHANNELS_EACH; room++) slack.addChannel(`room-${room}`, { id: `C${office}x${room}` });
}

async function installedOffices(build) {
  const url = await createDatabase(build, SEED);
  const database = (await load(build, 'db/connect.js')).connect(url);
  const { Installations } = await load(build, 'adapters/slack/installations.js');
  const installations = new Installations(database, OAUTH.SLACK_TOKEN_KEY);
  for (const [token, { team }] of slack.tokens)
    await installations.save({ teamId: team.id, teamName: team.name, botUserId: 'UBOT', token });
  await database.close();
  return url;
}

function takePosts() {
  const posts = arrivalsAt(slack);
  [slack.calls, slack.messages] = [[], []];
  return posts;
}

/** The rate counts from the due time to the last arrival. */
async function deliver(build, processes) {
  const url = await installedOffices(build);
  const variables = { DATABASE_URL: url, ...slackVariables(slack), ...OAUTH };
  const running = await Promise.all(Array.from({ length: processes }, () => startServe(build, variables)));
  const due = new Date(Date.now() + 3_000);
  const wanted = `
    select office_id, id, 1 as author_id, 'C' || office_id || 'x' || id % ${CHANNELS_EACH} as channel,
      '${due.toISOString()}'::timestamptz as due
    from generate_series(1, ${OFFICES}) as office_id, generate_series(1, ${REMINDERS_EACH}) as id`;
  await writeRows(url, remindersFrom(wanted), 'analyze reminders');
  await until(() => slack.messages.length >= TOTAL, 300);
  // Time for a double to show.
  await sleep(2_000);
  await Promise.all(running.map((each) => each.stop()));

  const posts = takePosts();
  const distinct = new Set(posts.map(({ number }) => number)).size;
  const rate = (distinct * 1000) / (posts.at(-1).at - due);
  return { posts, rate, lost: TOTAL - distinct, doubled: posts.length - distinct };
}

async function postBare(posts, variables) {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  const MESSAGES = join(folder, 'messages.json');
  const asArguments = ({ body }) => ({ ...body, blocks: JSON.parse(body.blocks), metadata: JSON.parse(body.metadata) });
  writeFileSync(MESSAGES, JSON.stringify(posts.map(asArguments)));
  await (await startBaseline('posts', { ...slackVariables(slack), ...variables, MESSAGES })).exited;
  rmSync(folder, { recursive: true });
  const bare = takePosts();
  return (bare.length * 1000) / (bare.at(-1).at - bare[0].at);
}

const runs = await byBuild(() => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const build of builds) {
    const { posts, ...figures } = await deliver(build, 1);
    runs[build.name].push({ ...figures, bare: await postBare(posts) });
  }
}
const paired = await deliver(now, 2);
const light = await postBare(paired.posts, { LIGHT_FETCH: 'yes' });
slack.close();

const results = mapValues(runs, (each) => ({
  rate: median(each.map((run) => run.rate)),
  bare: median(each.map((run) => run.bare)),
}));
const describe = ({ rate, bare }) =>
  `${rounded(rate)} a second, bare posts ${rounded(bare)}: ${rounded(rate / bare)} of the rate`;
reportBeside(`${counted(TOTAL)} reminders`, results, describe, 'at least half', ({ rate, bare }) => rate >= bare / 2);
report('against posts over Deskhand’s own HTTP client, once', describe({ ...results.now, bare: light }));
report('by two processes, once', describe({ ...results.now, rate: paired.rate }));
const count = (each, fault) => each.reduce((sum, run) => sum + run[fault], 0);
reportBeside(
  'in all runs',
  { ...runs, now: [...runs.now, paired] },
  (each) => `${count(each, 'lost')} lost and ${count(each, 'doubled')} doubled`,
  'none',
  (each) => count(each, 'lost') + count(each, 'doubled') === 0,
);
