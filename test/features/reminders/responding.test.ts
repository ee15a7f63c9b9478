import { describe, expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

const timesOf = ({ messages }) => messages.map(({ to, at }) => `${to} ${at.slice(5, 16)}`);

describe('Done', () => {
  it('closes a reminder and its message, until it is undone', async () => {
    const { ada, hire, runUntil } = await openOffice();
    const ben = await hire('Ben');
    await ada('remind @Ben in 2 hours about the audit');
    await runUntil('2027-01-04T10:00:00Z');
    expect((await ben.press('Done')).updates).toMatchObject([
      { text: expect.stringContaining('Done, says Ben'), buttons: [] },
    ]);
    expect((await ada('reminder list status:done')).all('text')).toEqual(['the audit']);
    await ada.refused('reminder done R1', 'conflict');

    const undone = await ben('undo');
    expect(undone.updates).toMatchObject([{ buttons: ['Done', 'Snooze'] }]);
    expect(undone.messages).toEqual([]);
  });

  it('leaves a series running, and drops the presser’s snooze', async () => {
    const { ada, runUntil } = await openOffice();
    await ada('remind me every day at 9am to water the plants');
    await ada.refused('reminder done R1', 'conflict');
    await runUntil('2027-01-04T09:00:00Z');
    await ada.press('Snooze');
    await ada.press('Done');
    expect(timesOf(await runUntil('2027-01-05T12:00:00Z'))).toEqual(['@Ada 01-05T09:00']);
  });

  it('on an old message does not close a reminder that has been moved', async () => {
    const { ada, runUntil } = await openOffice();
    await ada('remind me in 2 hours to call');
    await runUntil('2027-01-04T10:00:00Z');
    await ada('reminder edit R1 when:tomorrow at 10:00');
    await ada.press('Done');
    expect(timesOf(await runUntil('2027-01-06T00:00:00Z'))).toEqual(['@Ada 01-05T10:00']);
  });

  it('on a snoozed message closes the reminder behind it', async () => {
    const { ada, runUntil } = await openOffice();
    await ada('remind me in 2 hours to call');
    await runUntil('2027-01-04T10:00:00Z');
    await ada.press('Snooze');
    await runUntil('2027-01-04T10:15:00Z');
    expect((await ada.press('Done')).updates).toMatchObject([{ buttons: [] }, { buttons: [] }]);
    expect((await ada('reminder show R1')).records).toMatchObject([{ status: 'done' }]);
  });
});

describe('Snooze', () => {
  it('adds one message however often it is pressed, and leaves the series alone', async () => {
    const { ada, runUntil } = await openOffice();
    await ada('remind #office every weekday at 9:15 "Stand-up"');
    await runUntil('2027-01-04T09:15:00Z');
    await ada(':in #office');
    await ada.press('Snooze');
    await ada('reminder snooze R1 2 hours');
    expect((await ada('reminder list')).data.total).toBe(1);
    expect(timesOf(await runUntil('2027-01-05T12:00:00Z'))).toEqual(['#office 01-04T11:15', '#office 01-05T09:15']);
  });

  it('by the recipient comes back to them', async () => {
    const { ada, hire, runUntil } = await openOffice();
    const ben = await hire('Ben');
    await ada('remind @Ben in 2 hours about the audit');
    await runUntil('2027-01-04T10:00:00Z');
    await ben.press('Snooze');
    expect(timesOf(await runUntil('2027-01-05T00:00:00Z'))).toEqual(['@Ben 01-04T10:15']);
  });

  it('by a bystander does not disturb the channel again', async () => {
    const { ada, hire, runUntil } = await openOffice();
    const cleo = await hire('Cleo');
    await ada('remind here in 2 hours "Fire drill"');
    await runUntil('2027-01-04T10:00:00Z');
    await cleo.refused('reminder snooze R1 2 hours', 'not_found');
    await cleo.press('Snooze');
    expect(timesOf(await runUntil('2027-01-05T00:00:00Z'))).toEqual(['@Cleo 01-04T10:15']);
    expect((await cleo.press('Done')).updates).toMatchObject([{ to: '@Cleo' }]);
  });

  it('by a colleague outlives the reminder’s Done, and can be undone', async () => {
    const { ada, hire, runUntil } = await openOffice();
    const [ben, cleo] = [await hire('Ben'), await hire('Cleo')];
    await ada('remind here in 2 hours "Fire drill"');
    await runUntil('2027-01-04T10:00:00Z');
    for (const reader of [ben, cleo]) await reader.press('Snooze');
    await ben('undo');
    await ada.press('Done');
    expect(timesOf(await runUntil('2027-01-05T00:00:00Z'))).toEqual(['@Cleo 01-04T10:15']);
  });

  it('lasts a year at most', async () => {
    const { ada } = await openOffice();
    await ada('remind me in 2 hours to call');
    expect((await ada.refused('reminder snooze R1 400 days', 'limit')).text).toContain('366 days');
  });
});
