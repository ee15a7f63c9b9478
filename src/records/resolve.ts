import { sql } from 'kysely';
import { usableButtons } from '../engine/declare/menu.ts';
import { echo } from '../engine/fields/faults.ts';
import { spellMentions } from '../engine/in/request.ts';
import { noteAbout } from '../engine/journal/about.ts';
import { splitOutsideQuotes, unquote } from '../engine/language/quotes.ts';
import { FIRST_ROWS, lastListed, listedRows } from '../engine/reply/listings.ts';
import { code, line } from '../engine/reply/spans.ts';
import { stateOf } from '../engine/run/command-run.ts';
import { Refusal } from '../engine/run/refusal.ts';
import type { Scope } from '../engine/run/scope.ts';
import { ParseError } from '../values/parse-error.ts';
import { counted } from '../values/words.ts';
import { idByName, type Preference } from './by-name.ts';
import { allOf, columnSql, fieldSql, type Kind, type Sql } from './kind.ts';
import { completeListing } from './long-listing.ts';
import { candidatesFor } from './search.ts';
import { fromVisible, hasId } from './store.ts';

/** A number with leading zeros is something else, such as an employee's. */
const ROWS = /^(?!0\d)(\d+)(?:\s*(?:\p{Pd}|\.\.)\s*(?!0\d)(\d+))?$/u;
/** Row numbers, references and mentions may be set apart by spaces alone. */
const WORD_TARGETS = /^(?:(?:\d+(?:-\d+)?|[a-z]{1,2}\d+|<@\w+>)\s+)+(?:\d+(?:-\d+)?|[a-z]{1,2}\d+|<@\w+>)$/i;

export const idInReference = (kind: Kind, typed: string): number | undefined =>
  Number(typed.match(new RegExp(`^${kind.prefix}([1-9]\\d{0,8})$`, 'i'))?.[1]) || undefined;

async function idsWhere(kind: Kind, condition: Sql, scope: Scope): Promise<number[]> {
  const query = sql<{ id: number }>`select ${columnSql(kind, 'id')} ${fromVisible(kind, condition, scope)} order by 1`;
  return (await query.execute(scope.db)).rows.map((row) => row.id);
}

const nothingListed = (kind: Kind): Refusal =>
  new Refusal('not_found', `You have not listed any ${kind.plural} yet, so no row has a number.`, {
    buttons: [{ label: `List ${kind.plural}`, command: `${kind.noun} list` }],
  });

export async function listedIds(kind: Kind, scope: Scope): Promise<number[]> {
  await completeListing(kind, scope);
  const ids = await lastListed(scope, kind.noun);
  if (!ids) throw nothingListed(kind);
  return ids;
}

async function idsInRows(kind: Kind, first: number, last: number, scope: Scope): Promise<number[]> {
  if (first < 1 || last < first) throw new ParseError('rows count upwards from 1');
  if (last > FIRST_ROWS) await completeListing(kind, scope);
  const listed = await listedRows(scope, kind.noun, first, last);
  if (!listed) throw nothingListed(kind);
  const { ids, total } = listed;
  if (last > total) {
    throw new Refusal(
      'not_found',
      `There is no row ${last}: your last list of ${kind.plural} had ${counted(total, 'row')}.`,
    );
  }
  const present = new Set(await idsWhere(kind, hasId(kind, ids), scope));
  const gone = ids.findIndex((id) => !present.has(id));
  if (gone >= 0) throw new Refusal('not_found', `The ${kind.noun} in row ${first + gone} is no longer there.`);
  return ids;
}

async function stillListed(kind: Kind, scope: Scope): Promise<number[]> {
  const ids = await listedIds(kind, scope);
  const present = new Set(await idsWhere(kind, hasId(kind, ids), scope));
  return ids.filter((id) => present.has(id));
}

const hasTitle = (kind: Kind, typed: string, scope: Scope): Sql<boolean> =>
  typeof kind.title === 'string'
    ? allOf([...candidatesFor(kind, [typed]), sql`fold(${fieldSql(kind, kind.title, scope)}) = fold(${typed})`])
    : sql`false`;

/** A group may be called Everyone, but a person who is needs quotes. */
async function refuseIfAll(kind: Kind, typed: string, scope: Scope): Promise<void> {
  const all = new RegExp(`^@?(all|every(one|body|thing))( (of them|staff|employees|${kind.plural}))?$`, 'i');
  if (!all.test(typed)) return;
  if (!kind.isOfPeople && (await idsWhere(kind, hasTitle(kind, typed, scope), scope)).length > 0) return;
  const listing = `${kind.noun} list`;
  throw new Refusal(
    'invalid',
    line`${echo(typed)} is not a name. For many ${kind.plural} at once, list them with ${code(listing)}, then give this command again with ${code('listed')} in its place.`,
    { buttons: usableButtons([{ label: `List ${kind.plural}`, command: listing }], scope) },
  );
}

/** True of the record that a reference, an email or the like stands for. Undefined for a name. */
export function namedExactly(kind: Kind, typed: string, scope: Scope): Sql<boolean> | undefined {
  const id = idInReference(kind, typed);
  return id ? hasId(kind, [id]) : kind.alsoNamedBy?.(typed, scope);
}

async function resolvePiece(kind: Kind, typed: string, scope: Scope, preferred?: Preference): Promise<number[]> {
  const [, first, last = first] = typed.match(ROWS) ?? [];
  if (first) return idsInRows(kind, Number(first), Number(last), scope);
  if (typed.toLowerCase() === 'listed') return stillListed(kind, scope);

  await refuseIfAll(kind, typed, scope);
  const condition = namedExactly(kind, typed, scope);
  if (!condition) return [await idByName(kind, unquote(typed).replace(/^@/, ''), scope, preferred)];
  const ids = await idsWhere(kind, condition, scope);
  if (ids.length > 0) return ids;
  throw new Refusal('not_found', `No ${kind.noun} matches ${echo(spellMentions(typed, scope.request.mentions))}.`);
}

async function piecesOf(kind: Kind, typed: string, scope: Scope): Promise<string[]> {
  const pieces = splitOutsideQuotes(typed, /,/).flatMap((piece) =>
    WORD_TARGETS.test(piece) ? piece.split(/\s+/) : piece.startsWith('@') ? piece.split(/\s+(?=@)/) : [piece],
  );
  if (pieces.length < 2 || typeof kind.title !== 'string' || /^[\d\s,.-]+$/.test(typed)) return pieces;
  // "Smith, Jo" may be one name.
  const isOneName = await idsWhere(kind, hasTitle(kind, typed, scope), scope);
  return isOneName.length > 0 ? [typed] : pieces;
}

/** The visible records that a target stands for. When a change is confirmed, those that its preview showed. */
export async function resolveIds(kind: Kind, typed: string, scope: Scope, preferred?: Preference): Promise<number[]> {
  return pinned(kind, typed, scope, async () => {
    const found: number[][] = [];
    for (const piece of await piecesOf(kind, typed.trim(), scope))
      found.push(await resolvePiece(kind, piece, scope, preferred));
    return [...new Set(found.flat())];
  });
}

export async function pinned(kind: Kind, key: string, scope: Scope, find: () => Promise<number[]>): Promise<number[]> {
  const { pins } = stateOf(scope);
  const pin = `${kind.noun} ${key}`;
  pins[pin] ??= await find();
  noteAbout(scope, kind.table, pins[pin]);
  return pins[pin];
}

/** Every visible record that meets a condition, pinned like a target. */
export const resolveAll = (kind: Kind, condition: Sql, scope: Scope): Promise<number[]> =>
  pinned(kind, '*', scope, () => idsWhere(kind, condition, scope));
