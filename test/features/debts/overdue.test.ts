import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

it('tells the owner alone, once for each due day', async () => {
  const { ada, hire, runUntil } = await openOffice();
  await hire('Cole', 'collector');
  await ada('debtor add Dora debt:100 interest:1 due:2027-01-10 owner:Cole');
  await ada('debtor add Paid Up debt:100 due:2027-01-10');
  await ada('debtor repaid');
  const { messages } = await runUntil('2027-03-01T00:00:00Z');
  expect(messages).toMatchObject([
    { to: '@Cole', at: '2027-01-11T00:00:00Z', text: expect.stringMatching(/Dora.*\$100\.00/) },
  ]);

  for (const line of ['debtor repaid Dora', 'undo', 'debtor delete Dora', 'undo', 'debtor edit Dora due:2027-03-05'])
    expect((await ada(line)).messages, line).toEqual([]);
  expect((await runUntil('2027-06-01T00:00:00Z')).messages).toHaveLength(1);
});

it('tells no owner who has lost the permission, but tells the next one', async () => {
  const { ada, hire, runUntil } = await openOffice();
  const cole = await hire('Cole', 'collector');
  await cole('debtor add Dora debt:100 due:2027-01-10');
  await ada('access revoke Cole collector');
  expect((await runUntil('2027-02-01T00:00:00Z')).messages).toEqual([]);
  const handed = await ada('debtor edit Dora owner:me');
  const later = await runUntil('2027-02-02T00:00:00Z');
  expect([...handed.messages, ...later.messages].map(({ to }) => to)).toEqual(['@Ada']);
});
