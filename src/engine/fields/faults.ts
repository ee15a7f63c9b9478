import { OverLimit, ParseError } from '../../values/parse-error.ts';
import { abridge } from '../../values/words.ts';
import type { Button } from '../reply/reply.ts';
import { say } from '../reply/reply.ts';
import { code, line, type Phrase, strong } from '../reply/spans.ts';
import { Refusal } from '../run/refusal.ts';

const LONGEST_ECHO = 80;

/** A value as it is quoted back in an error. */
export const echo = (value: string): string => `“${abridge(value, LONGEST_ECHO)}”`;

interface Reading {
  /** A field's key, or a target's label. */
  key: string;
  typed: string;
  example: string;
  /** Each gives the command again with a value that would do. */
  buttons?(): Button[];
}

/** A target's label is a placeholder for help, and no word for people. */
const TARGET_NAMES: Record<string, string> = { DAYS: 'days', PEOPLE: 'people', WORDS: 'words', 'on|off': 'on or off' };

function misreading({ key, typed, example }: Reading, cause: string): Phrase {
  const advice = key === 'DAYS' && typed ? 'Try “Friday” or “8–12 March”.' : line`Try ${code(example)}`;
  const isTarget = /[A-Z|]/.test(key);
  const what =
    TARGET_NAMES[key] ?? (/^[A-Z]+$/.test(key) ? `${key.endsWith('S') ? '' : 'the '}${key.toLowerCase()}` : '');
  if (isTarget && !typed) return line`Something is missing${what && `: ${what}`}. ${advice}`;
  const subject = line`${echo(typed)}${isTarget ? what && ` as ${what}` : line` for ${strong(key)}`}`;
  const saysNothingNew = cause === `${echo(typed)} is not understood`;
  return line`I couldn’t ${saysNothingNew ? 'read' : 'use'} ${subject}${saysNothingNew ? '' : `: ${cause}`}. ${advice}`;
}

/** Gathers what is wrong with a command, so that one reply can name all of it. */
export class Faults {
  readonly #refusals: Refusal[] = [];

  add(fault: Phrase | Refusal): void {
    this.#refusals.push(fault instanceof Refusal ? fault : new Refusal('invalid', fault));
  }

  /** Reads a field's value. Where it is misread, notes the field, the value, the cause and an example. */
  async check<T>(field: Reading, read: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (error instanceof Refusal)
        this.add(new Refusal(error.code, error.reason, { field: field.key, ...error.extras }));
      else if (!(error instanceof ParseError)) throw error;
      else {
        const why = error instanceof OverLimit ? 'limit' : 'invalid';
        this.add(
          new Refusal(why, misreading(field, error.message), {
            field: field.key,
            buttons: field.buttons?.(),
            offersValues: true,
          }),
        );
      }
      return undefined;
    }
  }

  throwIfAny(): void {
    const refusal = this.asOne();
    if (refusal) throw refusal;
  }

  asOne(): Refusal | undefined {
    const [first, second] = this.#refusals;
    if (!first || !second) return first;
    const codes = new Set(this.#refusals.map((refusal) => refusal.code));
    return new Refusal(
      codes.has('denied') ? 'denied' : codes.has('invalid') ? 'invalid' : first.code,
      `Nothing was done. There are ${this.#refusals.length} things to fix:`,
      {
        parts: this.#refusals,
        details: this.#refusals.flatMap(({ reason, extras }) => [say`• ${reason}`, ...(extras.details ?? [])]),
      },
    );
  }
}
