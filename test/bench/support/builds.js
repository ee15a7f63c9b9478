import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** `now` is the working tree. Unless the run is `--alone`, `release` follows it. */
export const builds = JSON.parse(process.env.BENCH_BUILDS);
export const [now] = builds;

/** A size, a count or a duration, as `--scale` makes it. */
export const scaled = (full) => Math.ceil(full * Number(process.env.BENCH_SCALE));

/** A module of a build, from the first of the places where it has been kept. */
export function load({ root }, ...paths) {
  const files = paths.map((path) => join(root, 'dist', path));
  return import(pathToFileURL(files.find(existsSync) ?? files[0]));
}

/** Does the work for one build after the other, and gives the results by their names. */
export async function byBuild(work) {
  const results = {};
  for (const build of builds) results[build.name] = await work(build);
  return results;
}
