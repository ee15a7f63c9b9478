// 10,000 reminders due at one moment, against bare posts of the same messages through the same SDK.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Installations } from '../../../dist/adapters/slack/installations.js';
import { SlackServer } from '../../servers/slack/server.ts';
import { median, report, rounded } from '../support/figures.js';
import { createDatabase, seed, urlOf } from '../support/office.js';
import { numberIn, remindersFrom } from '../support/reminders.js';
import { postsTo, slackVariables, startBaseline, startServe, until } from '../support/serve.js';

const OFFICES = 50;
const CHANNELS_EACH = 20;
const TOTAL = 10_000;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const OAUTH = { SLACK_CLIENT_ID: 'bench', SLACK_CLIENT_SECRET: 'bench', SLACK_TOKEN_KEY: 'k'.repeat(32) };

const slack = await new SlackServer().listen();
for (let office = 1; office <= OFFICES; office++) {
  slack.tokens.set(`xoxb-${office}`, { team: { id: `W${office}`, name: `Office ${office}` } });
  for (let room = 0; room < CHANNELS_EACH; room++) slack.addChannel(`room-${room}`, { id: `C${office}x${room}` });
}

async function installedOffices(name) {
  const database = await createDatabase(name);
  await seed(database, [
    `insert into offices (name, created_at) select 'Office ' || n, now() from generate_series(1, ${OFFICES}) as n;
     insert into workspaces select 'slack', 'W' || id, id from offices;
     insert into people (office_id, id, name, added_on) select id, 1, 'Author', current_date from offices`,
  ]);
  const installations = new Installations(database, OAUTH.SLACK_TOKEN_KEY);
  for (const [token, { team }] of slack.tokens)
    await installations.save({ teamId: team.id, teamName: team.name, botUserId: 'UBOT', token });
  return database;
}

function takePosts() {
  const posts = postsTo(slack);
  [slack.calls, slack.messages] = [[], []];
  return posts;
}

/** The rate counts from the due time to the last arrival. */
async function deliver(processes, round) {
  const name = `burst_${processes}_${round}`;
  const database = await installedOffices(name);
  const variables = { DATABASE_URL: urlOf(name), ...slackVariables(slack), ...OAUTH };
  const running = await Promise.all(Array.from({ length: processes }, () => startServe(variables)));
  const due = new Date(Date.now() + 4_000);
  const wanted = `
    select office_id, id, 1 as author_id, 'C' || office_id || 'x' || id % ${CHANNELS_EACH} as channel,
      '${due.toISOString()}'::timestamptz as due
    from generate_series(1, ${OFFICES}) as office_id, generate_series(1, ${TOTAL / OFFICES}) as id`;
  await database.pool.query(
    `set local session_replication_role = replica; ${remindersFrom(wanted)}; analyze reminders`,
  );
  await until(() => slack.messages.length >= TOTAL, 300);
  // Time for a double to show.
  await sleep(2_000);
  await Promise.all(running.map((each) => each.stop()));
  await database.close();

  const posts = takePosts();
  const distinct = new Set(posts.map(({ body }) => numberIn(body.text))).size;
  const rate = (distinct * 1000) / (posts.at(-1).at - due);
  return { posts, rate, lost: TOTAL - distinct, doubled: posts.length - distinct };
}

async function postBare(posts) {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  const MESSAGES = join(folder, 'messages.json');
  const asArguments = ({ body }) => ({ ...body, blocks: JSON.parse(body.blocks), metadata: JSON.parse(body.metadata) });
  writeFileSync(MESSAGES, JSON.stringify(posts.map(asArguments)));
  await (await startBaseline('posts', { ...slackVariables(slack), MESSAGES })).exited;
  rmSync(folder, { recursive: true });
  const bare = takePosts();
  return (bare.length * 1000) / (bare.at(-1).at - bare[0].at);
}

const runs = { 1: [], 2: [] };
const bareRates = [];
for (let round = 1; round <= ROUNDS; round++) {
  for (const processes of [1, 2]) {
    const { posts, ...figures } = await deliver(processes, round);
    runs[processes].push(figures);
    if (processes === 1) bareRates.push(await postBare(posts));
  }
}

const bare = median(bareRates);
for (const [processes, each] of Object.entries(runs)) {
  const work = processes === '1' ? 'one process' : 'two processes';
  const rate = median(each.map((run) => run.rate));
  const figures = `${rounded(rate)} a second, bare posts ${rounded(bare)}: ${rounded(rate / bare)} of the rate`;
  report(work, figures, 'at least half', rate >= bare / 2);
  const [lost, doubled] = ['lost', 'doubled'].map((fault) => each.reduce((sum, run) => sum + run[fault], 0));
  report(work, `${lost} lost and ${doubled} doubled in ${ROUNDS} runs`, 'none', lost + doubled === 0);
}
slack.close();
