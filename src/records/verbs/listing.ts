import { sql } from 'kysely';
import type { Input } from '../../engine/declare/command.ts';
import { usableButtons } from '../../engine/declare/menu.ts';
import { type Fields, optional, repeated } from '../../engine/fields/field.ts';
import { choice } from '../../engine/fields/text-types.ts';
import { valueType } from '../../engine/fields/value-type.ts';
import { noteAbout } from '../../engine/journal/about.ts';
import { FIRST_ROWS, list, PAGE_SIZE, paged, pageField } from '../../engine/reply/listings.ts';
import { plainText } from '../../engine/reply/plain.ts';
import { type Block, heading, type Reply, table } from '../../engine/reply/reply.ts';
import type { Scope } from '../../engine/run/scope.ts';
import { abridge, counted, distinctBy } from '../../values/words.ts';
import { refuseIfHidden, seesOnEveryRow } from '../access.ts';
import { labelOf } from '../card.ts';
import { kindIn } from '../custom/fields.ts';
import { allOf, columnSql, fieldOf, type Kind, type Sql } from '../kind.ts';
import { completeListing } from '../long-listing.ts';
import { cellOf, present } from '../present.ts';
import { listedIds } from '../resolve.ts';
import { orderSql, readSortKeys, type SortKey } from '../sort.ts';
import { fromVisible, hasId, loadRecords } from '../store.ts';

/** A filter that matches no more than these was about them. */
const SINGLED_OUT = 3;

/** So few rows each get a button. */
const FEW = 5;
const LONGEST_LABEL = 30;

type Matcher = (kind: Kind, name: string, typed: string, scope: Scope) => Promise<Sql<boolean>>;

/** The keys of `list` and `find`. Each of the kind's fields is read into a condition on rows. */
export function listingFields(kind: Kind, matcher: Matcher): Fields {
  const filters = Object.entries(kind.fields).map(([name, field]) => {
    const read = (typed: string, scope: Scope): Promise<Sql<boolean>> => {
      refuseIfHidden(kind, name, scope.actor);
      return matcher(kind, name, typed.trim(), scope);
    };
    return [
      name,
      repeated({ ...field.type, read }, { short: field.short, offeredTo: (actor) => seesOnEveryRow(field, actor) }),
    ];
  });
  const example = `${kind.columns[0]} desc`;
  return {
    ...Object.fromEntries(filters),
    sort: repeated(
      valueType({
        kind: 'text',
        example,
        read: (typed, scope) => readSortKeys(kindIn(scope.office, kind), typed, scope),
      }),
    ),
    within: optional(choice(['listed', 'reversed'])),
    page: pageField,
  };
}

/** The conditions that were given for each field. A field given empty asks for rows where it is. */
export async function givenFilters(
  kind: Kind,
  { fields }: Input,
  matcher: Matcher,
  scope: Scope,
): Promise<Map<string, Sql[]>> {
  const filters = new Map<string, Sql[]>();
  for (const name of Object.keys(kind.fields)) {
    const conditions = fields[name] as Sql[] | undefined;
    if (!conditions) continue;
    refuseIfHidden(kind, name, scope.actor);
    filters.set(name, conditions.length > 0 ? conditions : [await matcher(kind, name, '', scope)]);
  }
  return filters;
}

interface Listing {
  conditions: Sql[];
  isSearch?: boolean;
  /** What to say when nothing matches. */
  whenEmpty(): Promise<Block[]>;
}

/** Lists a page of the matching records, and remembers them all for row numbers and `listed`. */
export async function showListing(
  declared: Kind,
  { fields, given }: Input,
  listing: Listing,
  scope: Scope,
): Promise<Reply> {
  const kind = kindIn(scope.office, declared);
  const sortKeys = ((fields.sort as SortKey[][] | undefined) ?? []).flat();
  const listed = fields.within ? await listedIds(kind, scope) : undefined;
  const base = listed
    ? [hasId(kind, listed)]
    : Object.entries(kind.usually ?? {}).flatMap(([name, condition]) => (fields[name] ? [] : [condition]));
  const matches = sql`select ${columnSql(kind, 'id')} ${fromVisible(kind, allOf([...base, ...listing.conditions]), scope)}`;
  const ids =
    fields.within === 'reversed' && sortKeys.length === 0
      ? sql`select id from unnest(${listed}::bigint[]) with ordinality as listed (id, place)
          where id in (${matches}) order by place desc`
      : sql`${matches} order by ${await orderSql(kind, sortKeys, scope, listing.isSearch)}`;
  const number = fields.page as number | undefined;
  const isNearStart = (number ?? 1) * PAGE_SIZE <= FIRST_ROWS;

  if (!isNearStart) await completeListing(kind, scope);
  const isPlain = listing.conditions.length === 0 && given.pairs.every(({ key }) => key === 'page');
  const total = isPlain && isNearStart ? kind.count?.(scope.actor) : undefined;
  const page = await list(scope, { kind: kind.noun, given, page: number, ids, total });
  if (listing.conditions.length > 0 && page.total <= SINGLED_OUT) noteAbout(scope, kind.table, page.ids);
  if (page.total === 0) return paged({ blocks: await listing.whenEmpty(), data: { records: [] } }, page);

  const records = await present(kind, await loadRecords(kind, page.ids, scope), scope);
  // A field that was asked about is worth a column; one that is empty on every row is not.
  const asked = [...sortKeys.map((key) => key.name), ...Object.keys(kind.fields).filter((name) => fields[name])];
  // Many values that even the card sums up, such as every day of a leave, would swamp a row.
  const fitting = asked.filter((name) => !(fieldOf(kind, name).repeats && fieldOf(kind, name).isOffCard));
  const textsOf = (name: string): string[] => records.map(({ shown }) => plainText(shown[name] ?? []));
  const columns = distinctBy(
    [...new Set([...kind.columns, ...fitting])].filter((name) => textsOf(name).some(Boolean)),
    // Such as when a reminder is due, and when it is next due.
    (name) => (['when', 'instant'].includes(fieldOf(kind, name).type.kind) ? textsOf(name).join() : name),
  );
  const rows = records.map((record) => [
    page.firstRow + page.ids.indexOf(record.id),
    ...columns.map((name) => cellOf(kind, record, name)),
    record.reference,
  ]);
  const blocks = [
    heading(counted(page.total, kind.noun, kind.plural)),
    table(['#', ...columns.map(labelOf), 'Ref'], rows),
  ];
  const titles = records.map(({ title }) => abridge(title, LONGEST_LABEL));
  const opening = records.map(({ reference }, index) => ({
    label: `Open ${new Set(titles).size === titles.length ? titles[index] : reference}`,
    command: `${kind.noun} show ${reference}`,
  }));
  const buttons = page.total <= FEW && scope.registry.command(`${kind.noun} show`) ? usableButtons(opening, scope) : [];
  return paged({ blocks, buttons, data: { records: records.map((record) => record.data) } }, page);
}
