import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { expectNowhereStored } from './support.ts';

const codeFrom = async (who) => (await who('account link')).data.code;

it('makes one record of two, with the roles, data and history of both', async () => {
  const { ada, hire, query } = await openOffice();
  const [ben, benny] = [await hire('Ben', 'collector'), await hire('Benny', 'recruiter')];
  await hire('Cleo');
  await ada('person edit Ben department:IT position:Engineer started:2020-01-01');
  await ada('person edit Benny salary:900');
  await ada('person edit Cleo manager:Benny');
  await benny('remind me to stretch tomorrow');
  await benny('leave apply from:2027-02-01 to:2027-02-02');
  await ada.press('Approve');

  const code = await codeFrom(ben);
  expect((await benny(`account link ${code}`)).text).toMatch(/you and Ben one person.*cannot be undone/s);
  await benny('confirm');
  await expectNowhereStored(query, code);

  expect((await ada('people')).all()).toEqual(['Ada', 'Ben', 'Cleo']);
  const { data } = await ben('whoami');
  expect(data.roles).toEqual(['member', 'manager', 'recruiter', 'collector']);
  expect(data.records[0]).toMatchObject({ department: 'IT', salary: '900.00' });
  expect((await ben('reminders')).text).toContain('stretch');
  expect((await ben('leave list')).all('status')).toEqual(['approved']);
  expect((await ben('history')).text).toMatch(/changed for good.*stretch/s);
  await (await hire('Cleo')).refused(`account link ${code}`, 'not_found');
});

it('keeps a revocation, and leaves disagreements to an admin', async () => {
  const { ada, hire } = await openOffice();
  const [ben, benny] = [await hire('Ben', 'hr'), await hire('Benny', 'finance')];
  await ada('access revoke Ben pay.view');
  await ada('access revoke Benny reminders.others');
  await ada('person edit Ben salary:900 note:Slow');
  await ada('person edit Benny salary:1000 note:Quick');
  const link = `account link ${await codeFrom(ben)}`;

  expect((await benny.refused(link, 'conflict')).text).toContain('pay.view');
  await ada('access revoke Benny finance');
  expect((await benny.refused(link, 'conflict')).text).toContain('differ in what only HR sees and salary');
  await ada('person edit Benny salary: note:');
  await benny.confirms(link);
  const { permissions } = (await ben('access show')).data;
  expect(permissions).toContain('people.edit');
  expect(permissions.filter((name) => ['pay.view', 'reminders.others'].includes(name))).toEqual([]);
});

it('lets in an account that waits, but none that was shut out or is of another office', async () => {
  const { ada, hire, foundAnother } = await openOffice();
  const [ben, leaver] = [await hire('Ben'), await hire('Lee')];
  await ada('settings set joining approval');
  const [waiting, stranger, refused] = [await hire('Benny'), await hire('Sam'), await hire('Ray')];
  await ada('access revoke Ray member');
  const leaversCode = await codeFrom(leaver);
  await ada('person archive Lee');

  await ben.refused(`account link ${leaversCode}`, 'denied');
  await stranger.refused(`account link ${await codeFrom(waiting)}`, 'denied');
  const link = `account link ${await codeFrom(ben)}`;
  await refused.refused(link, 'denied');
  await ben.refused(link, 'conflict');
  await (await foundAnother('Guild', 'Gus')).refused(link, 'not_found');
  expect((await waiting.confirms(link)).text).toContain('Ben (P2)');
});

it('keeps the rules about records, such as that leave cannot overlap', async () => {
  const { hire } = await openOffice();
  const [ben, benny] = [await hire('Ben'), await hire('Benny')];
  for (const each of [ben, benny]) await each('leave apply from:2027-02-01 to:2027-02-02');
  await benny.refused(`account link ${await codeFrom(ben)}`, 'conflict');
});
