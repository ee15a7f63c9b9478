import { expect, it } from 'vitest';
import { prune } from '../../src/engine/retention/index.ts';
import { openOffice } from '../support/office.ts';

const numbered = (number) => `Worker ${String(number).padStart(4, '0')}`;
const csv = (...lines) => [{ name: 'staff.csv', mediaType: 'text/csv', content: Buffer.from(lines.join('\n')) }];
const staffList = (size, ...others) =>
  csv('Name', ...others, ...Array.from({ length: size }, (_, n) => numbered(n + 1)));

it('keeps the meaning of a long list’s rows, shown or not, whatever changes afterwards', async () => {
  const { ada, hire } = await openOffice();
  const ben = await hire('Ben', 'hr');
  await ada.confirms('import people', staffList(150));
  expect((await ada('person list')).data.total).toBe(152);

  await ben('person add name:Aaron');
  await ben(`person edit ${numbered(110)} name:Abel`);
  await ben(`person archive ${numbered(120)}`);
  await ben(`person delete ${numbered(130)}`);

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
  await hire('Cy');
  expect(await totals()).toEqual([123, 122]);
  await ada('person list');
  await ada.confirms('person archive 10-14');
  expect(await totals()).toEqual([118, 117]);
  await ada('undo');
  await ada(`person merge ${numbered(1)} into:${numbered(2)}`);
  await prune(engine);
  expect(await totals()).toEqual([122, 121]);
  expect(await query('select from headcounts')).toHaveLength(2);
  await ada.confirms('backup restore 1');
  const [{ count }] = await query('select count(*) from people where not archived');
  expect((await ada('person list')).data.total).toBe(count);
});

it('offers near spellings among thousands, and has fresh statistics of them', async () => {
  const { ada, hire, query } = await openOffice();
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

  // A hidden note must not decide who is offered.
  const ben = await hire('Ben');
  await ada('person add name:Joan Smith');
  const offered = (await ben('person find jown smyth')).text;
  await ada('person edit Joan Smith note:smyth');
  expect((await ben('person find jown smyth')).text).toBe(offered);
  expect(offered).toMatch(/John Smith.*Joan Smith/s);
});

it('undoes a large import as an ordinary delete would, and brings it back', async () => {
  const { ada, hire, query } = await openOffice();
  const ben = await hire('Ben', 'hr');
  const managerOf = (number) => (number === 1 ? '' : numbered(number === 3 ? 2 : 1));
  const rows = Array.from({ length: 1_050 }, (_, n) => `${numbered(n + 1)},w${n}@example.com,${managerOf(n + 1)}`);
  await ada.confirms('import people', csv('Name,Email,Manager', ...rows));
  const state = () =>
    query(`select (select count(*) from people) as people, (select count(*) from contact_keys) as keys,
      (select sum(heads)::integer from headcounts) as heads, (select md5(string_agg(people::text, '' order by id)) from people) as rows`);
  const imported = await state();
  // A row that is no record refers to the third, who keeps the two above them until the ordinary delete.
  await query(
    `insert into listings (office_id, person_id, kind) select 1, id, 'task' from people where name = '${numbered(3)}'`,
  );

  await ben(`task add Induction assignee:${numbered(500)}`);
  expect((await ada.refused('undo', 'conflict')).text).toContain('Ben');
  await ben('undo');
  await ada('undo');
  expect(await state()).toMatchObject([{ people: 2, keys: 0, heads: 2 }]);
  expect(await query(`select from listings where kind = 'task' and person_id > 2`)).toEqual([]);
  await ada('redo');
  expect(await state()).toEqual(imported);

  // `delete_unreferenced_people` does the work of these itself. A new one must be added there.
  const triggers = `select tgname from pg_trigger where tgrelid = 'people'::regclass and not tgisinternal and tgtype & 8 > 0 order by 1`;
  expect((await query(triggers)).map(({ tgname }) => tgname)).toEqual(['count_deleted', 'journal', 'release_keys']);
});

it('holds a very long import to its preview, which saves only the first rows', async () => {
  const { ada, hire, query } = await openOffice();
  const ben = await hire('Ben', 'hr');
  const rows = Array.from({ length: 10_001 }, (_, n) => `Worker ${n},${n}`);
  const file = csv('Name,Employee number', ...rows, 'Twin of one that was not saved,9000', ',10500');
  const preview = await ada('import people', file);
  expect(preview.data).toMatchObject({ added: 10_001, skipped: 1, rejected: [{ row: 10_004 }] });
  expect(preview.text).toContain('checked for duplicates');

  // The planner now takes the table for tiny, as it does after any preview that autovacuum has swept up.
  await query('analyze people');
  await ben('person add name:Latecomer id:8000');
  expect((await ada.refused('confirm', 'conflict')).text).toContain('nothing was imported');
  expect((await ada.press('Preview in full')).text).not.toContain('checked for duplicates');
  await ada('import people', file);
  expect((await ada('confirm')).data).toMatchObject({ added: 10_000, skipped: 2 });
});
