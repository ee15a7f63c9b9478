import { expect, it } from 'vitest';
import { Schedule } from '../../src/delivery/schedule.ts';
import { openOffice } from '../support/office.ts';

const TEN = new Date('2027-01-04T10:00:00Z');
const queued = async (query) =>
  (await query('select about from outbox order by id')).map(({ about }) => about.match(/“(.*)”/)[1]);

/** One reminder for each text, in order, due at ten. Only the first is typed, which is much quicker. */
async function remindOfAll({ ada, query }, [first, ...rest]) {
  await ada(`remind #office in 2 hours "${first}"`);
  await query(`
    select set_config('deskhand.change', nextval('activity_id_seq')::text, true), set_config('deskhand.office', id::text, true) from offices;
    insert into reminders (office_id, author_id, channel, text, schedule, next_at)
    select office_id, author_id, channel, unnest('{${rest}}'::text[]), schedule, next_at from reminders`);
}

it('fires an office’s reminders in order, however many processes try', async () => {
  const { ada, engine, clock, query } = await openOffice();
  const texts = Array.from({ length: 510 }, (_, number) => `note ${number}`);
  await remindOfAll({ ada, query }, texts);
  clock.set(TEN);
  const drain = async (schedule) => {
    while ((await schedule.nextDue()) <= TEN) await schedule.fireDue();
  };
  await Promise.all([drain(new Schedule(engine)), drain(new Schedule(engine))]);
  expect(await queued(query)).toEqual(texts);
});

it('lets no office wait for the backlog of another', async () => {
  const { ada, foundAnother, engine, clock, query } = await openOffice();
  await remindOfAll({ ada, query }, Array(260).fill('backlog'));
  await (await foundAnother('Annex', 'Bo'))('remind me in 2 hours "single"');
  clock.set(TEN);
  await new Schedule(engine).fireDue();
  expect(await queued(query)).toEqual([...Array(250).fill('backlog'), 'single']);
});

it('lets no office wait for a long command in another', async () => {
  const { ada, foundAnother, engine, clock, query } = await openOffice();
  await ada('remind me in 2 hours "held up"');
  await (await foundAnother('Annex', 'Bo'))('remind me in 2 hours "free"');
  clock.set(TEN);
  const schedule = new Schedule(engine);
  const command = await engine.database.pool.connect();
  try {
    await command.query(`begin; select from offices where name = 'Office' for update`);
    await schedule.fireDue();
    expect(await queued(query)).toEqual(['free']);
    await command.query('commit');
  } finally {
    command.release(true);
  }
  await schedule.fireDue();
  expect(await queued(query)).toEqual(['free', 'held up']);
});

it('sets a record that cannot be fired aside, and tries it again later', async () => {
  const { ada, query, runUntil, takeLog } = await openOffice();
  for (const text of ['cursed', 'sound']) await ada(`remind #office every day at 9am "${text}"`);
  await query(`alter table outbox add constraint curse check (about not like '%cursed%')`);
  expect((await runUntil('2027-01-04T09:00:00Z')).messages).toMatchObject([{ text: expect.stringContaining('sound') }]);
  const log = JSON.stringify(takeLog());
  expect(log).toContain('could not be fired');
  expect(log).not.toContain('cursed');

  await query('alter table outbox drop constraint curse');
  expect((await runUntil('2027-01-04T09:05:00Z')).messages).toMatchObject([
    { text: expect.stringMatching(/cursed.*late/s) },
  ]);
});
