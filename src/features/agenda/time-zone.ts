import type { Temporal } from 'temporal-polyfill';
import { inZone } from '../../values/time/zone.ts';

const YEARS_AHEAD = 10;

function observance(from: Temporal.ZonedDateTime, to: Temporal.ZonedDateTime): string[] {
  const name = to.offsetNanoseconds > from.offsetNanoseconds ? 'DAYLIGHT' : 'STANDARD';
  const onset = to.toInstant().add({ nanoseconds: from.offsetNanoseconds }).toString({ smallestUnit: 'second' });
  return [
    `BEGIN:${name}`,
    `DTSTART:${onset.replace(/[-:Z]/g, '')}`,
    `TZOFFSETFROM:${from.offset.replaceAll(':', '')}`,
    `TZOFFSETTO:${to.offset.replaceAll(':', '')}`,
    `END:${name}`,
  ];
}

/** A zone's clock changes, as the VTIMEZONE without which a reader cannot place a local time. */
export function describeZone(zone: string, since: Date, now: Date): string {
  let at = inZone(since, zone).subtract({ days: 2 });
  const lines = observance(at, at);
  for (let next = at.getTimeZoneTransition('next'); next && next.year <= now.getUTCFullYear() + YEARS_AHEAD; ) {
    lines.push(...observance(at, next));
    at = next;
    next = at.getTimeZoneTransition('next');
  }
  return ['BEGIN:VTIMEZONE', `TZID:${zone}`, ...lines, 'END:VTIMEZONE'].join('\r\n');
}
