import { expect, it } from 'vitest';
import { prune } from '../../src/engine/retention/index.ts';
import { openOffice, PNG } from '../support/office.ts';

const count = async (query, from) => (await query(`select count(*) from ${from}`))[0].count;

it('forgets history after two years, oldest first, and no record with it', async () => {
  const { ada, engine, query, skipTo } = await openOffice();
  await ada('person add name:Ines Roy department:Sales');
  await skipTo('2027-06-01T08:00:00Z');
  await ada('person edit Ines department:Legal');

  await skipTo('2029-01-03T07:59:00Z');
  await prune(engine);
  expect((await ada('audit record:Ines')).all('command')).toEqual(['person edit', 'person add']);

  await skipTo('2029-01-03T08:01:00Z');
  await prune(engine);
  expect((await ada('audit record:Ines')).all('command')).toEqual(['person edit']);
  expect(await count(query, 'journal')).toBe(1);
  await ada('undo');
  await ada.refused('undo', 'not_found');
  expect((await ada('person show Ines')).all('department')).toEqual(['Sales']);
});

it('takes the operator’s number of days, in every office, however much there is', async () => {
  const { ada, engine, query, skipTo, foundAnother } = await openOffice({ deployment: { historyDays: 30 } });
  const olga = await foundAnother('Other', 'Olga');
  await olga('person add name:Ines');
  await query(`
    insert into activity (office_id, event_key, at, via)
    select 1, 'event ' || n, '2027-01-04', 'slack' from generate_series(1, 4500) as n`);
  await skipTo('2027-02-04T08:00:00Z');
  await ada('whoami');
  await Promise.all([prune(engine), prune(engine)]);
  await prune(engine);
  expect(await query('select text from activity')).toEqual([{ text: 'whoami' }]);
  expect([await count(query, 'journal'), await count(query, 'people')]).toEqual([0, 3]);
});

it('forgets row numbers after 30 days, and long buttons after 90', async () => {
  const { ada, engine, query, skipTo } = await openOffice();
  await ada('person add name:Sam Lee');
  await ada('person add name:Sam Roy');
  await ada('people');
  await ada.refused(`person edit Sam note:${'long '.repeat(20)}`, 'ambiguous');
  await skipTo('2027-02-02T08:00:00Z');
  await prune(engine);
  expect((await ada('person show 2')).all()).toEqual(['Sam Lee']);

  await skipTo('2027-02-04T08:00:00Z');
  await prune(engine);
  expect((await ada.refused('person show 2', 'not_found')).text).toContain('not listed any people');
  expect(await count(query, 'long_commands')).toBe(2);

  await skipTo('2027-04-05T08:00:00Z');
  await prune(engine);
  expect((await ada.refused(':press Sam Lee (P2)', 'not_found')).text).toContain('expired');
});

it('drops a sent reminder after 90 days and does not send it again, but keeps a card while undo can reach it', async () => {
  const { ada, engine, hire, query, runUntil } = await openOffice();
  const ben = await hire('Ben');
  await ada('remind me tomorrow to stretch');
  await ben('leave apply 1 December 2027');
  await ada('leave approve L1');
  expect((await runUntil('2027-01-06T08:00:00Z')).messages).toHaveLength(1);
  const reminders = `outbox where topic = 'reminders:1'`;

  await runUntil('2027-04-04T08:00:00Z');
  await prune(engine);
  expect(await count(query, reminders)).toBe(1);
  await runUntil('2027-04-06T08:00:00Z');
  await prune(engine);
  expect(await count(query, reminders)).toBe(0);

  expect((await ada('undo')).updates).toMatchObject([{ to: '@Ada', buttons: ['Approve', 'Reject'] }]);
  await ada('reminder delete R1');
  await ada('undo');
  expect((await runUntil('2027-04-07T08:00:00Z')).messages).toEqual([]);
});

it('never drops a message that is still to be sent', async () => {
  const { ada, engine, query, runUntil, skipTo } = await openOffice();
  await ada('remind me tomorrow to stretch');
  await runUntil('2027-01-06T08:00:00Z');
  await query(`update outbox set state = 'queued', platform = 'slack'`);
  await skipTo('2030-01-01T08:00:00Z');
  await prune(engine);
  expect(await count(query, 'outbox')).toBe(1);
});

it('keeps a removed photo for as long as an undo or a restore could bring it back', async () => {
  const { ada, engine, query, skipTo } = await openOffice({ deployment: { historyDays: 30 } });
  const files = async () => {
    await prune(engine);
    return (await query('select id from files order by id')).map(({ id }) => id);
  };
  await ada('person photo me', [PNG]);
  await ada('backup');
  await ada('person photo me', [PNG]);
  await ada('person photo me', [PNG]);
  expect(await files()).toEqual([1, 2, 3]);

  await skipTo('2027-03-01T08:00:00Z');
  expect(await files()).toEqual([1, 3]);
  await ada.confirms('backup restore B1');
  expect((await ada('person show me')).files).toHaveLength(1);
});
