import { expect, it } from 'vitest';
import { openAgency, tablesHolding } from './agency.ts';

it('reminds of an interview once, at the time that it has by then', async () => {
  const { rita, runUntil, query } = await openAgency();
  await rita.refused('interview add candidate:Kofi when:every Monday at 10:00', 'invalid');
  await rita('interview add candidate:Kofi job:Cook when:tomorrow at 10:00 location:Room 2');
  await rita.refused('interview add candidate:Kofi when:tomorrow at 10:00', 'conflict');
  await rita('interview edit I1 when:tomorrow at 9:00');
  await rita('undo');
  await rita('interview add candidate:Lena when:tomorrow at 12:00');
  await rita('interview delete I2');
  await rita('candidate ban Lena');
  await rita.refused('interview add candidate:Lena when:tomorrow at 12:00', 'conflict');

  expect((await runUntil('2027-01-06T00:00:00Z')).messages).toMatchObject([
    { to: '@Rita', at: '2027-01-05T09:45:00Z', text: expect.stringMatching(/Kofi Mensah for Cook.*Room 2/) },
  ]);
  expect((await rita('interview edit I1 location:Room 3')).messages).toEqual([]);
  const { files } = await rita('export interviews');
  expect((await rita('import interviews', files)).data).toMatchObject({ added: 0, updated: 0, rejected: [] });
  await rita.confirms('candidate erase Kofi');
  expect(await tablesHolding(query, 'kofi')).toEqual([]);
});
