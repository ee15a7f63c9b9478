import type { Day } from '../../values/time/reading.ts';
import { dayAt } from '../../values/time/zone.ts';
import type { OfficeScope } from '../scope.ts';

type Moment = Pick<OfficeScope, 'now' | 'office'>;

// An import asks for each of its rows, and the answer is slow to work out.
const days = new WeakMap<Moment, Day>();

/** The day that it is in the office's own zone. */
export function officeToday(scope: Moment): Day {
  if (!days.has(scope)) days.set(scope, dayAt(scope.now, scope.office.zone));
  return days.get(scope) as Day;
}
