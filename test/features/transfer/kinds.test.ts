import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

const file = (...lines) => [{ name: 'file', mediaType: 'text/plain', content: Buffer.from(`${lines.join('\n')}\n`) }];
const listed = async (who, line, ...fields) =>
  (await who(line)).records.map((record) => fields.map((field) => record[field]).join(' '));
const causes = ({ data }) => data.rejected.map(({ row, cause }) => `${row} ${cause}`);
const calendar = (...events) =>
  file('BEGIN:VCALENDAR', ...events.flatMap((lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT']), 'END:VCALENDAR');

it('keeps the status of leave, and tells nobody of what is already decided', async () => {
  const { ada, hire } = await openOffice();
  const hana = await hire('Hana', 'hr');
  await hire('Ben Ode');
  const history = file(
    'Name,Time off type,Start date,End date,Days,Status',
    'Ben Ode,Vacation,2027-02-01,2027-02-02,2,Approved',
    'Ben Ode,Vacation,2027-02-01,2027-02-03,3,Denied',
    'Ben Ode,Sickness,2027-02-04,2027-02-04,1,Canceled',
    'Ben Ode,Annual leave,2027-02-05,2027-02-05,0.5,Approved',
    'Ben Ode,Vacation,2027-02-08,2027-02-08,1,Maybe',
    ',Vacation,2027-02-09,2027-02-09,1,Approved',
    'Hana,Vacation,2027-02-10,2027-02-10,1,Rejected',
  );
  const done = await hana.confirms('import leave', history);
  expect(causes(done)).toEqual([
    expect.stringMatching(/^6 status “Maybe”/),
    '7 it does not say whose it is',
    expect.stringMatching(/^8 .*your own/),
  ]);
  expect(done.messages).toEqual([]);
  expect((await listed(ada, 'leave list', 'type', 'days', 'status')).sort()).toEqual([
    'annual 0.5 approved',
    'annual 2 approved',
    'annual 3 rejected',
    'sick 1 cancelled',
  ]);
  expect((await hana('import leave', history)).data).toMatchObject({ added: 0, skipped: 4 });
  for (const line of ['undo', 'redo']) expect((await hana(line)).messages, line).toEqual([]);

  const waiting = await hana.confirms(
    'import leave',
    file('Employee,From,Status', 'Ben Ode,2027-03-01,Requested', 'Ben Ode,2027-03-02,', 'Hana,2027-03-03,Approved'),
  );
  expect(waiting.text).toContain('In row 4, your own leave is a request');
  expect((await ada('leave list status:pending')).data.total).toBe(3);
  expect(waiting.messages.map(({ to }) => to)).toContain('@Ada');
});

it('takes the history of a type that was set up later, and charges it to no balance', async () => {
  const { ada } = await openOffice();
  await ada('person add name:Mira Holt');
  await ada('leave policy study allowance:3');
  await ada.confirms('import leave', file('Employee,Type,From,To', 'Mira Holt,Study,2025-03-03,2025-03-07'));
  expect(await listed(ada, 'leave list', 'type', 'days', 'status')).toEqual(['study 5 approved']);
  expect((await ada('leave balance Mira type:study')).records).toMatchObject([{ taken: 0, remaining: 3 }]);
});

it('books nobody else’s leave or shifts for someone who could not by typing', async () => {
  const { hire } = await openOffice();
  await hire('Ben');
  const cy = await hire('Cy', 'data.import');
  const rows = file(
    'Person,Date,Status',
    'Ben,2027-03-01,cancelled',
    'Cy,2027-03-02,approved',
    'Cy,2027-03-03,rejected',
  );
  expect((await cy.confirms('import leave', rows)).data).toMatchObject({
    added: 1,
    rejected: [{ row: 2 }, { row: 4 }],
  });
  expect(await listed(cy, 'leave list', 'person', 'status')).toEqual(['Cy pending']);
  await cy.refused('import shifts', 'denied', rows);
});

it('carries leave of more than a hundred days to another office', async () => {
  const { ada, hire, foundAnother } = await openOffice();
  await hire('Ben');
  await ada('leave add Ben from:2027-02-01 to:2027-09-30 type:unpaid');
  const other = await foundAnother('Other', 'Ada');
  await other('person add name:Ben');
  await other.confirms('import leave', (await ada('export leave')).files);
  expect((await other('leave list')).records).toEqual((await ada('leave list')).records);
});

it('reads an address book’s schedules as shifts and leave, and a rota', async () => {
  const { ada } = await openOffice();
  await ada('person add name:Ben id:000001');
  const entry = (type, date) =>
    `<schedules><employeeId>000001</employeeId><type>${type}</type><date>${date}</date></schedules>`;
  const book = file('<schedulelist>', entry('WORK', '25/02/2027'), entry('LEAVE', '26/02/2027'), '</schedulelist>');
  await ada.confirms('import shifts', book);
  await ada.confirms('import leave', book);
  const rota = file(
    'Name,Date,Start time,End time,Location',
    'Ben,2027-03-01,9:00 AM,17:30:00,Depot',
    'Ben,2026-03-01,9:00,17:00,',
  );
  expect(causes(await ada.confirms('import shifts', rota))).toEqual([expect.stringMatching(/^3 .* in the past/)]);
  expect(await listed(ada, 'shift list', 'person', 'date', 'start', 'end', 'venue')).toEqual([
    'Ben 2027-02-25   ',
    'Ben 2027-03-01 09:00 17:30 Depot',
  ]);
  expect(await listed(ada, 'leave list', 'person', 'from', 'status')).toEqual(['Ben 2027-02-26 approved']);
});

it('takes holidays from a calendar', async () => {
  const { ada } = await openOffice();
  const events = calendar(
    ['SUMMARY:Spring break', 'DTSTART;VALUE=DATE:20270331', 'DTEND;VALUE=DATE:20270402'],
    ['SUMMARY:Founders Day', 'DTSTART;VALUE=DATE:20190607', 'RRULE:FREQ=YEARLY'],
    ['SUMMARY:Halloween', 'DTSTART;VALUE=DATE:20271031', 'DESCRIPTION:Observance'],
    ['SUMMARY:Party', 'DTSTART:20271217T180000Z'],
    ['SUMMARY:Fair', 'DTSTART;VALUE=DATE:20270503', 'RRULE:FREQ=YEARLY;BYMONTH=5;BYDAY=1MO'],
  );
  expect((await ada.confirms('import holidays', events)).data).toMatchObject({ ignored: 2, rejected: [] });
  expect(await listed(ada, 'holiday list', 'name', 'date')).toEqual([
    'Spring break 2027-03-31',
    'Spring break 2027-04-01',
    'Fair 2027-05-03',
    'Founders Day 2027-06-07',
    'Fair 2028-05-01',
    'Founders Day 2028-06-07',
  ]);
  expect((await ada('import holidays', events)).data).toMatchObject({ added: 0, skipped: 6 });
});

it('keeps a debtor’s ban, and charges interest only from the import on', async () => {
  const { ada, skipTo } = await openOffice();
  await ada.confirms(
    'import debtors',
    file(
      'Name,Debt,Interest,Borrowed,isBlacklisted',
      'Dora,1000,1,2020-03-10,false',
      'Vic,5,,,true',
      'Wes,5,,,2027-06-01',
    ),
  );
  expect((await listed(ada, 'debtor list', 'name', 'debt', 'ban')).sort()).toEqual([
    'Dora 1000.00 ',
    'Vic 5.00 indefinite',
    'Wes 5.00 2027-06-01',
  ]);
  await skipTo('2027-02-05T08:00:00Z');
  expect(await listed(ada, 'debtor show Dora', 'debt')).toEqual(['1010.00']);
});
