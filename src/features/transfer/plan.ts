import { echo, Refusal, type Scope } from '../../engine/index.ts';
import { type Choice, choiceOf, type Decision, Doubt, mappingOf } from '../../files/choices.ts';
import type { Source } from '../../files/columns/contacts.ts';
import { type Column, headerOf, preferring } from '../../files/columns/profile.ts';
import { sourcesOf } from '../../files/columns/sources.ts';
import { keyOf } from '../../files/columns/spellings.ts';
import { READ_AS_CLAIMS, readStatement } from '../../files/statements/statement.ts';
import { type Table, textOf } from '../../files/table.ts';
import { fieldOf, idInReference, isWritable, type Kind, kindsIn, mightSet } from '../../records/index.ts';
import { inWords } from '../../values/words.ts';
import { type TermsOf, termsOfAmounts } from './amounts.ts';
import { Directory, StoredRecords } from './directory.ts';
import { isContact, kindNamed } from './kinds.ts';
import { findLeavers } from './leavers.ts';
import { chosenIn } from './mappings.ts';
import { Matching, ownerFieldOf, wantedBy } from './matching.ts';
import { applyMeanings } from './meanings.ts';
import type { Options } from './options.ts';
import { keepColumns, offersToKeep } from './own-fields.ts';
import { reshaped } from './reshaping.ts';
import { findRoles } from './roles/index.ts';
import { keepKnownLocations, setAsideNobodies } from './staff-list.ts';

/** How a file's columns become a kind's fields. */
export interface Plan {
  kind: Kind;
  table: Table;
  columns: Column[];
  sources: Source[];
  leftOut: { header: string; column: number; cause: string }[];
  decisions: Decision[];
  /** Likely uses for columns that are left out. */
  offers: Choice[];
  /** The fields that `keep:` adds. They are filled in for stored records too. */
  newFields: string[];
  /** The office's people, as they were before the import. */
  people: Directory;
  /** By field of money. */
  terms: Map<string, TermsOf>;
  /** The column of short references, in a file that Deskhand exported. Such a file is read to the letter. */
  references?: number;
  /** Whether identical rows are separate records, as two coffees on a statement are. */
  keepsTwins: boolean;
  otherTables: Table[];
}

/** The file lacks a column that every record needs. Its choices are the likely ones. */
export class Unfit extends Doubt {}

const UNKNOWN_COLUMN = 'no such field';
const HEADERS_SHOWN = 12;

export const ownHeadersOf = (kind: Kind): string[] =>
  ['ref', ...wantedBy(kind).flatMap(({ name, headers = [] }) => [name, ...headers])].map(keyOf);

/** Whether the file itself says that a table is of this kind. */
export const isOfKind = ({ noun, name }: Table, kind: Kind): boolean =>
  noun ? noun === kind.noun : keyOf(name) === keyOf(kind.plural);

/** The group that the file says is of this kind, or else the one whose columns fit best. */
function tableFor(kind: Kind, tables: readonly Table[], sheet: string | undefined): Table {
  const names = inWords(tables.map(({ name, noun }) => echo(name || `${noun} records`)).slice(0, HEADERS_SHOWN));
  const nouns = [kind.noun, isContact(kind) && 'person', kind.transfer?.fromCalendar && 'event'];
  const fitting = tables.filter(({ name, noun }) =>
    sheet ? keyOf(name) === keyOf(sheet) : !noun || nouns.includes(noun),
  );
  const fit = (table: Table): number =>
    table.rows.length === 0 ? 0 : (isOfKind(table, kind) ? 1_000 : 1) + sourcesOf(table.headers, wantedBy(kind)).length;
  const [best] = fitting
    .map((table) => ({ table, fit: fit(table) }))
    .sort((one, other) => other.fit - one.fit || other.table.rows.length - one.table.rows.length);
  if (best) return best.table;
  const wanted = sheet ? `sheet ${echo(sheet)}` : kind.plural;
  const nounsHeld = [...new Set(tables.flatMap(({ noun }) => noun ?? []))].slice(0, 4);
  throw new Refusal('invalid', `The file holds no ${wanted}${tables.length > 0 ? `, only ${names}` : ''}.`, {
    keepsFile: true,
    buttons: sheet ? [] : nounsHeld.map((noun) => ({ label: `Import its ${noun} records`, command: `import ${noun}` })),
  });
}

function obstacleTo(kind: Kind, name: string, { actor }: Scope): string | undefined {
  const field = fieldOf(kind, name);
  if (!isWritable(field) && !kind.transfer?.statuses?.includes(name)) return 'set only by Deskhand’s own commands';
  // What one may set on one's own staff record is no right to set it on others'.
  const ownerMaySet = kind.access.ownerMayChange ? field.ownerMaySet : false;
  return mightSet(kind, { ...field, ownerMaySet }, actor) ? undefined : 'you may not set these';
}

function refuseIfUnfit({ kind, table, sources }: Plan, free: Column[]): void {
  const has = (name: string): boolean => sources.some(({ field }) => field === name);
  const isNeeded = (name: string): boolean => {
    const field = fieldOf(kind, name);
    if (kind.noun === 'leave' && name === 'from') return !has('from') && !has('date');
    return !!field.isRequired && isWritable(field) && !field.fallback && !has(name);
  };
  const missing = Object.keys(kind.fields).filter(isNeeded);
  if (table.headers.length === 0 || (missing.length === 0 && sources.length > 0)) return;
  const [field = Object.keys(kind.fields)[0] ?? ''] = missing;
  const sort = fieldOf(kind, field).type.kind;
  const likely = free.filter((column) =>
    /day|when/.test(sort) ? column.holdsDays : /money|number/.test(sort) ? column.holdsNumbers : column.holdsText,
  );
  const [hint] = preferring(likely, ({ distinct, values }) => distinct.length === values.length);
  const headers = table.headers.slice(0, HEADERS_SHOWN).map((_, column) => echo(headerOf(table, column)));
  throw new Unfit(
    `I found no column for the ${inWords(missing) || 'fields'} of ${kind.plural}. The file’s headers are ${inWords(headers)}.${hint ? ` Is it ${hint.shown}? Press the right one, or say map:"${hint.label}=${field}".` : ''}`,
    [...new Set([hint ?? [], likely].flat())]
      .slice(0, 5)
      .map((column) => choiceOf(column.shown, 'map', mappingOf(column, field))),
  );
}

/** Reads a list of payments as a statement, if it is one. Returns whether it is. */
async function takeStatement(matching: Matching, { as, spending }: Options): Promise<boolean> {
  const { table, chosen, people, scope } = matching;
  const isColleague = (text: string): boolean =>
    !/^\d+$/.test(text) && people.find(text).some((id) => id !== scope.actor.id);
  const statement = await readStatement(table, { currency: scope.office.currency, chosen, as, spending, isColleague });
  if (!statement) return false;
  const sources = [...statement.sources];
  if (statement.isPersonal) sources.push({ field: 'personal', columns: [], take: () => ['yes'] });
  for (const field of Object.keys(matching.kind.fields)) {
    const source = sources.find((one) => one.field === field);
    if (source || !(matching.isMapped(field) || field === 'for') || statement.isPersonal) matching.fix(field, source);
  }
  for (const { index } of statement.consulted) matching.consulted.add(index);
  matching.decisions.push(...statement.decisions);
  return true;
}

/** The people whom rows may name. A long list of contacts does not need them. */
async function peopleFor(kind: Kind, table: Table, scope: Scope): Promise<Directory> {
  const people = kindsIn(scope.registry).find(({ noun }) => noun === 'person');
  const isNeeded = ownerFieldOf(kind) || (kind.fields.manager && table.rows.length < 5_000);
  return people && isNeeded ? new StoredRecords(scope).directoryOf(people) : new Directory();
}

async function readByValues(matching: Matching, options: Options): Promise<{ isStatement: boolean }> {
  const { kind, table } = matching;
  const isStatement = kind.noun === 'expense' && (await takeStatement(matching, options));
  if (!isStatement && table.noun !== 'event') await findRoles(matching, options);
  if (kind.noun === 'expense' && !isStatement && matching.lacks('for') && matching.lacks('personal'))
    matching.decisions.push(READ_AS_CLAIMS);
  await applyMeanings(matching, options.means);
  if (kind.noun === 'person') {
    setAsideNobodies(table, matching.sourceOf('name'));
    await findLeavers(matching, options);
    await keepKnownLocations(matching);
  }
  return { isStatement };
}

export async function planImport(named: Kind, tables: readonly Table[], options: Options, scope: Scope): Promise<Plan> {
  const found = tableFor(named, tables, options.sheet);
  const { kept, decisions: additions } = await keepColumns(named, found, options.keep ?? [], scope);
  const kind = kept.size > 0 ? kindNamed(named.noun, scope) : named;
  const refColumn = found.headers.findIndex((header) => keyOf(header) === 'ref');
  const isExport = refColumn >= 0 && found.rows.some(({ cells }) => idInReference(kind, textOf(cells[refColumn])));
  const people = isExport ? new Directory() : await peopleFor(kind, found, scope);
  const table = isExport ? found : reshaped(kind, found, people, options, scope);
  const matching = new Matching(
    kind,
    table,
    new Map([...chosenIn(kind, table, options.map ?? []), ...kept]),
    people,
    scope,
  );
  const { isStatement = false } = isExport ? {} : await readByValues(matching, options);
  const terms = isExport ? new Map() : termsOfAmounts(matching, options);

  const { columns, sources, chosen, consulted, decisions, offers } = matching;
  const leftOut = columns.flatMap(({ index: column, label: header }) => {
    const source = sources.find((one) => one.columns.includes(column));
    if (!source && (consulted.has(column) || (isExport && column === refColumn))) return [];
    const unused = isStatement ? 'not needed' : (matching.unfit.get(column) ?? UNKNOWN_COLUMN);
    const cause = source ? obstacleTo(kind, source.field, scope) : chosen.has(column) ? 'as you asked' : unused;
    return cause ? [{ header, column, cause }] : [];
  });
  const unknown = leftOut.filter(({ cause }) => cause === UNKNOWN_COLUMN).map(({ column }) => column);
  const plan = {
    kind,
    table,
    columns,
    sources: sources.filter(({ field }) => !obstacleTo(kind, field, scope)),
    leftOut,
    decisions: [...decisions, ...additions],
    offers: [...(table.choices ?? []), ...offers, ...offersToKeep(kind, table, unknown, scope)],
    newFields: [...kept.values()],
    people,
    terms,
    references: isExport ? refColumn : undefined,
    keepsTwins: isExport || isStatement,
    otherTables: tables.filter((other) => other !== found && other.rows.length > 0),
  };
  const updatesByNumber = options.existing === 'update' && plan.sources.some(({ field }) => field === 'id');
  const isIdle = isStatement && table.rows.every(({ aside }) => aside);
  if (!updatesByNumber && !isIdle) refuseIfUnfit(plan, matching.free);
  return plan;
}
