// The resident memory of `serve`: idle, against a bare process with both SDKs connected, and then under use.
import { setTimeout as sleep } from 'node:timers/promises';
import { DISCORD_TOKEN, DiscordServer } from '../../servers/discord/server.ts';
import { SLACK_SECRETS, SlackServer } from '../../servers/slack/server.ts';
import { median, report, rounded } from '../support/figures.js';
import { createDatabase, seed, staffedOffice, urlOf } from '../support/office.js';
import { addUsers, atRate, everydayCommand, slackVariables, startBaseline, startServe } from '../support/serve.js';
import { anyOfStaff } from '../support/staff.js';

const SIZE = 1_000;
/** V8 gives back the garbage of a start after a minute or two, and not at the same moment in both. */
const SETTLING_SECONDS = 150;
const SOAK_MINUTES = Number(process.env.BENCH_SOAK_MINUTES ?? 10);
const PER_SECOND = 10;

const database = await createDatabase('memory');
await seed(database, staffedOffice(SIZE));
const [slack, discord] = await Promise.all([new SlackServer().listen(), new DiscordServer().listen()]);
const users = addUsers(slack, SIZE);
const owner = discord.addUser('Olga', { isOwner: true });
const [slackRoom, discordRoom] = [slack, discord].map((platform) => platform.addChannel('general'));
const variables = {
  ...slackVariables(slack),
  SLACK_APP_TOKEN: SLACK_SECRETS.appToken,
  DISCORD_TOKEN,
  DISCORD_API_URL: `${discord.url}/api`,
};

const bare = await startBaseline('connected', variables);
const serve = await startServe({ DATABASE_URL: urlOf('memory'), ...variables });
await sleep(SETTLING_SECONDS * 1000);
const [idle, baseline] = [serve.megabytes(), bare.megabytes()];
const figures = `${rounded(idle)} MB, bare ${rounded(baseline)} MB: ${rounded(idle / baseline)} times`;
report('idle', figures, 'at most 1.5 times', idle <= 1.5 * baseline);
await bare.stop();

/** Of every ten, one is a Discord command and one sets a reminder. */
function give(index) {
  if (index % 10 === 3) return discord.command(owner, index % 20 === 3 ? 'whoami' : 'people', discordRoom).deliver();
  const text =
    index % 10 === 8 ? 'remind me in 5 seconds to stretch' : everydayCommand(index, anyOfStaff(SIZE, index).name);
  return slack.command(users[index % SIZE], text, slackRoom.id).deliver();
}

const samples = [];
const sampler = setInterval(() => samples.push(serve.megabytes()), 5_000);
await atRate({ perSecond: PER_SECOND, seconds: SOAK_MINUTES * 60 }, give);
clearInterval(sampler);
await serve.stop();

const byMinute = Array.from({ length: SOAK_MINUTES }, (_, minute) =>
  median(samples.slice(minute * 12, minute * 12 + 12)),
);
// The first minutes load code and fill caches.
const isFlat = byMinute.at(-1) <= 1.05 * byMinute[Math.floor(SOAK_MINUTES / 3)];
const work = `${PER_SECOND} commands a second, ${slack.messages.length + discord.messages.length} messages, by minute`;
report(work, `${byMinute.map(Math.round).join(' ')} MB`, 'flat', isFlat);
slack.close();
discord.close();
await database.close();
