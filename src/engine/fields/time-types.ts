import { type Lean, readDay } from '../../values/time/day.ts';
import { readDuration } from '../../values/time/duration.ts';
import { formatDay, isoInstant } from '../../values/time/format.ts';
import type { Day } from '../../values/time/reading.ts';
import type { Schedule } from '../../values/time/schedule.ts';
import { formatWeekdays, readWeekdays } from '../../values/time/weekdays.ts';
import { readSchedule } from '../../values/time/when.ts';
import { readZone } from '../../values/time/zone.ts';
import { plainText } from '../reply/plain.ts';
import { type Text, time } from '../reply/spans.ts';
import { type ValueType, valueType } from './value-type.ts';

export const day = (lean: Lean, example = '2027-03-01'): ValueType<Day> =>
  valueType({
    kind: 'day',
    example,
    read: (typed, { reading }) => readDay(typed, reading, lean),
    show: (value) => [formatDay(value)],
  });

/** A moment that the product works out. Filters compare it by its day. */
export const instant: ValueType<Date> = valueType({
  kind: 'instant',
  example: '2027-03-01',
  read: (typed, { reading }) => new Date(readSchedule(typed, reading).start),
  show: (value, { zone }) => [time(value, zone)],
  toData: isoInstant,
});

const showSchedule = ({ start, zone, repeat }: Schedule, readerZone: string): Text =>
  repeat ? [`${repeat.summary} (${zone})`] : [time(new Date(start), readerZone)];

/** A moment or a repeat, in the future. */
export const when: ValueType<Schedule> = valueType({
  kind: 'when',
  example: 'tomorrow at 9:30',
  read: (typed, { reading }) => readSchedule(typed, reading),
  show: (schedule, { zone }) => showSchedule(schedule, zone),
  toData: (schedule, { zone }) =>
    schedule.repeat ? plainText(showSchedule(schedule, zone)) : isoInstant(new Date(schedule.start)),
});

/** In seconds. */
export const duration: ValueType<number> = valueType({ kind: 'duration', example: '15 minutes', read: readDuration });

export const timeZone: ValueType<string> = valueType({ kind: 'text', example: 'Europe/Berlin', read: readZone });

export const weekdays: ValueType<readonly number[]> = valueType<readonly number[]>({
  kind: 'weekdays',
  example: 'Mon-Fri',
  read: readWeekdays,
  show: (days) => [formatWeekdays(days)],
  toData: formatWeekdays,
});
