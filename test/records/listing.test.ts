import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { enterOffice } from '../../src/engine/office/enter.ts';
import { openOffice } from '../support/office.ts';

async function withPeople() {
  const office = await openOffice();
  await office.ada('settings set country SG');
  for (const fields of [
    'Zoë Adler d:IT r:Senior Engineer t:remote t:chess k:4.5 started:2020-03-01 p:9123 4567 s:5,000 a:1 Harbour Road',
    'Yusuf Bello d:Security r:Engineering Lead t:Remote k:3 started:2024-06-15 manager:Zoë l:linkedin.com/in/yb note:100% sure',
    'Xia Bello d:Legal r:Counsel workdays:Sun-Thu l:https://notlinkedin.com/xia',
  ]) {
    await office.ada(`person add n:${fields}`);
  }
  const firstNames = async (text, who = office.ada) =>
    (await who(text))
      .all()
      .map((name) => name.split(' ')[0])
      .join(' ');
  const expectEach = async (verb, table, who) => {
    for (const [words, names] of Object.entries(table))
      expect(await firstNames(`person ${verb} ${words}`, who), words).toBe(names);
  };
  return { ...office, firstNames, expectEach };
}

describe('list', () => {
  it('matches every field given, each by its type', async () => {
    const { expectEach } = await withPeople();
    await expectEach('list', {
      'd:it': 'Zoë',
      'd:*it*': 'Yusuf Zoë',
      'd:IT d:Legal': 'Xia Zoë',
      'd:': 'Ada',
      'd:_T': '',
      'r:engineer': 'Zoë',
      'r:engineer*': 'Yusuf Zoë',
      'n:bello t:REMOTE': 'Yusuf',
      'n:bell': '',
      'n:zoe': 'Zoë',
      'k:>3': 'Zoë',
      'k:>=3': 'Yusuf Zoë',
      'k:3': 'Yusuf',
      'k:1..4': 'Yusuf',
      'k:<9': 'Yusuf Zoë',
      's:>4,999.99': 'Zoë',
      'started:<2021-01-01': 'Zoë',
      'started:2024-01-01..': 'Yusuf',
      'p:+65 91234567': 'Zoë',
      'manager:Zoë': 'Yusuf',
      'link:linkedin': 'Yusuf',
      'workdays:Sun': 'Xia',
      'kind:contact': '',
    });
  });

  it('refuses a filter that it cannot read, and shows the values in use when nothing matches', async () => {
    const { ada } = await withPeople();
    for (const filter of ['k:>high', 'k:1..2..3', 'started:30/02/2020', 'sort:colour', 'kind:alien', 'Bello'])
      await ada.refused(`person list ${filter}`, 'invalid');
    expect((await ada('people d:Sales')).text).toContain('In use for department: IT, Legal, Security');
  });

  it('sorts by any field, empty values last, and narrows', async () => {
    const { expectEach } = await withPeople();
    await expectEach('list', {
      'sort:k desc': 'Zoë Yusuf Ada Xia',
      'sort:kpi': 'Yusuf Zoë Ada Xia',
      'sort:manager, -name': 'Yusuf Zoë Xia Ada',
      'n:bello': 'Xia Yusuf',
      't:remote within:listed': 'Yusuf',
    });
  });

  it('follows the alphabet of the office’s language', async () => {
    const { ada } = await openOffice();
    const firstNames = async () => (await ada('people')).all().join(' ');
    for (const name of ['Zoë', 'Örjan', 'Émile', 'deWitt', 'Otto']) await ada(`person add n:${name}`);
    expect(await firstNames()).toBe('Ada deWitt Émile Örjan Otto Zoë');
    await ada('settings set language Swedish');
    expect(await firstNames()).toBe('Ada deWitt Émile Otto Zoë Örjan');
  });
});

describe('find', () => {
  it('looks inside words, ignoring case and accents', async () => {
    const { ada, expectEach } = await withPeople();
    await ada('person add n:Σοφία 山田 Straße');
    await expectEach('find', {
      ZOE: 'Zoë',
      'ell counsel': 'Xia',
      '"senior engineer"': 'Zoë',
      '"engineer senior"': '',
      91234567: 'Zoë',
      '0%': 'Yusuf',
      _: '',
      'σοφια 山 strasse': 'Σοφία',
      'all:bello none:xia': 'Yusuf',
      'any:chess counsel': 'Xia Zoë',
      'd:leg r:senior': 'Xia Zoë',
      'bello d:leg r:senior': 'Xia',
      'bello sort:name desc': 'Yusuf Xia',
      'remote within:listed': 'Yusuf',
    });
    await ada.refused('person find', 'invalid');
  });

  it('offers near spellings apart from the results', async () => {
    const { ada } = await withPeople();
    const { text, data } = await ada('person find Adlre');
    expect(text).toMatch(/No people match.*Near spellings.*Zoë Adler/s);
    expect(data).toMatchObject({ total: 0, records: [] });
    await ada.refused('person show 1', 'not_found');
  });

  it('offers the same near spellings whatever hidden fields hold', async () => {
    const { ada, hire } = await openOffice();
    const ben = await hire('Ben');
    await ada('person add name:Martin');
    const before = (await ben('person find Mirtan')).text;
    await ada('person edit Martin note:mirror');
    expect((await ben('person find Mirtan')).text).toBe(before);
  });

  it('finds a near spelling wherever in the word the slip is', async () => {
    const { ada } = await openOffice();
    await ada('person add name:Zoë Hartmann');
    const slips = ['oZe', 'Zeo', 'Xoe', 'Zxe', 'Zox', 'aHrtmann', 'Hatrmann', 'Harmtann', 'Hxrtmxnn', 'Xartmanx'];
    for (const typed of slips)
      expect((await ada(`person find ${typed}`)).text, typed).toMatch(/Near spellings.*Zoë Hartmann/s);
  });

  it('uses the index under row-level security, whatever the statistics say', async () => {
    const { engine } = await openOffice();
    const scans = await engine.transaction(async (db) => {
      await sql`select set_config('deskhand.change', '1', true)`.execute(db);
      await sql`
        insert into people (office_id, id, name, added_on)
        select 1, n, md5(n::text), '2027-01-01' from generate_series(2, 3000) as n`.execute(db);
      await sql`update counters set last_id = 3000 where table_name = 'people'`.execute(db);
      await enterOffice(db, 1);
      await sql`select search_candidates('people', '{c4ca4238}')`.execute(db);
      return (await sql`select pg_stat_get_xact_numscans('people_search'::regclass) as count`.execute(db)).rows[0]
        .count;
    });
    expect(scans).toBe(1);
  });
});

it('gives nothing hidden away', async () => {
  const { ada, hire, expectEach } = await withPeople();
  const ben = await hire('Ben');
  await ada('person edit Ben a:2 Harbour Road note:Often late s:3000');
  await expectEach(
    'find',
    { harbour: 'Ben', late: '', sure: '', 'any:sure harbour': 'Ben', 'bello none:sure': 'Xia Yusuf' },
    ben,
  );
  expect((await ben('person find harbuor')).text).not.toContain('Zoë');
  for (const words of [
    'list k:>4',
    'list sort:s',
    'list note:',
    'find address:harbour',
    'find x sort:dob',
    'list k:nonsense',
  ])
    await ben.refused(`person ${words}`, 'denied');

  const hidden = ['address', 'postcode', 'birthday', 'kpi', 'note', 'salary', 'bonus'];
  const shownOf = async (name) => {
    const [record] = (await ben(`person show ${name}`)).records;
    return hidden.filter((field) => field in record);
  };
  expect(await shownOf('Zoë')).toEqual([]);
  expect(await shownOf('me')).toEqual(hidden.filter((field) => field !== 'note'));
});
