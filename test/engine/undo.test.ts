import { describe, expect, it } from 'vitest';
import { Session } from '../../adapters/console/session.ts';
import { Engine } from '../../src/engine/engine.ts';
import { features } from '../../src/features/index.ts';
import { officeOf, openOffice } from '../support/office.ts';

async function withColleague() {
  const office = await openOffice();
  const ben = await office.hire('Ben', 'hr');
  await office.ada('person add name:Xia email:xia@example.com position:Clerk');
  const xia = async () => (await office.ada('person show Xia')).records[0];
  return { ...office, ben, xia };
}

describe('the stacks', () => {
  it('are each person’s own, and joining is on neither', async () => {
    const { ada, ben, xia } = await withColleague();
    await ben.refused('undo', 'not_found');
    await ben('person edit Xia department:Legal');
    await ada('person edit Xia position:Counsel');
    await ben('undo');
    expect(await xia()).toMatchObject({ department: null, position: 'Counsel' });
    await ada.refused('redo', 'not_found');
  });

  it('survive a restart', async () => {
    const { engine, query, xia } = await withColleague();
    const restarted = new Engine({ ...engine, features });
    const { ada } = officeOf(
      { engine: restarted, query },
      new Session(restarted, await restarted.offices.oldest(), 'Ada'),
    );
    await ada('undo');
    await ada.refused('person show Xia', 'not_found');
    await ada('redo');
    expect(await xia()).toMatchObject({ ref: 'P3', email: ['xia@example.com'] });
  });

  it('lose their redo to a new change, but not to a read, a refusal or an edit that changes nothing', async () => {
    const { ada } = await withColleague();
    await ada('person edit Xia position:Counsel');
    await ada('undo');
    await ada('people');
    await ada.refused('person edit Xia kpi:9', 'invalid');
    await ada('person edit Xia position:Clerk');
    await ada('redo');
    await ada('undo');
    await ada('person edit Xia kpi:1');
    await ada.refused('redo', 'not_found');
  });

  it('take a row of the history, which keeps its meaning', async () => {
    const { ada, xia } = await withColleague();
    await ada('person edit Xia department:Legal');
    await ada('people');
    await ada('person edit Xia kpi:4');
    expect((await ada('history')).all('command').slice(0, 3)).toEqual([
      'person edit Xia kpi:4',
      'people',
      'person edit Xia department:Legal',
    ]);
    await ada.refused('undo 2', 'invalid');
    await ada('undo 3');
    await ada.refused('undo 3', 'conflict');
    expect((await ada.refused('undo 4', 'conflict')).text).toContain('You changed the kpi of Xia');
    await ada.refused('undo 99', 'not_found');
    expect(await xia()).toMatchObject({ department: null, kpi: 4 });
  });
});

describe('undo refuses, naming who and what,', () => {
  it('when a colleague changed the same field, until they take it back', async () => {
    const { ada, ben, xia } = await withColleague();
    await ada('person edit Xia position:Counsel');
    await ben('person edit Xia position:Partner');
    expect((await ada.refused('undo', 'conflict')).text).toContain('Ben changed the position of Xia (P3)');
    await ben('undo');
    await ada('undo');
    expect((await ben.refused('redo', 'conflict')).text).toContain('Ada changed the position');
    expect((await xia()).position).toBe('Clerk');
  });

  it('when a colleague changed the field and changed it back', async () => {
    const { ada, ben } = await withColleague();
    await ada('person edit Xia position:Counsel');
    await ben('person edit Xia position:Partner');
    await ben('person edit Xia position:Counsel');
    await ada.refused('undo', 'conflict');
  });

  it('when the record that it would remove has been edited, or has been deleted', async () => {
    const { ada, ben } = await withColleague();
    await ben('person edit Xia kpi:2');
    await ada.refused('undo', 'conflict');
    await ada('person edit Xia department:Legal');
    await ben('person delete Xia');
    expect((await ada.refused('undo', 'conflict')).text).toContain('Ben deleted person Xia');
  });

  it('when a later record depends on it', async () => {
    const { ada, ben } = await withColleague();
    await ben('person add name:Yusuf manager:Xia');
    expect((await ada.refused('undo', 'conflict')).text).toMatch(/Ben added person Yusuf .* depends on it/);
  });

  it('without giving away a dependent record that is private', async () => {
    const { ada, ben } = await withColleague();
    await ben('remind @Xia in 2 hours about the surprise party');
    const { text } = await ada.refused('undo', 'conflict');
    expect(text).toContain('Ben made another change');
    expect(text).not.toContain('surprise');
  });

  it('when what it would bring back depends on a record that is gone', async () => {
    const { ada, ben } = await withColleague();
    await ada('person add name:Yusuf manager:Xia');
    await ada('person delete Yusuf');
    await ben('person delete Xia');
    expect((await ada.refused('undo', 'conflict')).text).toContain('Ben deleted person Xia');
  });

  it('when it would bring back a duplicate', async () => {
    const { ada, ben } = await withColleague();
    await ada('person delete Xia');
    await ben('person add name:Xia Two email:XIA@example.com');
    expect((await ada.refused('undo', 'conflict')).text).toMatch(/already has that email\. Ben added person Xia Two/);
  });

  it('when the permission is no longer held', async () => {
    const { ada, ben } = await withColleague();
    await ben('person edit Xia address:1 Quay');
    await ada('access revoke Ben people.private');
    expect((await ben.refused('undo', 'denied')).text).toContain('people.private');
    await ada('undo');
    await ben('undo');
  });

  it('when managers would loop', async () => {
    const { ada, ben } = await withColleague();
    await ada('person add name:Yusuf manager:Xia');
    await ada('person edit Yusuf manager:');
    await ben('person edit Xia manager:Yusuf');
    expect((await ada.refused('undo', 'conflict')).text).toContain('cannot loop');
  });
});

it('lets one of an undo and a colleague’s edit win, and loses neither silently', async () => {
  const { ada, ben, race, xia } = await withColleague();
  await ada('person edit Xia position:Counsel');
  const [undo, edit] = await race([ada, 'undo'], [ben, 'person edit Xia position:Partner']);
  expect([undefined, 'conflict']).toContain(undo.code);
  expect(edit.code).toBeUndefined();
  expect((await xia()).position).toBe('Partner');
});

it('says what cannot be unsent', async () => {
  const { ada, runUntil } = await openOffice();
  await ada('remind #office in 1 hour "Lunch"');
  await runUntil('2027-01-04T10:00:00Z');
  expect((await ada('undo')).text).toContain('1 message had already been sent and cannot be unsent');
  expect((await ada('redo')).messages).toEqual([]);
});
