import { join } from 'node:path';
import { discordWorkspace, slackWorkspace } from '../support/workspaces.ts';
import { copyBuild } from './build.ts';
import { checkChanges, checkFlow, checkMessages, checkTakeovers, readStates } from './checks.ts';
import { checkConduct } from './conduct.ts';
import { saveEvidence } from './evidence.ts';
import { Fleet } from './fleet.ts';
import { inject, planFaults } from './inject.ts';
import { appoint, furnish } from './office.ts';
import { startPostgres } from './postgres.ts';
import { occurrencesUpTo, startSeries } from './series.ts';
import { Traffic } from './traffic.ts';
import { lookFor, Transcript } from './transcript.ts';

const START_MS = 120_000;
/** Once the faults have stopped. What has not arrived by then counts as lost. */
const SETTLE_MS = 90_000;

async function setStage({ folder, without, processes }, atEnd) {
  const executable = await copyBuild(join(folder, 'build'), without);
  const postgres = await startPostgres(join(folder, 'data'), atEnd);
  // The emulators end with this process.
  const [slack, discord] = await Promise.all(
    [slackWorkspace, discordWorkspace].map(async (open) => furnish(await open({ atEnd() {} }))),
  );
  const envOf = (name) => ({
    ...slack.env,
    ...discord.env,
    SLACK_API_URL: `${slack.server.urlFor(name)}/api/`,
    DISCORD_API_URL: `${discord.server.urlFor(name)}/api`,
    DATABASE_URL: postgres.url,
  });
  const fleet = new Fleet({ size: processes, executable, envOf });
  atEnd(() => fleet.end());
  if (!(await lookFor(() => fleet.ready.size === processes, START_MS)))
    throw new Error(`The processes did not start. ${fleet.failedStarts.at(-1) ?? ''}`);

  const chats = [slack, discord];
  await Promise.all(chats.map((chat) => appoint(chat).then(() => startSeries(chat))));
  return { postgres, fleet, chats, takeovers: [] };
}

/** Waits until every command has run, and nothing is left to fire or send but the series' later occurrences. */
async function settle({ postgres, chats }, end) {
  const isDelivered = async () => {
    const open = await postgres.query(
      `select from outbox where state in ('queued', 'sending')
       union all select from reminders where next_at <= $1 or (next_at is not null and schedule -> 'repeat' is null)`,
      [end],
    );
    return open.length === 0;
  };
  // A call that got no answer is given up after ten seconds, and only then does its command go on.
  const hung = chats.flatMap(({ server }) => server.calls.filter(({ fault }) => fault?.how === 'hang'));
  const quietAt = Math.max(...hung.map(({ at }) => at)) + 15_000;
  await lookFor(async () => performance.now() > quietAt && (await isDelivered()), SETTLE_MS);
}

/** Runs the soak, and resolves to the faults that struck and the checks' findings. */
export async function soak(options, atEnd, tell) {
  const { seed } = options;
  const stage = await setStage(options, atEnd);
  const { chats, postgres } = stage;
  const traffic = new Traffic(chats, seed);
  const planned = planFaults(options.faults, seed);
  const injecting = inject(planned, { ...stage, traffic }, seed, (count) => {
    if (count % 100 === 0) tell(`${count} faults, ${traffic.stories.length} stories`);
  });
  const struck = await Promise.race([injecting, traffic.playing]);
  // In a short run, faults can break off every story of one kind.
  await lookFor(() => traffic.unfinished.length === 0, SETTLE_MS);
  await traffic.stop();

  const end = new Date();
  const takeovers = await Promise.all(stage.takeovers);
  const disconnected = () => chats.filter(({ server }) => server.sockets.size < options.processes);
  await Promise.all([settle(stage, end), lookFor(() => disconnected().length === 0, SETTLE_MS)]);
  const stillDisconnected = disconnected();
  await stage.fleet.end();
  if (options.evidence) await saveEvidence(options.evidence, stage, struck);

  const { stories } = traffic;
  // A reply may have been rewritten since it was first read.
  for (const chat of chats) chat.transcript = new Transcript(chat.server);
  await readStates(stories, postgres.query);
  const occurrences = await Promise.all(chats.map((chat) => occurrencesUpTo(end, chat, postgres.query)));
  const findings = [
    checkChanges(stories),
    checkMessages(stories, occurrences.flat()),
    checkTakeovers(takeovers),
    checkConduct(stage, stories, stillDisconnected),
    checkFlow(traffic, { planned, struck }),
  ];
  return { struck, findings };
}
