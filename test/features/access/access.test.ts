import { describe, expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

describe('grants', () => {
  it('add to roles, and revocations take from them', async () => {
    const { ada, hire } = await openOffice();
    const ben = await hire('Ben', 'hr', 'audit.view');
    await ada('access revoke Ben people.edit');
    await ben.refused('person add n:X', 'denied');
    const { text, data } = await ben('access show');
    expect(text).toMatch(/people.private .* role hr.*audit.view .* granted singly/s);
    expect(data.revoked).toEqual(['people.edit']);

    await ada('access grant Ben people.edit');
    await ben('person add n:X');
    await ada('access revoke Ben hr');
    await ben.refused('person add n:Y', 'denied');
    expect((await ada('access list')).records).toMatchObject([
      { name: 'Ada', granted: 'admin' },
      { name: 'Ben', granted: 'audit.view' },
    ]);
    await ben.refused('access show Ada', 'denied');
    expect((await ada.refused('access grant Ben admn', 'invalid')).text).toContain('did you mean admin');
  });

  it('never exceed the granter’s own', async () => {
    const { ada, hire } = await openOffice();
    const ben = await hire('Ben', 'access.manage', 'people.edit');
    await hire('Cleo');
    await ben('access grant Cleo people.edit');
    for (const words of [
      'grant Cleo hr',
      'grant me admin',
      'grant me pay.view',
      'revoke Ada admin',
      'revoke Ada member',
    ])
      await ben.refused(`access ${words}`, 'denied');
    await ada('access revoke Ben people.edit');
    await ben.refused('undo', 'denied');
  });

  it('hide the directory from someone without people.view', async () => {
    const { ada, hire } = await openOffice();
    const ben = await hire('Ben');
    await ada('access revoke Ben people.view');
    await ben.refused('people', 'denied');
    await ben.refused('person edit Ada p:123', 'not_found');
    expect((await ben('whoami')).all()).toEqual(['Ben']);
  });
});

describe('the last admin', () => {
  it('cannot go by any command', async () => {
    const { ada } = await openOffice();
    for (const text of [
      'access revoke me admin',
      'access revoke me access.manage',
      'access revoke me member',
      'person delete me',
      'person archive me',
      'person edit me kind:contact',
    ]) {
      await ada.refused(text, 'conflict');
    }
    await ada('person add n:Blank');
    await ada.refused('person merge me into:Blank', 'conflict');
  });

  it('cannot go by an undo', async () => {
    const { ada, hire, engine } = await openOffice();
    const bea = await hire('Bea', ...engine.registry.permissions.map(({ name }) => name));
    await bea('access grant me admin');
    await ada('access revoke me admin');
    expect((await bea.refused('undo', 'conflict')).text).toContain('without an admin');
  });

  it('cannot go in a race', async () => {
    const { ada, hire, race } = await openOffice();
    const bea = await hire('Bea', 'admin');
    const results = await race([ada, 'access revoke Bea admin'], [bea, 'access revoke Ada admin']);
    expect(results.map(({ code }) => code).sort()).toEqual(['conflict', undefined]);
  });
});

it('lets people edit only their own personal details', async () => {
  const { hire } = await openOffice();
  const ben = await hire('Ben');
  await ben('person edit me n:Ben Lim p:123 a:1 Quay pc:1 dob:1990-01-01 timezone:Tokyo l:x.com/ben');
  for (const fields of [
    'e:b@example.com',
    'd:IT',
    'r:CEO',
    'manager:Ada',
    's:9',
    'bonus:9',
    'k:5',
    'note:Hi',
    'add-tag:x',
    'id:1',
    'workdays:Mon',
    'started:2020-01-01',
    'kind:contact',
  ]) {
    await ben.refused(`person edit me ${fields}`, 'denied');
  }
  await ben.refused('person edit Ada p:123', 'denied');
  expect((await ben('whoami')).data).toMatchObject({
    roles: ['member'],
    timezone: 'Asia/Tokyo',
    lastSeen: { via: 'console' },
  });
});

it('lets nobody change their own pay unless nobody else could', async () => {
  const { ada, hire } = await openOffice();
  await ada('person edit me s:5000');
  const femi = await hire('Femi', 'finance');
  await ada.refused('person edit me s:9000', 'denied');
  await ada.refused('person edit me, Femi bonus:1', 'denied');
  await femi.refused('person edit me s:9000', 'denied');
  await ada('history');
  await ada.refused('undo 4', 'denied');
  await femi('person edit Ada s:5100');
  await femi.refused('person edit Ada d:IT', 'denied');
});

it('takes every permission of someone to end or restore their access', async () => {
  const { ada, hire } = await openOffice();
  const hana = await hire('Hana', 'hr');
  await hire('Bea', 'audit.view');
  await ada('person add n:Blank');
  for (const text of [
    'archive Bea',
    'delete Bea',
    'erase Bea',
    'merge Bea into:Blank',
    'merge Blank into:Bea',
    'edit Bea kind:contact',
    'clear',
  ]) {
    await hana.refused(`person ${text}`, 'denied');
  }
  await hana('person archive Blank');
  await hana('person restore Blank');
  await ada('access grant Blank audit.view');
  await hana.refused('undo', 'denied');
  await ada('person archive Bea');
  await hana.refused('person restore Bea', 'denied');
});

it('keeps newcomers waiting under approval, with only help and their own reminders', async () => {
  const { ada, hire } = await openOffice();
  const ben = await hire('Ben');
  await ada('settings set joining approval');
  const walkIn = await hire('Walk In');
  const first = await walkIn.refused('people', 'denied');
  expect(first.sentTo('@Ada')).toMatchObject([{ buttons: ['Let in', 'Turn away'] }]);
  await walkIn('remind me in 1 hour to ask again');
  await walkIn.refused('remind #general in 1 hour "Hi"', 'denied');
  await walkIn.refused('remind @Ada in 1 hour "Hi"', 'not_found');
  expect((await ben('people')).all()).toEqual(['Ada', 'Ben']);

  const decided = await ada.press('Let in');
  expect(decided.updates).toMatchObject([{ text: 'Walk In was let in by Ada.', buttons: [] }]);
  expect(decided.sentTo('@Walk In')).toHaveLength(1);
  await walkIn('people');
  expect((await ada('undo')).updates).toMatchObject([{ buttons: ['Let in', 'Turn away'] }]);
  await ada.press('Turn away');
  await ada('settings set joining auto');
  await walkIn.refused('people', 'denied');
});
