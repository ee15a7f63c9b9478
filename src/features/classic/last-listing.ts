import { sql } from 'kysely';
import type { Command } from '../../engine/command.ts';
import { nounOf, type Registry } from '../../engine/registry.ts';
import type { Scope } from '../../engine/scope.ts';
import { type Alias, LAST_LISTED } from './alias.ts';

export interface Listing {
  kind: string;
  query: string | null;
}

/** The speaker's listings, newest first. `list all` makes three at once, and people lead it. */
export const listingsOf = ({ db, actor }: Scope): Promise<Listing[]> =>
  db
    .selectFrom('listings')
    .select(['kind', 'query'])
    .where('person_id', '=', actor.id)
    .where('ids', 'is not', null)
    .orderBy('listed_in', 'desc')
    .orderBy(sql`kind = 'person'`, 'desc')
    .execute();

/** The commands that an alias can stand for: one, unless it goes by the kind last listed. */
export const commandsFor = ({ to, having }: Alias, registry: Registry): Command[] =>
  registry.commands.filter(
    (command) => command.name === to.replace(LAST_LISTED, nounOf(command)) && (!having || having in command.fields),
  );

/** The name of the command that an alias stands for now. Kinds that lack it are passed over, down to people. */
export async function commandNow(alias: Alias, scope: Scope): Promise<string> {
  if (!alias.to.startsWith(LAST_LISTED)) return alias.to;
  const nouns = commandsFor(alias, scope.registry).map(nounOf);
  const latest = (await listingsOf(scope)).find(({ kind }) => nouns.includes(kind));
  return alias.to.replace(LAST_LISTED, latest?.kind ?? 'person');
}
