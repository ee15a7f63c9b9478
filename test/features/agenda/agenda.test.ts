import { once } from 'node:events';
import { createServer } from 'node:http';
import ICAL from 'ical.js';
import { expect, it, onTestFinished } from 'vitest';
import { pageRoutes } from '../../../cli/pages.ts';
import { openTeam } from '../../support/team.ts';

async function calendarOf(who) {
  const calendar = new ICAL.Component(ICAL.parse((await who('calendar')).files[0].content.toString()));
  const all = calendar.getAllSubcomponents('vevent');
  const movedOf = (main) =>
    all.filter(
      (one) =>
        one.hasProperty('recurrence-id') && one.getFirstPropertyValue('uid') === main.getFirstPropertyValue('uid'),
    );
  return all
    .filter((one) => !one.hasProperty('recurrence-id'))
    .map((main) => new ICAL.Event(main, { exceptions: movedOf(main) }));
}

function startsOf(event) {
  const starts = [];
  for (let times = event.iterator(), next = times.next(); next; next = times.next())
    starts.push(event.getOccurrenceDetails(next).startDate.toJSDate().toISOString().slice(5, 16));
  return starts;
}

it('puts one’s own entries of every feature that is on into one agenda', async () => {
  const { ada, mia, ben, cleo } = await openTeam();
  await mia('event add title:Review when:tomorrow 10:00 with:Ben');
  await mia('task add title:Toner due:Wednesday assignee:Ben');
  await mia('shift add Ben date:Thursday start:22:00 end:06:00');
  await ada('leave add Ben date:next Monday');
  await ben('remind me today at 15:00 to stretch');
  const kinds = async (who) => (await who('agenda 4 January to 11 January')).all('kind');
  expect(await kinds(ben)).toEqual(['reminder', 'event', 'task', 'shift', 'leave']);
  expect(await kinds(cleo)).toEqual([]);
  await ada('feature off planning');
  expect(await kinds(ben)).toEqual(['reminder', 'shift', 'leave']);
});

it('posts a digest of only what everyone may know', async () => {
  const { ada, mia, ben, cleo, runUntil } = await openTeam();
  await ben('leave apply date:tomorrow type:sick reason:Surgery');
  await mia('event add title:Town hall when:tomorrow 15:00');
  await mia('event add title:Dentist when:tomorrow 11:00 private:yes');
  for (const who of [cleo, mia]) await who('person edit me birthday:1990-01-05');
  await cleo('digest birthday on');
  await mia('digest on #office every Tuesday at 8:30');
  await ben.refused('digest off #office', 'denied');
  await ben.refused('digest on #office 10:00', 'denied');
  const [{ text }] = (await runUntil('2027-01-05T09:00:00Z')).sentTo('#office');
  expect(text).toMatch(/Ben.*15:00 · Town hall.*Cleo/s);
  expect(text).not.toMatch(/sick|Surgery|Dentist|Mia|1990/);
  await ada('digest off');
  expect((await runUntil('2027-01-13T09:00:00Z')).sentTo('#office')).toEqual([]);
  await ada('undo');
  expect((await runUntil('2027-01-20T09:00:00Z')).sentTo('#office')).toHaveLength(1);
});

it('keeps a series’ wall-clock time and exceptions in the calendar', async () => {
  const { ben } = await openTeam();
  await ben('event add title:Weekly when:every Monday at 10:00 Europe/Berlin starting 15 March 5 times end:1 hour');
  await ben('event cancel Weekly on:5 April');
  await ben('event move Weekly on:12 April to:13 April 12:00');
  await ben('event add title:Twice when:every day at 9:00 and 17:30 starting 1 March 3 times');
  await ben('event add title:Offset when:every Monday at 10:00 +05:30 starting 1 March 2 times');
  const events = await calendarOf(ben);
  const starts = (title) => events.filter(({ summary }) => summary === title).flatMap(startsOf);
  expect(starts('Weekly')).toEqual(['03-15T09:00', '03-22T09:00', '03-29T08:00', '04-13T12:00']);
  expect(starts('Twice')).toEqual(['03-01T09:00', '03-01T17:30', '03-02T09:00']);
  expect(starts('Offset')).toEqual(['03-01T04:30', '03-08T04:30']);
});

it('gives leave as whole days, text as text, and a stable UID with a SEQUENCE that rises across undo', async () => {
  const { ben } = await openTeam();
  await ben('leave apply from:2027-01-11 to:2027-01-12 type:sick');
  await ben('event add title:A; b, c when:tomorrow 10:00 description:"one\nEND:VEVENT"');
  const [leave, first] = await calendarOf(ben);
  expect([leave.startDate, leave.endDate].map(String)).toEqual(['2027-01-11', '2027-01-13']);
  expect([first.summary, first.description]).toEqual(['A; b, c', 'one\nEND:VEVENT']);
  const versions = [];
  for (const line of ['agenda', 'event edit E1 when:tomorrow 11:00', 'undo']) {
    await ben(line);
    const [, { uid, sequence }] = await calendarOf(ben);
    versions.push([uid, sequence]);
  }
  expect(versions).toEqual([0, 1, 2].map((sequence) => [first.uid, sequence]));
});

it('serves a feed until it is replaced or revoked, or its owner leaves, and keeps its secret nowhere', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const publicUrl = `http://127.0.0.1:${server.address().port}`;
  const { ada, ben, engine, query, takeLog } = await openTeam({ deployment: { publicUrl } });
  server.on('request', pageRoutes(engine)['GET /calendar/*']);
  const link = async () => (await ben('calendar feed')).data.url;
  const status = async (url) => (await fetch(url)).status;

  await ben('event add title:Review when:tomorrow 10:00');
  const first = await link();
  expect(await (await fetch(first)).text()).toContain('SUMMARY:Review');
  const token = first.slice(-47, -4);
  for (const { tablename } of await query(`select tablename from pg_tables where schemaname = 'public'`))
    expect(await query(`select from ${tablename} as t where strpos(t::text, $1) > 0`, [token]), tablename).toEqual([]);
  expect(JSON.stringify(takeLog())).not.toContain(token);

  const second = await link();
  expect([await status(first), await status(second), await status(`${publicUrl}/calendar/x.ics`)]).toEqual([
    404, 200, 404,
  ]);
  await ben('calendar feed revoke');
  expect(await status(second)).toBe(404);
  const third = await link();
  await ada('office lock');
  expect(await status(third)).toBe(404);
  await ada('office unlock');
  expect(await status(third)).toBe(200);
  await ada('person archive Ben');
  expect(await status(third)).toBe(404);
  await ada('undo');
  expect(await status(third)).toBe(404);
});
