import type { Target } from '../../engine/command.ts';
import { readRecord } from '../../records/targets.ts';
import { type Person, people } from './kind.ts';

/** An optional PERSON, which means the speaker when it is left out. */
export const personOrMe: Target<Person> = {
  label: 'PERSON',
  isOptional: true,
  refersTo: people.noun,
  read: (typed, scope) => readRecord(people, typed || 'me', scope),
};
