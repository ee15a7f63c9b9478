import { describe, expect, it } from 'vitest';
import { openTeam } from '../../support/team.ts';

describe('planning', () => {
  it('fills days in from the usual shift, and refuses what cannot be', async () => {
    const { ben, mia, hana } = await openTeam();
    expect((await mia('shift add Ben date:2027-01-09')).records).toMatchObject([{ start: null, end: null }]);
    await mia('shift set Ben start:22:00 end:06:00 venue:Main door');
    await mia('shift add Ben date:2027-01-10');
    await mia('shift set Ben start:21:00');
    expect((await ben('shift show')).all('start')).toEqual(['21:00', null, '22:00']);

    await hana('leave add Ben date:2027-01-12');
    for (const [line, code] of [
      ['shift set Ben end:21:00', 'invalid'],
      ['shift add Ben', 'invalid'],
      ['shift add Ben date:2027-01-01', 'invalid'],
      ['shift edit S1 start:09:00', 'invalid'],
      ['shift add Ben date:2027-01-10', 'conflict'],
      ['shift edit S1 date:2027-01-10', 'conflict'],
      ['shift add Ben date:2027-01-12', 'conflict'],
      ['shift edit S1 date:2027-01-12', 'conflict'],
      ['shift add Cleo date:2027-01-12', 'denied'],
      ['shift show Cleo', 'denied'],
      ['shift remove Ben date:2027-01-20', 'not_found'],
    ])
      await mia.refused(line, code);
    await ben.refused('shift delete S1', 'denied');
    await mia('shift set Ben start: end:');
    expect((await ben('shift show')).text).toContain('no usual shift');
  });

  it('works on the people listed, skipping and naming those already planned', async () => {
    const { hana, mia, cleo } = await openTeam();
    await hana('shift add Ben date:2027-01-05');
    await hana('person list');
    expect((await hana('shift show 2')).text).toContain('Shifts of Ben');
    expect((await hana('shift add listed date:2027-01-05')).text).toContain('already planned: Ben');
    expect((await hana('confirm')).records).toHaveLength(4);
    expect((await cleo('shift rota')).all('person')).toEqual(['Cleo']);
    expect((await mia('shift rota')).all('person')).toEqual(['Ben', 'Mia']);

    await hana('person list name:Cleo name:Ada');
    expect((await hana('shift list person:listed')).all('person')).toEqual(['Ada', 'Cleo']);
    expect((await hana('shift show 2')).records).toMatchObject([{ person: 'Cleo', date: '2027-01-05' }]);
    await hana.confirms('shift remove listed date:2027-01-05');
    await mia.confirms('shift clear');
    expect((await hana('shift list')).all('person')).toEqual(['Hana', 'Mia']);
  });

  it('plans a day once when two plan it together', async () => {
    const { hana, mia, race } = await openTeam();
    const results = await race([hana, 'shift add Ben date:2027-01-05'], [mia, 'shift add Ben date:2027-01-05']);
    expect(results.map(({ code }) => code).sort()).toEqual(['conflict', undefined]);
  });

  it('points out leave over a planned day, and brings both back with their person', async () => {
    const { ada, ben, mia } = await openTeam();
    await mia('shift add Ben date:2027-01-05');
    expect((await ben('leave apply date:2027-01-05')).sentTo('@Mia')[0].text).toContain('Shifts to cover');
    await mia.press('Approve');
    await ada('person delete Ben');
    expect((await ada('shift list')).data.total).toBe(0);
    await ada('undo');
    expect((await mia('shift rota')).text).toContain('Ben (on leave)');

    await ada('person add name:Benjamin Double');
    await ada('shift add Double date:2027-01-05');
    expect((await ada.refused('person merge Double into:Ben', 'conflict')).text).toContain('two shifts');
  });
});

describe('attendance', () => {
  it('counts a night as one session on its first day, across a clock change', async () => {
    const { ada, ben, mia, skipTo } = await openTeam();
    await ada('settings set timezone Europe/Berlin');
    await mia('shift add Ben date:2027-03-27 date:2027-03-31 start:22:00 end:06:00');
    for (const [instant, line] of [
      ['2027-03-27T21:00:00Z', 'clock in'],
      ['2027-03-28T04:30:00Z', 'clock out'],
      ['2027-03-31T22:30:00Z', 'clock in'],
      ['2027-04-01T04:00:00Z', 'clock out'],
    ]) {
      await skipTo(instant);
      await ben(line);
      await ben.refused(line, 'conflict');
    }
    await mia('clock fix Ben date:2027-03-31 in:00:15');
    const { records, data } = await ben('timesheet month:2027-03');
    expect(records).toMatchObject([
      { date: '2027-03-27', minutes: 450, overtime: 30 },
      { date: '2027-03-31', minutes: 345, overtime: 0 },
    ]);
    expect(data).toMatchObject({ minutes: 795, overtime: 30 });
  });

  it('flags a forgotten session, and counts its correction once it is approved', async () => {
    const { ben, mia, cleo, skipTo } = await openTeam();
    await ben('clock in');
    await skipTo('2027-01-05T08:00:00Z');
    expect((await ben.refused('clock out', 'conflict')).text).toContain('flagged');
    await ben('clock in');
    expect((await ben('timesheet')).all('state')).toEqual(['flagged', 'open']);
    await cleo.refused('timesheet Ben', 'denied');
    await cleo.refused('clock fix Ben out:17:00', 'denied');
    await mia.refused('clock reject W1', 'conflict');

    const minutes = async () => (await ben('timesheet')).data.minutes;
    expect((await ben('clock fix out:17:00')).sentTo('@Mia')[0].text).toContain('08:00–17:00');
    expect(await minutes()).toBe(0);
    await mia.press('Approve');
    expect(await minutes()).toBe(540);
    await ben.refused('clock cancel W1', 'denied');
    await ben('clock fix date:2027-01-04 out:20:00');
    expect(await minutes()).toBe(540);
    await mia.press('Reject');
    expect(await minutes()).toBe(540);

    await ben.refused('clock fix date:2027-01-05 out:17:00', 'invalid');
    await ben.refused('clock fix date:2027-01-02 out:17:00', 'invalid');
    expect((await mia.refused('clock fix Ben date:2027-01-03 in:22:00 out:09:00', 'conflict')).text).toContain('W1');
  });

  it('lets nobody give themselves hours', async () => {
    const { ben, hana, skipTo } = await openTeam();
    await ben('clock in');
    await skipTo('2027-01-04T12:00:00Z');
    for (const line of ['clock out', 'undo', 'clock out']) await ben(line);
    await skipTo('2027-01-04T18:00:00Z');
    await ben.refused('undo', 'denied');

    await hana('clock fix date:2027-01-01 in:09:00 out:17:00');
    await hana.refused('clock approve W2', 'denied');
    await hana('person add name:Decoy');
    await hana('clock fix Decoy date:2027-01-02 in:09:00 out:17:00');
    await hana.refused('person merge Decoy into:me', 'denied');
    expect((await hana('timesheet')).data.minutes).toBe(0);
  });
});

it('counts overtime by the day, and holds a usual shift on working days only', async () => {
  const { ada } = await openTeam();
  await ada('clock fix Ben date:2027-01-01 in:07:00 out:12:00');
  await ada('clock fix Ben date:2027-01-01 in:13:00 out:17:00');
  await ada('clock fix Ben date:2027-01-02 in:10:00 out:12:00');
  await ada('settings set day-hours 6');
  await ada('holiday add name:Fair date:2027-01-07 half:yes');
  await ada('leave add Ben date:2027-01-08');
  await ada('shift set Ben start:22:00 end:06:00');

  const { records, data } = await ada('timesheet Ben');
  expect(records.map(({ overtime }) => overtime)).toEqual([0, 60, 120]);
  expect(data).toMatchObject({ minutes: 660, overtime: 180 });
  expect((await ada('shift rota 2027-01-07..2027-01-09')).all('date')).toEqual(['2027-01-07']);
});
