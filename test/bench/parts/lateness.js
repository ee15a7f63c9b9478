// How long after its time a reminder reaches Slack, with a million stored.
import { SlackServer } from '../../servers/slack/server.ts';
import { now, scaled } from '../support/builds.js';
import { createDatabase, writeRows } from '../support/databases.js';
import { duration, median, percentile, report } from '../support/figures.js';
import { staffedOffice } from '../support/office.js';
import { arrivalsAt, remindersFrom } from '../support/reminders.js';
import { addUsers, slackVariables, startServe, until } from '../support/serve.js';

const STORED = scaled(1_000_000);
const AUTHORS = 2_000;
const CHANNELS = 100;
const DUE = scaled(1_200);
const SECONDS = scaled(60);

const slack = await new SlackServer().listen();
// The admin is offered the member sync.
addUsers(slack, 1);
for (let number = 0; number < CHANNELS; number++) slack.addChannel(`room-${number}`, { id: `C${number}` });
const reminders = (first, last, due) =>
  remindersFrom(`
    select 1 as office_id, id, 1 + id % ${AUTHORS} as author_id, 'C' || id % ${CHANNELS} as channel, ${due} as due
    from generate_series(${first}, ${last}) as id`);

const withinTheYear = `now() + interval '1 day' + random() * interval '364 days'`;
const statements = () => [...staffedOffice(AUTHORS).statements(), reminders(1, STORED, withinTheYear)];
const url = await createDatabase(now, { name: 'reminders', statements });
const serve = await startServe(now, { DATABASE_URL: url, ...slackVariables(slack) });

const soon = `now() + interval '3 seconds' + random() * interval '${SECONDS} seconds'`;
const rows = await writeRows(url, `${reminders(STORED + 1, STORED + DUE, soon)} returning text, next_at`);
await until(() => arrivalsAt(slack).length >= DUE, SECONDS + 30);
await serve.stop();

const arrivals = new Map(arrivalsAt(slack).map(({ number, at }) => [number, at]));
const lateness = rows.map(({ text, next_at }) => (arrivals.get(text) ?? Number.POSITIVE_INFINITY) - next_at);
const p99 = percentile(lateness, 0.99);
const figures = `p99 ${duration(p99)}, p50 ${duration(median(lateness))}, from ${duration(Math.min(...lateness))} to ${duration(Math.max(...lateness))}`;
report(`${DUE} due in ${SECONDS} s`, figures, 'p99 under 0.5 s', p99 < 500);
slack.close();
