import type { Timing } from '../../../db/tables/planning.ts';
import type { ImportProfile, Values } from '../../records/index.ts';
import { DAY_MS } from '../../values/time/duration.ts';
import { dayAt, inZone } from '../../values/time/zone.ts';
import { startsOn } from './occurrences.ts';
import { dayOf, readTiming, startOf } from './timing.ts';

/** An exception on a day that the series skips changes nothing. One that names only a day is for all of that day. */
export const addExceptions: ImportProfile['addExceptions'] = async (event_id, exceptions, { db, reading }) => {
  const event = await db.selectFrom('events').selectAll().where('id', '=', event_id).executeTakeFirstOrThrow();
  const rows = new Map<number, { event_id: number; day: string; place: number; moved_to: Date | null }>();
  for (const { original, movedTo } of exceptions) {
    const was = readTiming(original, reading);
    const day = was.isAllDay ? dayOf(was) : dayAt(startOf(was), event.schedule.zone);
    const moved_to = movedTo ? startOf(readTiming(movedTo, reading)) : null;
    const starts = startsOn(event, day);
    for (const [place, start] of starts.entries()) {
      const isMeant = was.isAllDay || starts.length === 1 || +start === +startOf(was);
      if (isMeant && moved_to?.getTime() !== +start) rows.set(+start, { event_id, day, place, moved_to });
    }
  }
  if (rows.size > 0)
    await db
      .insertInto('event_exceptions')
      .values([...rows.values()])
      .execute();
};

/** A series is told on its own clock, so its end is too. */
export function endOfSeries({ schedule, ending }: Values): string | undefined {
  const [series, end] = [schedule as Timing, ending as Timing | null];
  if (!series.repeat || series.isAllDay || !end || +startOf(end) - +startOf(series) >= DAY_MS) return undefined;
  return inZone(startOf(end), series.zone).toPlainTime().toString({ smallestUnit: 'minute' });
}
