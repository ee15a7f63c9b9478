// The resident memory of an idle `serve`, against a bare process with both SDKs connected.
import { setTimeout as sleep } from 'node:timers/promises';
import { byBuild, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { STAFF } from '../support/everyday.js';
import { mapValues, reportBeside, rounded } from '../support/figures.js';
import { staffedOffice } from '../support/office.js';
import { bothPlatforms } from '../support/platforms.js';
import { startBaseline, startServe } from '../support/serve.js';

/** V8 gives back the garbage of a start after a minute or two, and not at the same moment in every process. */
const SETTLING_SECONDS = scaled(150);

const { variables, close } = await bothPlatforms();
const running = await byBuild(async (build) =>
  startServe(build, { DATABASE_URL: await createDatabase(build, staffedOffice(STAFF)), ...variables }),
);
running.bare = await startBaseline('connected', variables);
await sleep(SETTLING_SECONDS * 1000);
const { bare, ...idle } = mapValues(running, (each) => each.megabytes());
await Promise.all(Object.values(running).map((each) => each.stop()));
close();

reportBeside(
  'serve, idle',
  idle,
  (size) => `${rounded(size)} MB, both SDKs alone ${rounded(bare)} MB: ${rounded(size / bare)} times`,
  'at most 1.5 times',
  (size) => size <= 1.5 * bare,
);
