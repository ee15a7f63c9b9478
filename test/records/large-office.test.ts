import { expect, it } from 'vitest';
import { prune } from '../../src/engine/retention/index.ts';
import { openOffice } from '../support/office.ts';

const numbered = (number) => `Worker ${String(number).padStart(4, '0')}`;
const staffList = (size, ...others) => [
  {
    name: 'staff.csv',
    mediaType: 'text/csv',
    content: Buffer.from(['Name', ...others, ...Array.from({ length: size }, (_, n) => numbered(n + 1))].join('\n')),
  },
];

it('keeps the meaning of a long list’s rows, shown or not, whatever changes afterwards', async () => {
  const { ada, hire } = await openOffice();
  const ben = await hire('Ben', 'hr');
  await ada.confirms('import people', staffList(150));
  expect((await ada('person list')).data.total).toBe(152);

  await ben('person add name:Aaron');
  await ben(`person edit ${numbered(110)} name:Abel`);
  await ben(`person archive ${numbered(120)}`);
  await ben.confirms(`person delete ${numbered(130)}`);

  expect((await ada('person show 112')).all()).toEqual(['Abel']);
  expect((await ada('person show 122')).all()).toEqual([numbered(120)]);
  expect((await ada.refused('person show 132', 'not_found')).text).toContain('no longer there');
  expect((await ada('person show 152')).all()).toEqual([numbered(150)]);
  await ada.refused('person show 153', 'not_found');
  expect((await ada('person list within:listed')).data.total).toBe(151);
  expect((await ada('person list')).data.total).toBe(151);
  expect((await ada('person list page:8')).all().at(-1)).toBe(numbered(150));
});

it('counts a list right after every way in and out', async () => {
  const { ada, hire, engine, query } = await openOffice();
  const ben = await hire('Ben');
  const totals = async () => [(await ada('person list')).data.total, (await ben('person list')).data.total];
  await ada.confirms('import people', staffList(120));
  await ada('backup create');
  await ada('settings set joining approval');
  await ada.tries(':as Cy');
  expect(await totals()).toEqual([123, 122]);
  await ada('person list');
  await ada.confirms('person archive 10-14');
  expect(await totals()).toEqual([118, 117]);
  await ada('undo');
  await ada.confirms(`person merge ${numbered(1)} into:${numbered(2)}`);
  await prune(engine);
  expect(await totals()).toEqual([122, 121]);
  expect(await query('select from headcounts')).toHaveLength(2);
  await ada.confirms('backup restore 1');
  const [{ count }] = await query('select count(*) from people where not archived');
  expect((await ada('person list')).data.total).toBe(count);
});

it('offers near spellings among thousands, and has fresh statistics of them', async () => {
  const { ada, query } = await openOffice();
  await ada.confirms('import people', staffList(1_100, 'Zoë Hartmann', 'John Smith', 'Wojciechowski'));
  expect(await query(`select reltuples from pg_class where relname = 'people'`)).toEqual([{ reltuples: 1_104 }]);
  const meant = {
    'john smiht': 'John Smith',
    'jonh smiht': 'John Smith',
    smtih: 'John Smith',
    zmith: 'John Smith',
    'zoe hratmann': 'Zoë Hartmann',
    hardtman: 'Zoë Hartmann',
    wojcechovski: 'Wojciechowski',
  };
  for (const [typed, name] of Object.entries(meant))
    expect((await ada(`person find ${typed}`)).text, typed).toContain(name);
});
