// Enforces the import rules in docs/architecture.md. Usage: node scripts/check-imports.js [ROOT]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const LAYERS = ['cli', 'adapters', 'src', 'db'];
const SDK_HOMES = [
  [/^@slack\//, 'adapters/slack/'],
  [/^(discord\.js|@discordjs\/|discord-api-types)/, 'adapters/discord/'],
];
const IMPORT = /(?:^(?:import|export)\s[^;'"]*?\bfrom\s*|^import\s*|\bimport\()['"]([^'"]+)['"]/gm;

const root = process.argv[2] ?? '.';
const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);
const featureOf = (file) => file.match(/^src\/features\/([^/]+)\//)?.[1];
const adapterOf = (file) => file.match(/^adapters\/([^/]+)\//)?.[1];

function faultOf(from, to) {
  if (layerOf(to) < layerOf(from)) return `imports run one way: ${LAYERS.join(' -> ')}`;
  if (layerOf(from) === 1 && adapterOf(to) && adapterOf(to) !== adapterOf(from)) return 'adapters stay apart';
  if (from.startsWith('src/values/') && !to.startsWith('src/values/')) return 'values are pure functions';
  if (from.startsWith('src/engine/') && to.startsWith('src/records/')) return 'the record kit builds on the engine';
  if (to.startsWith('src/features/') && !from.startsWith('src/features/') && !from.startsWith('cli/')) {
    return 'only the executable and other features import a feature';
  }
  if (featureOf(to) && featureOf(to) !== featureOf(from) && to !== `src/features/${featureOf(to)}/index.ts`) {
    return 'a feature is reached only through its index.ts';
  }
  return undefined;
}

function findCycle(graph, path) {
  for (const next of graph.get(path.at(-1)) ?? []) {
    const cycle = next === path[0] ? [...path, next] : !path.includes(next) && findCycle(graph, [...path, next]);
    if (cycle) return cycle;
  }
  return undefined;
}

const files = LAYERS.filter((layer) => existsSync(join(root, layer)))
  .flatMap((layer) => readdirSync(join(root, layer), { recursive: true }).map((file) => `${layer}/${file}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));

const faults = [];
const featureGraph = new Map();
for (const file of files) {
  for (const [, specifier] of readFileSync(join(root, file), 'utf8').matchAll(IMPORT)) {
    const home = SDK_HOMES.find(([pattern]) => pattern.test(specifier))?.[1];
    if (home && !file.startsWith(home)) faults.push(`${file} imports ${specifier}: only ${home} may`);
    if (!specifier.startsWith('.')) continue;

    const target = posix.join(posix.dirname(file), specifier);
    const fault = faultOf(file, target);
    if (fault) faults.push(`${file} imports ${target}: ${fault}`);
    const [from, to] = [featureOf(file), featureOf(target)];
    if (from && to && from !== to) featureGraph.set(from, new Set(featureGraph.get(from)).add(to));
  }
}

const cycle = [...featureGraph.keys()].map((feature) => findCycle(featureGraph, [feature])).find(Boolean);
if (cycle) faults.push(`features form a cycle: ${cycle.join(' -> ')}`);

console.log(faults.join('\n') || `Import rules hold in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
