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

it('tells its interviewers, and is on their agendas alone', async () => {
  const { rita, ada, hire, runUntil } = await openAgency();
  const [mia, ben] = [await hire('Mia'), await hire('Ben')];
  const kindsOn = async (person) => (await person('agenda')).all('kind');
  await ada('person add name:Inês kind:contact');
  await rita.refused('interview add candidate:Kofi when:tomorrow at 10:00 with:Inês', 'invalid');
  const added = await rita('interview add candidate:Kofi job:Cook when:tomorrow at 10:00 with:Mia');
  expect(added.messages).toMatchObject([{ to: '@Mia', text: expect.stringContaining('Kofi Mensah for Cook') }]);
  expect([await kindsOn(rita), await kindsOn(mia), await kindsOn(ben)]).toEqual([['interview'], ['interview'], []]);
  await mia.refused('interview show I1', 'denied');

  expect((await rita('interview edit I1 with:Ben')).messages).toMatchObject([
    { to: '@Mia', text: expect.stringMatching(/^Cancelled/) },
    { to: '@Ben', text: expect.stringMatching(/^Arranged/) },
  ]);
  expect((await rita('interview delete I1')).messages).toMatchObject([{ to: '@Ben' }]);
  await rita('undo');
  const { files } = await rita('export interviews');
  expect((await rita('import interviews', files)).data).toMatchObject({ added: 0, updated: 0, rejected: [] });
  expect((await runUntil('2027-01-06T00:00:00Z')).messages.map(({ to }) => to).sort()).toEqual(['@Ben', '@Rita']);

  await rita('interview add candidate:Kofi when:Friday at 10:00 with:Mia');
  expect((await rita.confirms('candidate erase Kofi')).messages).toMatchObject([
    { to: '@Mia', text: expect.stringMatching(/^Cancelled: your interview I2/) },
  ]);
});
