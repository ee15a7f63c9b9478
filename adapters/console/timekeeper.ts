import { Temporal } from 'temporal-polyfill';
import type { Courier } from '../../src/delivery/courier.ts';
import { drainOutbox } from '../../src/delivery/index.ts';
import { mailCourier } from '../../src/delivery/mail/courier.ts';
import { Schedule } from '../../src/delivery/schedule.ts';
import { SettableClock } from '../../src/engine/clock.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { echo } from '../../src/engine/fields/faults.ts';
import { Refusal } from '../../src/engine/refusal.ts';
import { isoInstant } from '../../src/values/time/format.ts';

function readInstant(typed: string): Date {
  try {
    const hasOffset = /T.*(Z|[+-]\d\d(:?\d\d)?)$/i.test(typed);
    const instant = hasOffset
      ? Temporal.Instant.from(typed)
      : Temporal.PlainDateTime.from(typed).toZonedDateTime('UTC');
    return new Date(instant.epochMilliseconds);
  } catch {
    throw new Refusal('invalid', `${echo(typed)} is not an instant. Example: 2027-01-04T08:00:00Z`);
  }
}

/** Does the console's own scheduling and delivery, in step with its lines, and moves a scratch office's clock. */
export class Timekeeper {
  readonly #engine: Engine;
  readonly #couriers: Courier[];
  readonly #schedule: Schedule;

  constructor(engine: Engine, courier: Courier) {
    this.#engine = engine;
    const { smtpUrl } = engine.deployment;
    // Mail comes first, so that word of a failure is shown at once.
    this.#couriers = [...(smtpUrl ? [mailCourier(smtpUrl)] : []), courier];
    this.#schedule = new Schedule(engine);
  }

  /** Fires what is due, and delivers what is queued. */
  async catchUp(): Promise<void> {
    while ((await this.#schedule.fireDue()) > 0);
    for (const courier of this.#couriers) await drainOutbox(this.#engine, courier);
  }

  async moveTo(typed: string, bot: 'up' | 'down'): Promise<Date> {
    const { clock } = this.#engine;
    if (!(clock instanceof SettableClock)) throw new Refusal('invalid', 'The clock can be moved only with --scratch.');
    const goal = readInstant(typed);
    if (clock.isHeld && goal < clock.now()) {
      throw new Refusal('invalid', `The clock only goes forward, and it stands at ${isoInstant(clock.now())}.`);
    }
    while (bot === 'up') {
      const due = await this.#schedule.nextDue();
      if (!due || due > goal || (clock.isHeld && due <= clock.now())) break;
      clock.set(due);
      await this.catchUp();
    }
    clock.set(goal);
    return goal;
  }
}
