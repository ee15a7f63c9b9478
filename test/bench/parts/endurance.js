// The resident memory of `serve` over ten minutes of use.
import { now, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { everydayCommand, STAFF } from '../support/everyday.js';
import { median, report } from '../support/figures.js';
import { staffedOffice } from '../support/office.js';
import { bothPlatforms } from '../support/platforms.js';
import { atRate, startServe } from '../support/serve.js';

const MINUTES = scaled(10);
const PER_SECOND = 10;

const { variables, sayOnSlack, sayOnDiscord, answers, close } = await bothPlatforms();
const serve = await startServe(now, { DATABASE_URL: await createDatabase(now, staffedOffice(STAFF)), ...variables });

/** Of every ten, one is a Discord command and one sets a reminder. */
function give(index) {
  if (index % 10 === 3) return sayOnDiscord(index % 20 === 3 ? 'whoami' : 'people');
  return sayOnSlack(index, index % 10 === 8 ? 'remind me in 5 seconds to stretch' : everydayCommand(index)[0]);
}

const samples = [];
const sampler = setInterval(() => samples.push(serve.megabytes()), 5_000);
await atRate({ perSecond: PER_SECOND, seconds: MINUTES * 60 }, give);
clearInterval(sampler);
await serve.stop();
close();

const byMinute = Array.from({ length: MINUTES }, (_, minute) => median(samples.slice(minute * 12, minute * 12 + 12)));
// The first minutes load code and fill caches.
const isFlat = byMinute.at(-1) <= 1.05 * byMinute[Math.floor(MINUTES / 3)];
report(
  `${PER_SECOND} commands a second, ${answers()} messages, by minute`,
  `${byMinute.map(Math.round).join(' ')} MB`,
  'flat',
  isFlat,
);
