import { matchCommand, unknownCommand } from '../../engine/language/match.ts';
import { offeredCommands } from '../../engine/perform.ts';
import { Refusal } from '../../engine/refusal.ts';
import { code, line } from '../../engine/reply/spans.ts';
import type { Scope } from '../../engine/scope.ts';
import { nearest, wordsOf } from '../../values/words.ts';
import type { Alias } from './alias.ts';
import { commandsFor } from './last-listing.ts';
import { ALIASES } from './table/index.ts';

/** Shorter aliases are everyday words or a slip away from one, and would be guessed for anything. */
const SHORTEST_GUESSED = 8;

export const answersTo = ({ words, isCased }: Alias, word: string): boolean =>
  words.some((each) => each.toLowerCase() === word.toLowerCase() && (!isCased || each.at(-1) === word.at(-1)));

/** The aliases whose ordinary command this person may run. */
export function offeredAliases(scope: Scope): Alias[] {
  const offered = offeredCommands(scope);
  return ALIASES.filter((alias) => commandsFor(alias, scope.registry).some((command) => offered.includes(command)));
}

function refuseIfMistyped(text: string, word: string, scope: Scope): void {
  if (word.length < SHORTEST_GUESSED || matchCommand(text, scope.registry)) return;
  if (nearest(word, scope.registry.nounSpellings(), 3)) return;
  const guess = nearest(
    word,
    offeredAliases(scope).flatMap(({ words }) => words),
  );
  if (guess) throw new Refusal('unknown_command', line`There is no command “${word}”. Did you mean ${code(guess)}?`);
}

/** The row for a line, and what is left of the line. Undefined if it is not classic. */
export function matchAlias(text: string, word: string, scope: Scope): { alias: Alias; rest: string } | undefined {
  const { registry } = scope;
  const rows = ALIASES.filter((alias) => answersTo(alias, word));
  if (rows.length === 0) refuseIfMistyped(text, word, scope);
  const after = text.trim().slice(word.length).trim();
  const alias = rows.find(({ when }) => when?.test(after) ?? true);
  if (!alias) return undefined;

  // `delete leave 1` is `leave delete 1` back to front, and must not reach a person.
  const rest = after.replace(alias.when ?? '', '').trim();
  const swapped = registry.command(`${registry.nounFor(wordsOf(after)[0] ?? '')} ${word.toLowerCase()}`);
  if (swapped && rest === after) throw unknownCommand(text, registry, offeredCommands(scope));
  return { alias, rest };
}
