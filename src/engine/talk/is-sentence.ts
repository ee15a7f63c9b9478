import { matchCommand } from '../language/match.ts';
import { isKeyIn } from '../language/stray-keys.ts';
import { stateOf } from '../run/command-run.ts';
import type { Refusal } from '../run/refusal.ts';
import type { Scope } from '../run/scope.ts';

const KEYS = /(?:^|\s)(\p{L}[\p{L}-]*)(?::\S|\/\S\S)/gu;

/** Words with keys were meant as a command. */
export const hasKeys = (typed: string, scope: Scope): boolean =>
  [...typed.matchAll(KEYS)].some(([, key = '']) => isKeyIn(scope, key));

/** Whether words that a command has refused may yet be a sentence. */
export function mayBeSentence({ code, extras }: Refusal, typed: string, scope: Scope): boolean {
  const { registry, request } = scope;
  const { command, hasInput, reword } = stateOf(scope);
  // A refusal that keeps its file is about the file, not about the words.
  if (request.isPress || request.isForm || extras.keepsFile) return false;
  if (!command) return code === 'unknown_command';
  const match = matchCommand(typed, registry);
  if (!/\s.*\p{L}/su.test(typed.trim()) || match?.rest.trim() === '' || hasKeys(typed, scope)) return false;
  // An alias or a one-word command is also an everyday word, with which any sentence may begin.
  const isAlias = reword !== undefined || !match;
  if (code === 'denied') return isAlias && !hasInput;
  return ['invalid', 'not_found'].includes(code) && (!hasInput || isAlias || !command.includes(' '));
}
