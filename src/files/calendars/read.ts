import { LIMITS } from '../../engine/in/limits.ts';
import { LONGEST_NAME } from '../../values/name.ts';
import { DAY_SECONDS } from '../../values/time/duration.ts';
import { writtenRuleInWords } from '../../values/time/written-rule.ts';
import { distinctBy, tidy } from '../../values/words.ts';
import { type Table, type TableRow, tooManyRows } from '../table.ts';
import { calendarsIn } from './components.ts';
import { type CalendarEvent, eventsOf, orFault, type Timing } from './events.ts';
import { withoutExclusions } from './exclusions.ts';
import { holds, repeatsOf } from './repeats.ts';
import { asDay, type Span, type Stamp, secondsIn, stampText } from './stamps.ts';

type Times = { when: string; end: string } & Pick<TableRow, 'exceptions' | 'remark'>;

const HEADERS = ['title', 'when', 'end', 'location', 'description', 'private'];
const SHORTENED = 'a long title or location is shortened, and kept whole in the description';

function lengthText(span: Span): string {
  const seconds = secondsIn(span);
  if (span.start.isDay) return seconds > DAY_SECONDS ? `${Math.ceil(seconds / DAY_SECONDS)} days` : '';
  return seconds === 0 ? '' : `${seconds} seconds`;
}

const endText = (span: Span): string =>
  span.start.isDay || !span.end ? lengthText(span) : stampText({ ...span.end, isDay: false });

/** Each series of an event, and each of its times that no series holds. */
function timesOf(timing: Timing & { remark?: string }): Times[] {
  const { start, rules, extras } = timing;
  const inItsTerms = (stamp: Stamp): Stamp => (start.isDay ? asDay(stamp) : stamp);
  const exceptions = timing.exceptions.map(({ original, movedTo }) => ({ original: inItsTerms(original), movedTo }));
  const repeats = rules.map((rule) => repeatsOf(rule, start));
  const allSeries = repeats.flatMap(({ series }) => series ?? []);
  const end = secondsIn(timing) < 0 ? endText(timing) : lengthText(timing);

  const timed = (stamp: Stamp): Stamp =>
    stamp.isDay && !start.isDay ? { ...start, local: stamp.local.withPlainTime(start.local) } : inItsTerms(stamp);
  const spans: Span[] = [
    ...(rules.length === 0 ? [timing] : repeats.flatMap(({ singles }) => singles.map((time) => ({ start: time })))),
    ...extras.map((extra) => ({ ...extra, start: timed(extra.start) })),
  ];
  const changed = new Map(exceptions.map((exception) => [stampText(exception.original), exception]));
  const singles = distinctBy(spans, (span) => stampText(span.start))
    .filter((span) => !allSeries.some((series) => holds(series, span.start)))
    .flatMap((span): Times[] => {
      const exception = changed.get(stampText(span.start)) ?? changed.get(stampText({ ...span.start, isDay: true }));
      if (exception) return exception.movedTo ? [{ when: stampText(exception.movedTo), end }] : [];
      const remark = span === timing ? undefined : 'a date outside the rule of its series is an event of its own';
      return [{ when: stampText(span.start), end: span.end ? endText(span) : end, remark }];
    });
  const written = exceptions.map(({ original, movedTo }) => ({
    original: stampText(original),
    movedTo: movedTo && stampText(movedTo),
  }));
  return [
    ...allSeries.map((series) => ({
      when: writtenRuleInWords(series),
      end,
      remark: timing.remark,
      exceptions: written.length > 0 ? written : undefined,
    })),
    ...singles,
  ];
}

const isTooLong = (text: string): boolean => text.length > LONGEST_NAME && tidy(text).length > LONGEST_NAME;

/** Never between the halves of a surrogate pair. */
const shortened = (text: string): string =>
  isTooLong(text)
    ? `${tidy(text)
        .slice(0, LONGEST_NAME - 1)
        .replace(/\p{Cs}$/u, '')}…`
    : text;

function rowsOf(event: CalendarEvent, number: number): TableRow[] {
  const { isPrivate, timing } = event;
  const overlong = [event.title, event.location].filter(isTooLong);
  const [title, location = ''] = [event.title, event.location].map(shortened);
  const description = [...overlong, event.description].filter(Boolean).join('\n\n');
  const remarks = overlong.length > 0 ? [SHORTENED] : [];
  const rowOf = ({ when, end, remark, ...marks }: Times): TableRow => ({
    number,
    cells: [title || 'Untitled', when, end, location, description, isPrivate ? 'yes' : ''],
    remark: [remark ?? [], remarks].flat().join(', and ') || undefined,
    ...marks,
  });
  let times: Times[] = [];
  if (timing && !event.aside)
    orFault(event, () => {
      times = timesOf(withoutExclusions(timing));
    });
  if (times.length > 0) return times.map(rowOf);
  const { aside, fault } = event;
  const unread = rowOf({ when: '', end: '' });
  return [fault && !aside ? { ...unread, fault } : { ...unread, aside: aside ?? 'it is cancelled' }];
}

/** A row for each event, numbered by its place in the file. One with extra dates gives several. */
export function readCalendar(text: string): Table {
  const rows: TableRow[] = [];
  for (const [index, event] of calendarsIn(text).flatMap(eventsOf).entries()) {
    for (const row of rowsOf(event, index + 1)) if (rows.push(row) > LIMITS.fileRows) throw tooManyRows();
  }
  return { name: '', noun: 'event', headers: HEADERS, rows };
}
