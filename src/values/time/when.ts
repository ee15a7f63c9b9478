import { Temporal } from 'temporal-polyfill';
import { attempt, Misread } from '../misread.ts';
import { wordsOf } from '../words.ts';
import { readDay } from './day.ts';
import { readDuration } from './duration.ts';
import type { Reading } from './reading.ts';
import { occurrencesAfter, type Schedule } from './schedule.ts';
import { readWeekdays, WEEKDAYS } from './weekdays.ts';
import { dayAt } from './zone.ts';

const TIME = /(?:^|\s)(?:at (\d\d?)(?::(\d\d))? ?([ap]m)?|(\d\d?):(\d\d) ?([ap]m)?|(\d\d?)()([ap]m))$/;

/** Reads a moment or a repeat, whole. A moment that has passed is refused. */
export function readSchedule(phrase: string, reading: Reading): Schedule {
  const { now, zone } = reading;
  const text = phrase.trim().toLowerCase();
  if (text.startsWith('in ')) return { zone, start: new Date(+now + readDuration(text.slice(3)) * 1000).toISOString() };

  const [clock = '', ...groups] = text.match(TIME) ?? [];
  const [typedHour = '9', minute, half] = groups.slice(Math.max(0, groups.findIndex(Boolean)));
  const isAfternoon = half ? half === 'pm' : /^[1-6]$/.test(typedHour);
  const hour = half || isAfternoon ? (Number(typedHour) % 12) + (isAfternoon ? 12 : 0) : Number(typedHour);
  if (hour > 23 || Number(minute) > 59) throw new Misread('there is no such time of day');
  const on = (day: string): string =>
    Temporal.PlainDate.from(day)
      .toPlainDateTime({ hour, minute: Number(minute || 0) })
      .toZonedDateTime(zone)
      .toInstant()
      .toString();

  const days = text.slice(0, text.length - clock.length).replace(/^on /, '');
  if (!days.startsWith('every ')) {
    const start = on(readDay(days || (clock && 'today'), reading));
    if (new Date(start) <= now) throw new Misread('that time has passed');
    return { zone, start };
  }
  const weekdays = readWeekdays(days === 'every day' ? 'mon-sun' : days.slice(6));
  const rule = `FREQ=WEEKLY;BYDAY=${weekdays.map((day) => WEEKDAYS[day - 1]?.slice(0, 2).toUpperCase())}`;
  const series = { zone, start: on(dayAt(now, zone)), repeat: { rule, summary: text } };
  return { ...series, start: occurrencesAfter(series, now, 1)[0]?.toISOString() ?? series.start };
}

/** Parts a sentence into what it is about and when, which may come in either order. */
export function readWhatAndWhen(sentence: string, reading: Reading): { what: string; schedule: Schedule } {
  const words = wordsOf(sentence);
  for (let length = words.length - 1; length > 0; length--) {
    for (const [when, what] of [
      [words.slice(0, length), words.slice(length)],
      [words.slice(-length), words.slice(0, -length)],
    ]) {
      const schedule = attempt(() => readSchedule(when?.join(' ') ?? '', reading));
      if (schedule)
        return {
          schedule,
          what: (what ?? [])
            .join(' ')
            .replace(/^(to|about) /, '')
            .replace(/^["“](.*)["”]$/, '$1'),
        };
    }
  }
  throw new Misread('it does not say both what and when');
}
