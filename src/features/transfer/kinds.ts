import { isCommandOn } from '../../engine/office/switches.ts';
import { refuseIfOff } from '../../engine/perform.ts';
import { Refusal } from '../../engine/refusal.ts';
import type { Scope } from '../../engine/scope.ts';
import { Unreadable } from '../../files/table.ts';
import type { Kind } from '../../records/kind.ts';
import { kindsIn } from '../../records/subject.ts';
import { Misread } from '../../values/misread.ts';
import { inWords, tidy } from '../../values/words.ts';
import { withDialect } from './dialects/index.ts';

/** Whether it has a person's contact fields, as candidates and debtors do. */
export const isContact = ({ fields }: Kind): boolean => 'name' in fields && 'email' in fields;

/** The kind of record that a noun stands for, in any of its spellings. */
export function kindNamed(typed: string, scope: Scope): Kind {
  const { registry, actor } = scope;
  const words = tidy(typed).toLowerCase();
  const commandOf = (kind: Kind): string => registry.commandsOf(kind.noun)[0]?.name ?? '';
  const kinds = kindsIn(registry);
  const kind = kinds.find(({ noun, plural }) => noun === registry.nounFor(words) || plural === words);
  if (kind) {
    refuseIfOff(commandOf(kind), scope);
    return withDialect(kind, scope);
  }
  const offered = kinds.filter((other) => isCommandOn(commandOf(other), scope) && actor.passes(other.access.view));
  throw new Misread(
    `it must be ${inWords(
      offered.map(({ plural }) => plural),
      'or',
    )}`,
  );
}

/** Turns the cause of a file's failure into a refusal. */
export async function refusingAs<T>(opening: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof Unreadable ? new Refusal(error.code, `${opening}: ${error.message}.`) : error;
  }
}
