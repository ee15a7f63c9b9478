import { expect, it } from 'vitest';
import { openTeam } from '../../support/team.ts';

const file = (name, text) => [{ name, mediaType: 'application/octet-stream', content: Buffer.from(text) }];

it('changes nothing on importing an export, and brings deleted records back alike', async () => {
  const { ada } = await openTeam();
  await ada('group add name:Frisbee year:1819 member:Ben member:Cleo tag:sport');
  await ada(
    'event add title:Practice when:every other Sunday at 10:00 5 times end:11:00 group:Frisbee with:Mia remind:none',
  );
  await ada('event add title:Fair when:1 March end:3 March private:yes');
  await ada('event add title:Payday when:every month on the 25th');
  await ada('event add title:Off when:tomorrow 10:00');
  await ada('event cancel Off');
  await ada('task add title:Toner start:today due:Friday 15:00 assignee:Ben');
  await ada('task done Toner');
  for (const kind of ['tasks', 'events', 'groups']) {
    const exported = async () => (await ada(`export ${kind}`)).files;
    const withoutReferences = ([{ content }]) =>
      content
        .toString()
        .replace(/^[ETG]\d+/gm, '')
        .split('\n')
        .sort();
    const files = await exported();
    expect((await ada(`import ${kind} existing:update`, files)).data).toMatchObject({
      added: 0,
      updated: 0,
      rejected: [],
    });
    await ada.confirms(`${kind} clear`);
    await ada.confirms(`import ${kind}`, files);
    expect(withoutReferences(await exported())).toEqual(withoutReferences(files));
  }
});

it('imports a calendar, and invites nobody to what is past', async () => {
  const { ada } = await openTeam();
  const events = [
    'SUMMARY:Old\nDTSTART:20200105T100000Z\nDTEND:20200105T110000Z',
    'SUMMARY:Fair\nDTSTART;VALUE=DATE:20270301\nDTEND;VALUE=DATE:20270304',
    'SUMMARY:Weekly\nDTSTART;TZID=Europe/Berlin:20260105T100000\nDTEND;TZID=Europe/Berlin:20260105T103000\nRRULE:FREQ=WEEKLY',
    'UID:a\nSUMMARY:Sync\nDTSTART;TZID=Tokyo Standard Time:20270202T080000\nRRULE:FREQ=DAILY;BYHOUR=8;BYMINUTE=0;COUNT=5\nEXDATE:20270201T230000Z',
    'UID:a\nSUMMARY:Sync\nRECURRENCE-ID:20270202T230000Z\nDTSTART:20270203T050000Z',
    'UID:a\nSUMMARY:Retro\nRECURRENCE-ID:20270203T230000Z\nDTSTART:20270203T230000Z',
  ];
  const calendar = file(
    'a.ics',
    `BEGIN:VCALENDAR\n${events.map((event) => `BEGIN:VEVENT\n${event}\nEND:VEVENT\n`).join('')}END:VCALENDAR\n`,
  );
  expect((await ada.confirms('import events', calendar)).data).toMatchObject({ added: 5, rejected: [] });
  expect((await ada('import events', calendar)).data).toMatchObject({ added: 0, skipped: 5 });
  expect((await ada('event show Fair')).records).toMatchObject([{ when: '2027-03-01', end: '2027-03-03' }]);
  expect((await ada('event show Sync')).data.times).toEqual([
    '2027-02-03T05:00:00Z',
    '2027-02-04T23:00:00Z',
    '2027-02-05T23:00:00Z',
  ]);
  expect((await ada('agenda today')).records).toMatchObject([
    { when: '2027-01-04T09:00:00Z', end: '2027-01-04T09:30:00Z' },
  ]);

  const listed = file('a.csv', 'title,when,with\nPast,2026-05-01 10:00,Ben\nComing,2027-05-01 10:00,Cleo\n');
  expect((await ada.confirms('import events', listed)).messages.map(({ to }) => to)).toEqual(['@Cleo']);
});

it('imports an address book’s groups, meetings and assignments', async () => {
  const { ada } = await openTeam();
  const book = file(
    'book.xml',
    `<addressbook><groups><groupName>Choir</groupName><description>Sings</description></groups>
     <meetings><title>Plan</title><date>25/03/2030</date><time>1400</time><venue>Loft</venue></meetings>
     <assignments><assignmentName>Essay</assignmentName><deadline>26/03/2030</deadline></assignments></addressbook>`,
  );
  for (const kind of ['groups', 'meetings', 'tasks']) await ada.confirms(`import ${kind}`, book);
  expect((await ada('groups')).records).toMatchObject([{ name: 'Choir' }]);
  expect((await ada('events')).records).toMatchObject([{ when: '2030-03-25T14:00:00Z', location: 'Loft' }]);
  expect((await ada('tasks')).records).toMatchObject([{ title: 'Essay', due: '2030-03-26' }]);
});
