import { expect, it } from 'vitest';
import { openOffice } from '../support/office.ts';

it('checks, applies, shows and undoes settings', async () => {
  const { ada, hire } = await openOffice();
  const ben = await hire('Ben');
  for (const words of [
    'timezone europe/berlin',
    'date-order MDY',
    'currency jpy',
    'country Singapore',
    'workdays Sun-Thu',
    'staff-role "Our staff"',
  ])
    await ada(`settings set ${words}`);
  expect((await ben('settings')).data.settings).toMatchObject({
    timezone: 'Europe/Berlin',
    'date-order': 'mdy',
    currency: 'JPY',
    country: 'SG',
    workdays: 'Mon, Tue, Wed, Thu, Sun',
    'staff-role': 'Our staff',
  });
  expect((await ada('person edit Ben dob:03/04/1990')).records[0].birthday).toBe('1990-03-04');

  await ada('settings set staff-role ""');
  await ada('settings set staff-role Other');
  await ada('undo');
  expect((await ada('settings')).data.settings['staff-role']).toBeNull();
  for (const words of [
    '',
    'timezone',
    'timezone Berlinn',
    'currency XXY',
    'workdays never',
    'joining maybe',
    'locked true',
  ])
    await ada.refused(`settings set ${words}`, 'invalid');
  expect((await ada.refused('settings set timzone UTC', 'invalid')).text).toContain('Did you mean timezone');
  await ben.refused('settings set timezone UTC', 'denied');
});

it('hides a feature’s commands and keeps its data', async () => {
  const { ada, hire } = await openOffice();
  const ben = await hire('Ben');
  await ben('remind me in 2 hours to call');
  await ada('feature off reminders');
  expect((await ben.refused('reminders', 'unknown_command')).text).toContain('is off');
  await ben.refused('undo', 'unknown_command');
  expect((await ben('help')).data.commands).not.toContain('remind');
  expect((await ben('feature list')).records).toContainEqual(
    expect.objectContaining({ name: 'reminders', status: 'off' }),
  );
  await ada.refused('feature off access', 'invalid');
  await ada('feature on reminders');
  expect((await ben('reminders')).data.total).toBe(1);
});

it('lets only admins use a locked office', async () => {
  const { ada, hire } = await openOffice();
  const ben = await hire('Ben', 'hr', 'office.manage');
  await ben.refused('office lock', 'denied');
  await ada('office lock');
  expect((await ben.refused('people', 'denied')).text).toContain('locked');
  await ben.refused('office unlock', 'denied');
  await ada('office unlock');
  await ben('people');
});
