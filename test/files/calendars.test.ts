import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, it } from 'vitest';
import { readCalendar } from '../../src/files/calendars/read.ts';
import { windowsZones, zoneNamed } from '../../src/files/calendars/zone-names.ts';
import { occurrencesAfter } from '../../src/values/time/schedule.ts';
import { readWhen } from '../../src/values/time/when.ts';

const reading = { now: new Date('2027-01-04T09:00Z'), zone: 'UTC', dateOrder: 'dmy', workdays: [1, 2, 3, 4, 5] };
const event = (lines) => `BEGIN:VEVENT\n${lines}\nEND:VEVENT\n`;
const rowsIn = (events, head = '') =>
  readCalendar(`BEGIN:VCALENDAR\n${head}${events.map(event).join('')}END:VCALENDAR\n`).rows;
const scheduleOf = ({ cells }) => readWhen(cells[1], reading, { allowPast: true }).schedule;

/** The first times of all that the rows hold, less the cancelled ones, as `02-02T09:30`. */
function timesIn(rows, limit = 3) {
  const times = rows
    .filter(({ aside, fault }) => !aside && !fault)
    .flatMap((row) =>
      occurrencesAfter(scheduleOf(row), new Date(0), limit + 5).filter(
        (at) => !row.exceptions?.some(({ original }) => +new Date(original) === +at),
      ),
    );
  return times
    .map((at) => at.toISOString().slice(0, 16))
    .sort()
    .slice(0, limit);
}

it.each(
  Object.entries({
    'DAILY;COUNT=2': '2027-02-02 2027-02-03',
    'WEEKLY;BYDAY=TU, TH;UNTIL=20270205T225959Z': '2027-02-02 2027-02-04',
    'MONTHLY;INTERVAL=2;BYDAY=+1TU': '2027-02-02 2027-04-06 2027-06-01',
    'MONTHLY;BYDAY=1TU,-1FR': '2027-02-02 2027-02-26 2027-03-02',
    'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=2': '2027-02-02 2027-03-02 2027-04-02',
    'YEARLY;BYWEEKNO=5;BYDAY=TU': '2027-02-02 2028-02-01 2029-01-30',
    'YEARLY;BYYEARDAY=33,-1': '2027-02-02 2027-12-31 2028-02-02',
    'WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU': '2027-02-02 2027-02-14 2027-02-16',
    'WEEKLY;INTERVAL=2;BYDAY=TU,SU': '2027-02-02 2027-02-07 2027-02-16',
    // The series ends a minute before Thursday's turn.
    'DAILY;UNTIL=20270204T092900Z': '2027-02-02 2027-02-03',
    'DAILY;UNTIL=20270204T093000Z': '2027-02-02 2027-02-03 2027-02-04',
    // The start is the first of the two, though the rule would not give it.
    'WEEKLY;BYDAY=FR;COUNT=2': '2027-02-02 2027-02-05',
    'HOURLY;INTERVAL=12': '2027-02-02 2027-02-02 2027-02-03',
    'HOURLY;INTERVAL=31;COUNT=3': '2027-02-02 2027-02-03 2027-02-04',
  }),
)('keeps the rule FREQ=%s', (rule, days) => {
  const times = timesIn(rowsIn([`DTSTART;TZID=Europe/Berlin:20270202T103000\nRRULE:FREQ=${rule}`]));
  expect(times[0]).toBe('2027-02-02T09:30');
  expect(times.map((time) => time.slice(0, 10)).join(' ')).toBe(days);
});

it('says a series in ordinary words only where they mean the same', () => {
  const summaryOf = (start, rule) => scheduleOf(rowsIn([`DTSTART:${start}T100000Z\nRRULE:${rule}`])[0]).repeat.summary;
  expect(summaryOf('20270104', 'FREQ=MONTHLY;BYDAY=MO;BYSETPOS=1;COUNT=4')).toBe(
    'every month on the 1st Monday at 10:00, starting 4 January 2027, 4 times',
  );
  // Typed, the 31st falls on the last day of a shorter month. In a calendar that month is skipped.
  expect(summaryOf('20270131', 'FREQ=MONTHLY')).toBe('by the rule FREQ=MONTHLY at 10:00, starting 31 January 2027');
});

it('gives the days that another library gives', () => {
  const some = (name, items) => fc.subarray(items, { minLength: 1, maxLength: 2 }).map((list) => `;${name}=${list}`);
  const days = some('BYDAY', ['MO', 'TU', 'TH', 'SA', 'SU']);
  const pattern = fc.oneof(
    fc.tuple(fc.constant('WEEKLY'), days, fc.constantFrom('', ';WKST=SU', ';WKST=TH')),
    fc.tuple(fc.constant('MONTHLY'), some('BYMONTHDAY', [1, 15, 30, 31, -1])),
    fc.tuple(fc.constant('MONTHLY'), some('BYDAY', ['1MO', '2FR', '-1SU', '-2TU'])),
    fc.tuple(fc.constant('YEARLY'), some('BYMONTH', [2, 6, 11]), some('BYDAY', ['1MO', '-1TH'])),
  );
  fc.assert(
    fc.property(pattern, fc.integer({ min: 1, max: 3 }), (parts, interval) => {
      const rule = `FREQ=${parts.join('')};INTERVAL=${interval}`;
      const iterator = (start) => ICAL.Recur.fromString(rule).iterator(start);
      const probe = iterator(ICAL.Time.fromDateTimeString('2027-01-04T10:00:00'));
      probe.next();
      const start = probe.next().clone();
      const theirs = iterator(start);
      const expected = Array.from({ length: 8 }, () => theirs.next().toString().slice(0, 16));
      expect(timesIn(rowsIn([`DTSTART:${start.toICALString()}Z\nRRULE:${rule}`]), 8), rule).toEqual(expected);
    }),
    { seed: 2027, numRuns: 25 },
  );
});

it('keeps extra dates, and a change to the rest of a series', () => {
  const rows = rowsIn([
    'UID:a\nSUMMARY:Sync\nDTSTART:20270201T090000Z\nRRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=4\nRDATE:20270203T120000Z,20270208T090000Z,20270225T090000Z',
    'UID:a\nRECURRENCE-ID;RANGE=THISANDFUTURE:20270215T090000Z\nDTSTART:20270216T140000Z',
  ]);
  expect(timesIn(rows, 9)).toEqual(
    ['02-01T09', '02-03T12', '02-08T09', '02-16T14', '02-23T14', '02-26T14'].map((at) => `2027-${at}:00`),
  );
  expect(rows.map(({ cells }) => cells[0])).toEqual(['Sync', 'Sync', 'Sync', 'Sync']);
});

it('takes the latest version of an event', () => {
  const rows = rowsIn(['UID:a\nSEQUENCE:2\nSUMMARY:New\nDTSTART:20270201', 'UID:a\nSUMMARY:Old\nDTSTART:20270201']);
  expect(rows.map(({ aside }) => aside)).toEqual([undefined, 'the file has a later version of it']);
});

it('drops a changed occurrence that a later version of its series cancels', () => {
  const rows = rowsIn([
    'UID:a\nSEQUENCE:2\nDTSTART:20270201\nRRULE:FREQ=WEEKLY;COUNT=2\nEXDATE:20270208',
    'UID:a\nSEQUENCE:1\nSUMMARY:Changed\nRECURRENCE-ID:20270208\nDTSTART:20270209',
  ]);
  expect(rows.map(({ aside }) => aside)).toEqual([undefined, 'the file has a later version of it']);
});

const OWN_ZONE = `BEGIN:VTIMEZONE\nTZID:Head office
BEGIN:STANDARD\nDTSTART:16010101T020000\nTZOFFSETFROM:-0600\nTZOFFSETTO:-0700\nRRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11\nEND:STANDARD
BEGIN:DAYLIGHT\nDTSTART:16010101T020000\nTZOFFSETFROM:-0700\nTZOFFSETTO:-0600\nRRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3\nEND:DAYLIGHT
END:VTIMEZONE\n`;

it.each([
  [';TZID=US/Pacific', '', '18:00', '17:00'],
  [';TZID=/example.org/2005_1/Europe/Lisbon', '', '10:00', '09:00'],
  [';TZID=Nepal Standard Time', '', '04:15', '04:15'],
  [';TZID=(UTC+01:00) Amsterdam, Berlin, Bern', '', '09:00', '08:00'],
  [';TZID=Head office', OWN_ZONE, '17:00', '16:00'],
  ['', 'X-WR-TIMEZONE:Australia/Adelaide\n', '23:30', '00:30'],
])('follows the clock of DTSTART%s through a change', (zone, head, winter, summer) => {
  const times = timesIn(rowsIn([`DTSTART${zone}:20270110T100000\nRRULE:FREQ=MONTHLY;INTERVAL=6`], head), 2);
  expect(times.map((time) => time.slice(11))).toEqual([winter, summer]);
});

it('knows every zone that Windows has', () => {
  expect(windowsZones().size).toBeGreaterThan(130);
  expect([...windowsZones().keys()].filter((name) => !zoneNamed(name))).toEqual([]);
});

it('rejects a bad event, and reads the others', () => {
  const rows = rowsIn([
    'SUMMARY:Plan\\, part 1\nDTSTART;TZID=Europe/Berlin:20300701T090000\nDURATION:PT90M\nDESCRIPTION:A\\nB\nstray text',
    'SUMMARY:Lost\nDTSTART;TZID=Atlantis Time:20300701T080000',
    'SUMMARY:Never\nDTSTART:20300231',
    'SUMMARY:Odd\nDTSTART:20300701T080000Z\nRRULE:FREQ=SOMETIMES',
    'SUMMARY:Tick\nDTSTART:20300701T080000Z\nRRULE:FREQ=SECONDLY',
    'SUMMARY:Dentist\nCLASS:CONFIDENTIAL\nDTSTART:20300702\nDTEND:20300704',
  ]);
  expect(rows.map(({ cells, fault }) => fault ?? cells.join('|'))).toEqual([
    'Plan, part 1|2030-07-01T07:00:00Z|2030-07-01T08:30:00Z||A\nB|',
    expect.stringContaining('Atlantis Time'),
    expect.stringContaining('no real day'),
    expect.stringContaining('SOMETIMES'),
    expect.stringContaining('more than 500'),
    'Dentist|2030-07-02|2 days|||yes',
  ]);
});

it.each([
  ['DAILY', 'WEEKLY;BYDAY=WE,TH', '02-02 02-05 02-06'],
  ['DAILY;COUNT=6', 'DAILY;INTERVAL=2', '02-03 02-05 02-07'],
  ['WEEKLY', 'MONTHLY;BYDAY=2TU;COUNT=1', '02-02 02-16 02-23'],
])('keeps FREQ=%s less the EXRULE FREQ=%s', (rule, exclusion, days) => {
  const rows = rowsIn([`DTSTART:20270202T093000Z\nRRULE:FREQ=${rule}\nEXRULE:FREQ=${exclusion}`]);
  expect(timesIn(rows)).toEqual(days.split(' ').map((day) => `2027-${day}T09:30`));
  expect(rows[0].remark).toBeUndefined();
});

it('says where an EXRULE that never ends is no longer followed', () => {
  const [row] = rowsIn(['DTSTART:20270202T093000Z\nRRULE:FREQ=DAILY\nEXRULE:FREQ=MONTHLY;BYMONTHDAY=13']);
  expect(row.exceptions[0].original).toBe('2027-02-13T09:30:00Z');
  expect(row.remark).toContain('the series ends on 28 October 2029');
});

it('shortens a title or a location that is too long, and keeps it whole in the description', () => {
  const [title, place] = [`${'a'.repeat(198)}🎉 and more`, 'b'.repeat(201)];
  const [{ cells, remark }] = rowsIn([`SUMMARY:${title}\nLOCATION:${place}\nDESCRIPTION:Bring cake\nDTSTART:20270202`]);
  expect([cells[0], cells[3], cells[4]]).toEqual([
    `${'a'.repeat(198)}…`,
    `${'b'.repeat(199)}…`,
    `${title}\n\n${place}\n\nBring cake`,
  ]);
  expect(remark).toContain('shortened');
});
