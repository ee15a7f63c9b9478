import { type RawBuilder, sql } from 'kysely';
import { withNext } from '../../../db/together.ts';
import { ParseError } from '../../values/parse-error.ts';
import { counted } from '../../values/words.ts';
import { optional } from '../fields/field.ts';
import { wholeNumber } from '../fields/number-types.ts';
import type { ValueType } from '../fields/value-type.ts';
import { secondsAfter } from '../host/clock.ts';
import { type Arguments, writeCommand } from '../language/arguments.ts';
import { stateOf } from '../run/command-run.ts';
import { Refusal } from '../run/refusal.ts';
import type { Scope } from '../run/scope.ts';
import { type Button, note, type Reply } from './reply.ts';

export const PAGE_SIZE = 20;
const STILL_READING_SECONDS = 600;
/** Of a list whose length is known, only so many rows are kept at first. */
export const FIRST_ROWS = 100;

const position = wholeNumber({ min: 1, max: 1_000_000, example: '2' });

export const pageField = optional(position);

export const rowNumber: ValueType<number> = {
  ...position,
  read(typed, scope) {
    if (/^0\d/.test(typed)) throw new ParseError('a row number has no leading zero');
    return position.read(typed, scope);
  },
};

export interface Page {
  /** The ids on this page, in order. */
  ids: number[];
  total: number;
  number: number;
  size: number;
  /** The row number of its first id. */
  firstRow: number;
  /** The command that lists again, less its page. */
  query: string;
}

type Slice = Pick<Page, 'ids' | 'total'>;

/** Row numbers come from users, and an array's subscript is an integer. */
const subscript = (row: number): number => Math.min(row, 2 ** 30);

const sliceOf = (first: number, last: number): RawBuilder<Slice> =>
  sql`ids[${subscript(first)}:${subscript(last)}] as ids, coalesce(total, cardinality(ids)) as total`;

interface Listing {
  /** Whose row numbers these are: a kind of record, or `history`. */
  kind: string;
  given: Arguments;
  page: number | undefined;
  size?: number;
  /** Selects the ids of every match, in order. */
  ids: RawBuilder<unknown>;
  /** Selects how many there are, where that is known without reading them. The caller fills in the rest when it is needed. */
  total?: RawBuilder<number>;
}

/**
 * Remembers what a person was shown, so that row numbers keep their meaning whatever changes
 * afterwards. Turning the page reads the remembered listing, unless the page number is typed long
 * after it or after a change of the person's own.
 */
export async function list(scope: Scope, { kind, given, page, size = PAGE_SIZE, ids, total }: Listing): Promise<Page> {
  const { db, actor, changeId, request, now } = scope;
  const state = stateOf(scope);
  const query = writeCommand(
    state.command,
    given.target,
    given.pairs.filter(({ key }) => key !== 'page'),
  );
  const number = page ?? 1;
  const firstRow = (number - 1) * size + 1;
  const slice = sliceOf(firstRow, firstRow + size - 1);

  const remembered = sql<Slice>`
    update listings set shown_in = ${changeId} where person_id = ${actor.id} and kind = ${kind} and query = ${query}
      and (${request.isPress === true} or (
        exists (select from activity where id = listed_in and at > ${secondsAfter(now, -STILL_READING_SECONDS)})
        and not exists (select from activity where actor_id = ${actor.id} and id > listed_in and changed)))
    returning ${slice}`;
  const longTotal =
    total && sql`(select total from (${total}) as counted (total) where total > ${sql.lit(FIRST_ROWS)})`;
  const kept = longTotal
    ? sql`case when ${longTotal} is null then array(${ids}) else array(${ids} limit ${sql.lit(FIRST_ROWS)}) end, ${longTotal}`
    : sql`array(${ids}), null`;
  const fresh = sql<Slice>`
    insert into listings (person_id, kind, query, listed_in, shown_in, ids, total)
    values (${actor.id}, ${kind}, ${query}, ${changeId}, ${changeId}, ${kept})
    on conflict (office_id, person_id, kind) do update set query = excluded.query, listed_in = excluded.listed_in,
      shown_in = excluded.shown_in, ids = excluded.ids, total = excluded.total
    returning ${slice}`;
  const found = ((page && (await remembered.execute(db)).rows[0]) || (await fresh.execute(db)).rows[0]) as Slice;

  const result = { ...found, number, size, firstRow, query };
  refuseIfPastEnd(result);
  return result;
}

type Position = Omit<Page, 'ids' | 'firstRow'>;

const pageCount = ({ total, size }: Position): number => Math.max(1, Math.ceil(total / size));

export function refuseIfPastEnd(position: Position): void {
  if (position.number <= pageCount(position)) return;
  throw new Refusal(
    'not_found',
    `There is no page ${position.number}: the list has ${counted(pageCount(position), 'page')}.`,
  );
}

/** Adds the page's position and its Previous and Next buttons to a reply. */
export function paged(reply: Reply, position: Position): Reply {
  const { number, total, query } = position;
  const pages = pageCount(position);
  const data = { ...reply.data, total, page: number, pages };
  if (pages === 1) return { ...reply, data };
  const turn = (label: string, to: number): Button[] =>
    to >= 1 && to <= pages ? [{ label, command: `${query} page:${to}` }] : [];
  return {
    ...reply,
    data,
    blocks: [...reply.blocks, note`Page ${number} of ${pages.toLocaleString('en')}`],
    buttons: [...turn('Previous', number - 1), ...turn('Next', number + 1), ...(reply.buttons ?? [])],
  };
}

/** The ids of this person's last listing of a kind; undefined if they have made none. */
export async function lastListed({ db, actor }: Scope, kind: string): Promise<number[] | undefined> {
  const listing = await db
    .selectFrom('listings')
    .select('ids')
    .where('person_id', '=', actor.id)
    .where('kind', '=', kind)
    .executeTakeFirst();
  return listing?.ids ?? undefined;
}

/** Some rows of that listing, counted from 1, without loading the rest. */
export async function listedRows(
  { db, actor }: Scope,
  kind: string,
  first: number,
  last: number,
): Promise<Slice | undefined> {
  const { rows } = await sql<Slice>`
    select ${sliceOf(first, last)} from listings
    where person_id = ${actor.id} and kind = ${kind} and ids is not null`.execute(db);
  return rows[0];
}

export async function select({ db, actor, changeId }: Scope, kind: string, id: number): Promise<void> {
  // The actor may just have merged their own record away.
  await withNext(
    db,
    sql`
    insert into listings (person_id, kind, selected_id, selected_in)
    select id, ${kind}, ${id}, ${changeId} from people where id = ${actor.id}
    on conflict (office_id, person_id, kind)
    do update set selected_id = excluded.selected_id, selected_in = excluded.selected_in`,
  );
}

/** The record of this kind that the person was last shown. */
export async function selected({ db, actor }: Scope, kind: string): Promise<number | undefined> {
  const listing = await db
    .selectFrom('listings')
    .select('selected_id')
    .where('person_id', '=', actor.id)
    .where('kind', '=', kind)
    .executeTakeFirst();
  return listing?.selected_id ?? undefined;
}
