import { describe, expect, it } from 'vitest';
import { ADAPTERS } from '../../support/adapters.ts';
import { openTeam } from '../../support/team.ts';

const recipients = (result) => result.messages.map(({ to }) => to).sort();
const timesFor = (result, to) => result.sentTo(to).map(({ at }) => at);

async function openFrisbee() {
  const team = await openTeam();
  await team.mia('group add name:Frisbee member:Ben');
  return team;
}

it('invites each attendee once, in their own zone, and reminds those who have not declined', async () => {
  const { mia, ben, cleo, hana, runUntil } = await openFrisbee();
  await ben('person edit me timezone:Asia/Singapore');
  const added = await mia('meeting add title:Practice when:tomorrow 10:00 end:11:30 group:Frisbee with:Ben with:Cleo');
  expect(added.records[0]).toMatchObject({ with: ['Ben', 'Cleo'], end: '2027-01-05T11:30:00Z' });
  expect(recipients(added)).toEqual(['@Ben', '@Cleo']);
  expect(added.sentTo('@Ben')[0].text).toContain('18:00 Asia/Singapore');

  expect((await cleo.press('Not going')).updates[0].text).toContain('You are not going');
  await hana.refused('event accept Practice', 'denied');
  expect((await ben('event show Practice')).data).toMatchObject({ notGoing: ['Cleo'], unanswered: ['Ben'] });
  const due = await runUntil('2027-01-05T09:50:00Z');
  expect(recipients(due)).toEqual(['@Ben', '@Mia']);
  expect(timesFor(due, '@Ben')).toEqual(['2027-01-05T09:45:00Z']);
  expect(recipients(await mia('event edit Practice tag:sport'))).toEqual([]);
  expect(recipients(await runUntil('2027-01-06T00:00:00Z'))).toEqual([]);
});

it('follows a move, a cancellation, a deletion and their undoing', async () => {
  const { mia, runUntil } = await openFrisbee();
  await mia('event add title:Practice when:tomorrow 10:00 end:1 hour group:Frisbee');
  const told = async (line) => (await mia(line)).sentTo('@Ben').map(({ text }) => text.split(':')[0]);
  expect(await told('undo')).toEqual(['Cancelled']);
  expect(await told('redo')).toEqual(['You are invited']);
  expect((await mia('event edit Practice when:tomorrow 14:00')).records[0].end).toBe('2027-01-05T15:00:00Z');
  expect(await told('event cancel group:Frisbee')).toEqual(['Cancelled']);
  expect(await told('undo')).toEqual(['You are invited']);
  expect(await told('event delete Practice')).toEqual(['Cancelled']);
  expect(await told('undo')).toEqual(['You are invited']);
  expect(await told('event move Practice to:Wednesday')).toEqual(['Changed by Mia']);
  expect(timesFor(await runUntil('2027-01-08T00:00:00Z'), '@Ben')).toEqual(['2027-01-06T13:45:00Z']);
  expect(await told('event delete Practice')).toEqual([]);

  await mia('event add title:Talk when:Monday 2-3pm');
  for (const [typed, when, end] of [
    ['Monday 11-1pm', '2027-01-11T11:00:00Z', '2027-01-11T13:00:00Z'],
    ['7-8pm on Monday', '2027-01-11T19:00:00Z', '2027-01-11T20:00:00Z'],
    ['Monday 10pm to 1am', '2027-01-11T22:00:00Z', '2027-01-12T01:00:00Z'],
    ['Monday from 9 to 5', '2027-01-11T09:00:00Z', '2027-01-11T17:00:00Z'],
    ['2027-01-11 10:00–23:30 Europe/Berlin', '2027-01-11T09:00:00Z', '2027-01-11T22:30:00Z'],
    ['1-3 March', '2027-03-01', '2027-03-03'],
  ])
    expect((await mia(`event edit Talk when:${typed}`)).records[0]).toMatchObject({ when, end });
  await mia.refused('event edit Talk when:Monday 2-3pm end:16:00', 'invalid');
  await mia.refused('event edit Talk when:Monday 15:00-14:00', 'invalid');
  await mia('event edit Talk title:Farewell Cleo');
  expect(recipients(await mia('event invite Farewell Cleo person:Ben'))).toEqual(['@Ben']);
});

it('recalls an invitation that has not gone out, and then has nothing to take back', async () => {
  const { mia, query } = await openFrisbee();
  const holdBack = () =>
    query(`update outbox set state = 'queued', attempts = 0 where topic like 'events:%' and state = 'sent'`);
  await mia('event add title:Practice when:tomorrow 10:00 group:Frisbee');
  await holdBack();
  expect((await mia('event edit Practice when:tomorrow 11:00')).messages).toMatchObject([
    { text: expect.stringMatching(/You are invited.*11:00/s) },
  ]);
  await holdBack();
  expect((await mia('event cancel Practice')).messages).toEqual([]);
});

it('follows who joins, leaves, is uninvited or is archived', async () => {
  const { ada, mia, ben, cleo, runUntil } = await openFrisbee();
  await mia('event add title:Practice when:tomorrow 10:00 group:Frisbee');
  await ben.refused('group join Frisbee person:Cleo', 'denied');
  await ben.refused('group join Frisbee', 'conflict');
  expect(recipients(await cleo('group join Frisbee'))).toEqual(['@Cleo']);
  expect(recipients(await mia('event invite Practice Hana'))).toEqual(['@Hana']);
  expect((await mia('event uninvite Practice Hana')).messages[0].text).toContain('no longer invited');
  await ben('group leave Frisbee');
  await ada('person archive Cleo');
  expect(recipients(await runUntil('2027-01-06T00:00:00Z'))).toEqual(['@Mia']);
});

it('cancels and moves single occurrences, and keeps that when the series gets a new time', async () => {
  const { mia, runUntil } = await openFrisbee();
  await mia('event add title:Practice when:every Tuesday at 10:00 group:Frisbee');
  expect((await mia('event cancel group:Frisbee')).sentTo('@Ben')[0].text).toMatch(/Cancelled.*5 January/);
  await mia('event move Practice on:12 January to:13 January 16:00');
  await mia.refused('event cancel Practice on:14 January', 'not_found');
  await mia('event cancel Practice on:26 January');
  await mia('event restore Practice on:26 January');
  await mia('event edit Practice when:every Tuesday at 11:00');
  expect(timesFor(await runUntil('2027-01-27T00:00:00Z'), '@Ben')).toEqual([
    '2027-01-13T15:45:00Z',
    '2027-01-19T10:45:00Z',
    '2027-01-26T10:45:00Z',
  ]);
});

it('does not remind of what was over before the bot came back', async () => {
  const { mia, skipTo } = await openFrisbee();
  await mia('event add title:Practice when:every day at 10:00 group:Frisbee');
  expect(recipients(await skipTo('2027-01-06T15:00:00Z'))).toEqual([]);
  expect(recipients(await skipTo('2027-01-09T09:55:00Z'))).toEqual(['@Ben', '@Mia']);
});

it('leaves changes to the owner and planning.manage, and points out clashes without leaking', async () => {
  const { mia, ben, cleo, hana } = await openFrisbee();
  await ben('event add title:Dentist when:tomorrow 10:00 end:11:00 private:yes');
  await cleo('leave apply date:tomorrow type:sick reason:Surgery');
  const { text } = await mia('event add title:Review when:tomorrow 10:30 with:Ben with:Cleo');
  expect(text).toMatch(/Ben is busy.*Cleo is on leave/s);
  expect(text).not.toMatch(/Dentist|sick|Surgery/);
  expect((await hana('event add title:Chat when:tomorrow 10:30 with:Mia')).text).toContain('Mia has Review');
  expect((await ben('event add title:Call when:tomorrow 10:00')).text).toContain('Ben has Dentist');
  await hana.refused('event show Dentist', 'not_found');
  for (const line of [
    'edit Review l:Pub',
    'edit Review add-with:Hana',
    'cancel Review',
    'delete Review',
    'invite Review Hana',
  ])
    await ben.refused(`event ${line}`, 'denied');
  await hana('event edit Review l:Room 1');
  expect((await ben('event list with:Cleo')).all('title')).toEqual(['Review']);
  await mia.refused('event edit Review end:09:00', 'invalid');
  const fair = await mia('event add title:Fair when:1 March end:3 March');
  expect(fair.records[0]).toMatchObject({ when: '2027-03-01', end: '2027-03-03' });
});

it('lists a merged person once, parts them again on undo, and calls off an erased one’s events', async () => {
  const { ada } = await openFrisbee();
  await ada('person add name:Benjamin Carter');
  await ada('group join Frisbee person:Benjamin Carter');
  await ada('person merge Benjamin Carter into:Ben');
  expect((await ada('group show Frisbee')).records[0].member).toEqual(['Ben']);
  await ada('undo');
  expect((await ada('group show Frisbee')).records[0].member).toEqual(['Ben', 'Benjamin Carter']);

  await ada('event add title:Mia’s party when:Friday 18:00 with:Cleo owner:Mia');
  expect((await ada.confirms('person erase Mia')).sentTo('@Cleo')).toMatchObject([
    { text: 'Cancelled: event E1, Fri 8 January 2027, 18:00 UTC' },
  ]);
});

it('invites someone who joins while the event is being added', async () => {
  const { mia, cleo, race, query } = await openFrisbee();
  await race([mia, 'event add title:Practice when:tomorrow 10:00 group:Frisbee'], [cleo, 'group join Frisbee']);
  expect(await query(`select from outbox where topic = 'events:1' and destination ->> 'label' = '@Cleo'`)).toHaveLength(
    1,
  );
});

it('reminds whoever is in a group when the reminder fires', async () => {
  const { mia, ben, cleo, hana, runUntil } = await openFrisbee();
  await mia('group add name:Book club member:Ben member:Hana');
  await mia('remind book club tomorrow at 10:00 to bring the novel');
  await cleo('group join Book club');
  await hana('group leave Book club');
  await ben.refused('reminder edit R1 text:Nothing', 'denied');
  expect(recipients(await runUntil('2027-01-06T00:00:00Z'))).toEqual(['@Ben', '@Cleo']);
  expect((await ben.press('Done')).updates.map(({ to }) => to)).toEqual(['@Ben']);
  await cleo.press('Snooze');
  expect(recipients(await runUntil('2027-01-07T00:00:00Z'))).toEqual(['@Cleo']);
});

it('tells an assignee of a task and of its falling due, and lets them finish it', async () => {
  const { mia, ben, cleo, runUntil } = await openTeam();
  await ben('person edit me timezone:America/New_York');
  expect(recipients(await mia('assignment add title:Order toner due:2027-01-12 assignee:Cleo'))).toEqual(['@Cleo']);
  expect(recipients(await mia('task edit toner assignee:Ben'))).toEqual(['@Ben', '@Cleo']);
  await mia('task add title:Book the room due:2027-01-20 10:00');
  await mia.refused('task edit room start:2027-01-21', 'invalid');
  expect((await ben('tasks')).all('title')).toEqual(['Order toner', 'Book the room']);
  expect((await ben('task list due:2027-01-12')).all('title')).toEqual(['Order toner']);
  await cleo.refused('task done toner', 'denied');
  await ben.refused('task edit toner due:2027-02-01', 'denied');
  expect((await cleo('task show toner')).buttons).toEqual([]);
  await ben('task show toner');
  expect(recipients(await ben.press('Finish'))).toEqual(['@Mia']);
  await ben('undo');
  expect(timesFor(await runUntil('2027-01-13T00:00:00Z'), '@Ben')).toEqual(['2027-01-12T14:00:00Z']);
});

describe.each(ADAPTERS)('%s', (_, open) => {
  it('announces a group’s meeting, takes an answer and reminds', async () => {
    const { workspace: chat, bot } = await open();
    await chat.say('Ada', 'group add name:Frisbee');
    await chat.say('Ben', 'group join Frisbee');
    await chat.say('Ada', 'meeting add title:Practice when:today 10:00 group:Frisbee');
    await expect.poll(() => chat.messages('@Ben')).toMatchObject([{ text: expect.stringContaining('Practice') }]);
    await chat.press('Ben', 'Going');
    await expect.poll(() => chat.messages('@Ben')[0].text).toContain('You are going');
    await bot.setClock('2027-01-04T09:45:00Z');
    await expect
      .poll(() => chat.messages('@Ben').filter(({ text }) => text.includes('Reminder: Practice')))
      .toHaveLength(1);
  });
});
