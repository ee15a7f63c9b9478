import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

const timesOf = ({ messages }) => messages.map(({ at }) => at.slice(5, 16));

it('pauses a series, which goes on from its resumption', async () => {
  const { ada, runUntil } = await openOffice();
  await ada('remind me every day at 9am to water the plants');
  await ada.refused('reminder resume R1', 'conflict');
  expect((await ada.refused('remind Ada Wu in 1 hour about tax', 'invalid')).text).toContain('called “Ada Wu”');
  await ada('reminder pause R1');
  expect(timesOf(await runUntil('2027-01-06T12:00:00Z'))).toEqual([]);
  expect((await ada('reminder resume R1')).messages).toEqual([]);
  expect(timesOf(await runUntil('2027-01-07T12:00:00Z'))).toEqual(['01-07T09:00']);
});

it('sends a single reminder that was paused past its time once it is resumed', async () => {
  const { ada, runUntil } = await openOffice();
  await ada('remind me in 2 hours to call');
  await ada('reminder pause R1');
  await runUntil('2027-01-04T12:00:00Z');
  expect((await ada('reminder resume R1')).messages).toMatchObject([{ text: expect.stringContaining('late') }]);
});

it('edits the words, the time and the place, and undoes that', async () => {
  const { ada, runUntil } = await openOffice();
  await ada('remind me in 2 hours to call');
  await ada('reminder edit R1 text:Call Noor channel:#office when:tomorrow at 10:00');
  await ada('reminder edit R1 when:in 3 hours');
  await ada('undo');
  expect((await runUntil('2027-01-06T00:00:00Z')).messages).toMatchObject([
    { to: '#office', at: '2027-01-05T10:00:00Z', text: expect.stringContaining('Call Noor') },
  ]);
});

it('brings a deleted series back from now on', async () => {
  const { ada, runUntil } = await openOffice();
  await ada('remind me every day at 9am to water the plants');
  await ada('reminder delete R1');
  expect(timesOf(await runUntil('2027-01-06T12:00:00Z'))).toEqual([]);
  expect((await ada('undo')).messages).toEqual([]);
  expect(timesOf(await runUntil('2027-01-07T12:00:00Z'))).toEqual(['01-07T09:00']);
});

it('sends nothing twice through undo and redo', async () => {
  const { ada, runUntil } = await openOffice();
  await ada('remind me in 2 hours to call');
  expect(timesOf(await runUntil('2027-01-04T11:00:00Z'))).toEqual(['01-04T10:00']);
  for (const line of ['undo', 'redo', 'reminder delete R1', 'undo', 'reminder edit R1 when:in 2 hours', 'undo'])
    expect((await ada(line)).messages, line).toEqual([]);
  expect(timesOf(await runUntil('2027-01-05T00:00:00Z'))).toEqual([]);
});

it('after downtime sends what was missed once, marked late', async () => {
  const { ada, skipTo, runUntil } = await openOffice();
  await ada('remind #office every day at 9am "Stand-up"');
  await ada('remind me in 2 hours to call');
  const back = await skipTo('2027-01-06T12:00:00Z');
  expect(back.sentTo('@Ada')).toMatchObject([{ text: expect.stringContaining('This is late') }]);
  expect(back.sentTo('#office')).toMatchObject([{ text: expect.stringMatching(/late.*3 reminders in this series/) }]);
  expect((await runUntil('2027-01-07T12:00:00Z')).messages).toMatchObject([{ text: 'Reminder from Ada: Stand-up' }]);
});

it('sends nothing while the feature is off, and catches up afterwards', async () => {
  const { ada, runUntil } = await openOffice();
  await ada('remind me every day at 9am to water the plants');
  await ada('feature off reminders');
  expect((await ada.tries('remind me in 2 hours to call')).text).toContain('off');
  expect(timesOf(await runUntil('2027-01-05T12:00:00Z'))).toEqual([]);
  expect((await ada('feature on reminders')).messages).toMatchObject([
    { text: expect.stringContaining('2 reminders') },
  ]);
});

it('is silent for an archived author, and tells the author of an archived recipient', async () => {
  const { ada, hire, runUntil } = await openOffice();
  const ben = await hire('Ben');
  await ben('remind #office every day at 9am "Stand-up"');
  await ada('remind @Ben every day at 9am about the audit');
  await ada('person archive Ben');
  expect((await runUntil('2027-01-04T12:00:00Z')).messages).toMatchObject([
    { to: '@Ada', text: expect.stringMatching(/Not delivered.*the audit.*they have left/) },
  ]);
  await ada('undo');
  expect((await runUntil('2027-01-05T12:00:00Z')).messages.map(({ to }) => to)).toEqual(['#office', '@Ben']);
});
