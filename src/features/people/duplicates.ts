import { sql } from 'kysely';
import type { Explainer } from '../../engine/feature.ts';
import { Refusal } from '../../engine/refusal.ts';
import { type Block, note, say } from '../../engine/reply/reply.ts';
import { joined } from '../../engine/reply/spans.ts';
import type { Scope } from '../../engine/scope.ts';
import { seesOn } from '../../records/access.ts';
import { anyOf, columnSql, fieldOf, type Kind, type Sql } from '../../records/kind.ts';
import { present, presentOne, summaryOf } from '../../records/present.ts';
import { candidatesFor } from '../../records/search.ts';
import { fromVisible, loadRecords } from '../../records/store.ts';

import type { Contact } from './contact-fields.ts';

const NAMESAKES_SHOWN = 3;

/** A shared name, or a shared phone such as a switchboard, is no duplicate, but it is worth a word. */
export async function pointOutLikenesses<R extends Contact>(
  kind: Kind<R>,
  saved: R,
  draft: Partial<R>,
  scope: Scope,
): Promise<Block[]> {
  const holding = (value: string, condition: Sql): Sql =>
    sql.join([...candidatesFor(kind, [value]), condition], sql` and `);
  const likenesses = {
    name: draft.name ? [holding(saved.name, sql`fold(${columnSql(kind, 'name')}) = fold(${saved.name})`)] : [],
    phone: (draft.phones ? saved.phone_keys : []).map((key) =>
      holding(key, sql`${key} = any(${columnSql(kind, 'phone_keys')})`),
    ),
  };
  const blocks: Block[] = [];
  for (const [what, conditions] of Object.entries(likenesses)) {
    if (conditions.length === 0) continue;
    const { rows } = await sql<R>`
      select * ${fromVisible(kind, sql`id <> ${saved.id} and ${anyOf(conditions)}`, scope)}
      order by id limit ${NAMESAKES_SHOWN}`.execute(scope.db);
    const others = (await present(kind, rows, scope)).map(({ title, reference }) => `${title} (${reference})`);
    if (others.length > 0) blocks.push(note`The same ${what} as ${joined(others)}.`);
  }
  return blocks;
}

const SHARED: Record<string, string> = {
  email: 'that email',
  id: 'that employee number',
  phone: 'that name and phone',
  birthday: 'that name and birthday',
};

/** Explains the `<table>_duplicate` constraint, showing the other record as far as it may be seen. */
export const explainDuplicate =
  (kind: Kind): Explainer =>
  async (error, scope) => {
    const { id, shared }: { id: number; shared: string } = JSON.parse(error.detail ?? '{}');
    const [other] = await loadRecords(kind, [id], scope);
    const obstacle = { table: kind.table, id };
    if (!other || !seesOn(kind, fieldOf(kind, shared), other, scope.actor)) {
      return new Refusal('conflict', `That would make two ${kind.plural} duplicates of each other.`, { obstacle });
    }
    const details = [
      say`${summaryOf(kind, await presentOne(kind, other, scope))}${other.archived ? ' · archived' : ''}`,
    ];
    return new Refusal('conflict', `Another ${kind.noun} already has ${SHARED[shared]}.`, { details, obstacle });
  };
