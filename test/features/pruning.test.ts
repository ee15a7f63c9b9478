import { expect, it } from 'vitest';
import { prune } from '../../src/engine/retention/index.ts';
import { openTeam } from '../support/team.ts';

async function openPrunedTeam() {
  const team = await openTeam({ deployment: { historyDays: 100 } });
  return {
    ...team,
    async pruneOn(day) {
      await team.skipTo(`${day}T08:00:00Z`);
      // What hangs on a message goes the hour after it.
      for (let hours = 0; hours < 2; hours++) await prune(team.engine);
    },
    column: async (name, from) => (await team.query(`select ${name} as value from ${from}`)).map(({ value }) => value),
  };
}

const texts = ({ messages }) => messages.map(({ to, text }) => `${to} ${text.split(/[:\n]/)[0]}`);

it('keeps of a plan’s notices only what each person last heard, until it is history', async () => {
  const { mia, ben, column, pruneOn } = await openPrunedTeam();
  const bens = () => column('topic', `plan_notices where person_id = 3 order by topic`);
  await mia('event add title:Weekly when:every Monday at 10:00 with:Ben');
  for (const room of ['A', 'B', 'C']) await mia(`event edit Weekly location:Room ${room}`);
  for (const title of ['Once', 'Dropped', 'Deleted'])
    await mia(`event add title:${title} when:tomorrow 12:00 with:Ben`);
  await mia('event cancel Dropped');
  for (const title of ['Open', 'Finished']) await mia(`task add title:${title} assignee:Ben`);
  await ben('task done Finished');

  await pruneOn('2027-01-10');
  expect(await bens()).toEqual(['events:1', 'events:2', 'events:4', 'tasks:1']);
  await mia('event delete Deleted');
  await pruneOn('2027-04-17');
  expect(await bens()).toEqual(['events:1', 'events:4', 'tasks:1']);
  await pruneOn('2027-04-21');
  expect(await bens()).toEqual(['events:1', 'tasks:1']);

  expect(texts(await mia('event invite Weekly Cleo'))).toEqual(['@Cleo You are invited']);
  expect(texts(await mia('event edit Weekly location:Roof'))).toEqual(['@Ben Changed by Mia', '@Cleo Changed by Mia']);
  expect(texts(await mia('task delete Open'))).toEqual(['@Ben Task deleted']);
});

it('takes no recalled message for heard, whether it is pruned or yet to be recalled', async () => {
  const { mia, query, pruneOn } = await openPrunedTeam();
  const holdBack = () =>
    query(
      `update outbox set state = 'queued', attempts = 0 where id = (select max(id) from outbox where edits_id is null)`,
    );
  await mia('event add title:Gala when:1 December 2027 10:00 with:Ben');
  await mia('event edit Gala location:Roof');
  await holdBack();
  await query(`update outbox set not_before = 'infinity' where state = 'queued'`);
  await pruneOn('2027-01-05');
  expect(texts(await mia('event cancel Gala'))).toEqual(['@Ben Cancelled']);

  await mia('event add title:Fair when:1 December 2027 12:00 with:Ben');
  await holdBack();
  await query(`update outbox set state = 'cancelled' where topic = 'events:2'`);
  await pruneOn('2027-06-01');
  expect(texts(await mia('event edit Fair location:Yard'))).toEqual(['@Ben You are invited']);
});

it('forgets the entries that have left a calendar, and lets no SEQUENCE fall', async () => {
  const { ben, column, pruneOn } = await openPrunedTeam();
  const sequences = async () => {
    const file = (await ben('calendar')).files[0].content.toString();
    const entries = [...file.matchAll(/SEQUENCE:(\d+).*?SUMMARY:(\w+)/gs)];
    return Object.fromEntries(entries.map(([, sequence, title]) => [title, Number(sequence)]));
  };
  await ben('event add title:Stays when:1 December 2027 10:00');
  await ben('event add title:Returns when:tomorrow 10:00');
  for (const room of ['A', 'B']) await ben(`event edit Returns location:${room}`).then(sequences);
  expect(await sequences()).toEqual({ Stays: 0, Returns: 1 });

  for (const day of ['2027-03-20', '2027-06-01', '2027-08-01']) await pruneOn(day).then(sequences);
  expect(await column('count(*)', `calendar_versions where key <> ''`)).toEqual([1]);
  await ben('event edit Returns when:2 December 2027 10:00');
  expect(await sequences()).toEqual({ Stays: 0, Returns: 2 });

  await pruneOn('2027-11-15');
  expect(await column('count(*)', 'calendar_versions')).toEqual([1]);
  expect(await sequences()).toEqual({ Stays: 3, Returns: 3 });
});

it('forgets who was asked about a decided request, once its card is gone', async () => {
  const { mia, ben, column, pruneOn } = await openPrunedTeam();
  for (const amount of [10, 20]) await ben(`expense add amount:${amount}`);
  await mia('expense approve X1');
  await pruneOn('2027-04-01');
  expect((await mia('expense reject X1')).updates).toHaveLength(1);

  await pruneOn('2027-08-01');
  expect(await column('topic', 'approval_cards')).toEqual(['expenses:2']);
  await mia('expense approve X1');
  await mia('expense approve X2');
});
