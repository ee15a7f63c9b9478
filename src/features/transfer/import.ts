import type { Button } from '../../engine/index.ts';
import { code, command, echo, LIMITS, line, Refusal, roles, type Scope } from '../../engine/index.ts';
import type { Choice } from '../../files/choices.ts';
import { choiceOf, Doubt } from '../../files/choices.ts';
import { readFile } from '../../files/off-thread.ts';
import type { Contents } from '../../files/read.ts';
import { importing, type Kind } from '../../records/index.ts';
import { distinctBy } from '../../values/words.ts';
import { conventionsOf } from './conventions.ts';
import { askAboutEncoding } from './encoding.ts';
import { keepForecast, mayForecast, refuseUnlessAsForecast } from './forecast.ts';
import { Importer } from './importer.ts';
import { kindsNamed, refusingAs } from './kinds.ts';
import type { Options } from './options.ts';
import { buttonFor, importFields } from './options.ts';
import { dataImport } from './permissions.ts';
import { isOfKind, ownHeadersOf, planImport, Unfit } from './plan.ts';
import type { Report } from './report.ts';
import { report } from './report.ts';

/** Import reaches only what the person could add by typing. */
function refuseUnlessAddable(kind: Kind, scope: Scope): void {
  const add = scope.registry.command(`${kind.noun} add`);
  roles.passGate(scope, kind.access.add ?? kind.access.manage);
  if (kind.transfer?.add || importing.isPlainAdd(add)) return;
  const remedy = line`See ${code(`help ${kind.noun}`)}.`;
  throw new Refusal('invalid', line`I cannot import ${kind.plural}: only their own commands add them. ${remedy}`);
}

const MOST_CHOICES = 8;

async function importKind(
  kind: Kind,
  fileName: string,
  contents: Contents,
  options: Options,
  scope: Scope,
): Promise<Report> {
  askAboutEncoding(contents);
  const plan = await planImport(kind, contents.tables, options, scope);
  const conventions = await conventionsOf(plan, options, scope);
  const overwrites = options.existing === 'update';
  const forecasts = mayForecast(plan, options, scope);
  const result = await new Importer(plan, conventions, { overwrites, forecasts }, scope).run();
  refuseUnlessAsForecast(
    result.entries,
    buttonFor(choiceOf('Preview in full', 'check', 'all'), kind.plural, options),
    scope,
  );
  const findings = await report({ ...result, fileName, contents, plan, conventions, overwrites }, scope);
  return { ...findings, blocks: [...findings.blocks, ...keepForecast(result.entries, scope)] };
}

/** Each kind takes the part of the file that says it is its own. */
async function importSeveral(
  kinds: Kind[],
  fileName: string,
  contents: Contents,
  options: Options,
  scope: Scope,
): Promise<Report> {
  const reports: Report[] = [];
  // One kind's rows may name another's, so all are saved.
  const inFull = { ...options, check: 'all' as const };
  for (const kind of kinds) {
    const tables = contents.tables.filter((table) => isOfKind(table, kind) && table.rows.length > 0);
    if (tables.length > 0) reports.push(await importKind(kind, fileName, { ...contents, tables }, inFull, scope));
  }
  if (reports.length === 0) return importKind(kinds[0] as Kind, fileName, contents, options, scope);
  const sumOf = (key: string): number => reports.reduce((sum, { data }) => sum + Number(data?.[key]), 0);
  return {
    blocks: reports.flatMap(({ blocks }) => blocks),
    choices: distinctBy(
      reports.flatMap(({ choices }) => choices),
      ({ options }) => `${options}`,
    ),
    files: reports.flatMap(({ files = [] }) => files),
    data: {
      ...Object.fromEntries(['added', 'updated', 'skipped', 'ignored'].map((key) => [key, sumOf(key)])),
      rejected: reports.flatMap(({ data }) => data?.rejected),
    },
  };
}

export const importCommand = command({
  name: 'import',
  summary: 'Add records from an attached spreadsheet, bank statement, calendar or contact list, after a preview',
  examples: ['import people', 'import people map:"Boss=manager" date-order:mdy existing:update'],
  permission: dataImport,
  attachment: 'required',
  target: { label: 'KIND', read: kindsNamed },
  fields: importFields,
  async run({ target: kinds, fields }, scope) {
    for (const kind of kinds) refuseUnlessAddable(kind, scope);
    const [file, another] = scope.request.attachments ?? [];
    if (!file || another) throw new Refusal('invalid', 'Import takes one file at a time.');
    const reading = readFile(file.content, { own: kinds.flatMap(ownHeadersOf), encoding: fields.encoding });
    const contents = await refusingAs(`I cannot read ${echo(file.name)}`, reading);

    const target = kinds.map(({ plural }) => plural).join(', ');
    const buttonsFor = (choices: Choice[]): Button[] => choices.map((choice) => buttonFor(choice, target, fields));
    const [kind, second] = kinds as [Kind, Kind?];
    const work = second
      ? importSeveral(kinds, file.name, contents, fields, scope)
      : importKind(kind, file.name, contents, fields, scope);
    const { choices, ...reply } = await refusingAs(`I cannot read ${echo(file.name)}`, work).catch((error: unknown) => {
      if (!(error instanceof Doubt)) throw error;
      const extras = { buttons: buttonsFor(error.choices), keepsFile: true };
      throw new Refusal(error instanceof Unfit ? 'invalid' : 'ambiguous', error.message, extras);
    });
    // The first rows show what is added. What an update overwrites is read from the journal.
    const [added = 0, updated = 0] = [reply.data?.added, reply.data?.updated].map(Number);
    const hideEffects = updated === 0 || added + updated > LIMITS.bulkRecords;
    scope.run.askFirst(
      { ...reply, buttons: buttonsFor(choices.slice(0, MOST_CHOICES)) },
      { evenIfUnchanged: true, hideEffects },
    );
    return reply;
  },
});
