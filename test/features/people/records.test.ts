import { describe, expect, it } from 'vitest';
import { openOffice, PNG } from '../../support/office.ts';

it('keeps every field', async () => {
  const { ada } = await openOffice();
  const { records } = await ada(
    "person add n:seán  o'brien e:Sean@example.com e:s@example.org p:+353 20 913 0101 a:12 Quay pc:D02 id:000042 dob:5 Nov 1990 d:Finance r:Clerk manager:me started:2026-09-01 timezone:new york workdays:mon-wed,fri t:Chess t:chess k:4.50 note:Tea l:github.com/sean s:4,200.5 bonus:0 kind:staff",
  );
  expect(records[0]).toMatchObject({
    ref: 'P2',
    name: "Seán O'Brien",
    email: ['Sean@example.com', 's@example.org'],
    phone: ['+353 20 913 0101'],
    address: '12 Quay',
    postcode: 'D02',
    id: '000042',
    birthday: '1990-11-05',
    department: 'Finance',
    position: 'Clerk',
    manager: 'Ada',
    started: '2026-09-01',
    timezone: 'America/New_York',
    workdays: 'Mon, Tue, Wed, Fri',
    tag: ['Chess'],
    kpi: 4.5,
    note: 'Tea',
    link: ['https://github.com/sean'],
    salary: '4200.50',
    bonus: '0.00',
    kind: 'staff',
  });
});

it('edits, adds to, removes from and clears fields', async () => {
  const { ada } = await openOffice();
  await ada('person add Ben t:a t:b d:IT p:123 456');
  const edited = await ada('person edit add-tag:C add-tag:A remove-tag:B d: remove-phone:123-456');
  expect(edited.records[0]).toMatchObject({ tag: ['a', 'C'], department: null, phone: [] });
  await ada.refused('person edit Ben remove-tag:z', 'not_found');
  for (const fields of [
    '',
    'name:',
    'archived:yes',
    'dob:2030-01-01',
    'dob:5 Nov',
    'l:javascript:alert(1)',
    'l:https://x.com@evil.example',
    'e:a@b',
    's:-5',
    'timezone:Mars',
  ]) {
    await ada.refused(`person edit Ben ${fields}`, 'invalid');
  }
});

it.each([
  ['McDonald', 'McDonald'],
  ['van der Berg', 'van der Berg'],
  ['ravi s/o kumar', 'Ravi s/o Kumar'],
  ['anne-marie', 'Anne-Marie'],
  ['山田 太郎', '山田 太郎'],
  ['نور', 'نور'],
])('keeps the name %s as %s', async (typed, kept) => {
  const { ada } = await openOffice();
  expect((await ada(`person add name:${typed}`)).all()).toEqual([kept]);
});

describe('duplicates', () => {
  it('are refused, showing the other record; a shared name or phone alone is pointed out', async () => {
    const { ada } = await openOffice();
    await ada('settings set country SG');
    await ada('person add n:Ben Lim e:ben@example.com id:007 p:9123 4567 dob:1990-01-01');
    for (const fields of [
      'n:X e:BEN@example.com',
      'n:X id:007',
      'n:BEN LIM p:+65 9123-4567',
      'n:Ben Lim dob:1/1/1990',
    ]) {
      expect((await ada.refused(`person add ${fields}`, 'conflict')).text).toContain('Ben Lim (P2)');
    }
    expect((await ada('person add n:Ben Lim id:7 p:+60 9123 4567')).text).toContain('The same name as Ben Lim (P2)');
    expect((await ada('person add n:Cleo p:+6591234567')).text).toContain('The same phone as Ben Lim (P2)');
    await ada.refused('person edit Cleo n:Ben Lim', 'conflict');
    await ada('person edit P2 e:');
    await ada('person edit Cleo e:ben@example.com');
  });

  it('cannot be raced in', async () => {
    const { ada, hire, race } = await openOffice();
    const hana = await hire('Hana', 'hr');
    const results = await race(
      [ada, 'person add n:One e:same@example.com'],
      [hana, 'person add n:Two e:SAME@example.com'],
    );
    expect(results.map(({ code }) => code).sort()).toEqual(['conflict', undefined]);
    const edits = await race(
      [ada, 'person edit Ada e:next@example.com'],
      [hana, 'person edit Hana e:next@example.com'],
    );
    expect(edits.map(({ code }) => code).sort()).toEqual(['conflict', undefined]);
    expect((await ada('people e:*')).data.total).toBe(2);
  });
});

it('lets no manager chain loop, even in a race', async () => {
  const { ada, hire, race } = await openOffice();
  const bea = await hire('Bea', 'admin');
  for (const fields of ['Top', 'Mid manager:Top', 'Low manager:Mid', 'Xia', 'Yusuf', 'Vendor kind:contact'])
    await ada(`person add n:${fields}`);
  await ada.refused('person edit Top manager:Low', 'conflict');
  await ada.refused('person edit Top manager:Top', 'conflict');
  await ada.refused('person edit Top manager:Vendor', 'invalid');
  const results = await race([ada, 'person edit Xia manager:Yusuf'], [bea, 'person edit Yusuf manager:Xia']);
  expect(results.map(({ code }) => code).sort()).toEqual(['conflict', undefined]);
});

it('lists, renames, ranks and deletes tags, and counts departments', async () => {
  const { ada } = await openOffice();
  for (const fields of [
    'Ben t:chess t:vip d:IT',
    'Cleo t:Chess t:go d:it',
    'Zed t:VIP d:Legal',
    'Vendor d:Legal kind:contact',
  ])
    await ada(`person add n:${fields}`);
  expect((await ada('departments')).records).toMatchObject([{ count: 2 }, { department: 'Legal', count: 1 }]);

  await ada('tag priority VIP high');
  await ada('tag priority go low');
  expect((await ada('tags')).records.map(({ tag, count }) => `${tag.toLowerCase()} ${count}`)).toEqual([
    'vip 2',
    'chess 2',
    'go 1',
  ]);
  expect((await ada('people')).all().slice(0, 2)).toEqual(['Ben', 'Zed']);
  expect((await ada('person show Ben')).records[0].tag).toEqual(['vip', 'chess']);

  await ada('tag rename go to chess');
  await ada('tag rename vip key account');
  expect((await ada('tags')).records).toMatchObject([{ tag: 'key account', priority: 'high' }, { count: 2 }]);
  await ada('tag delete chess');
  expect((await ada('person show Cleo')).records[0].tag).toEqual([]);
  await ada.refused('tag delete chess', 'not_found');
  await ada.refused('tag priority "key account" urgent', 'invalid');
});

it('keeps photos, told by their content', async () => {
  const { ada, hire } = await openOffice();
  const ben = await hire('Ben');
  await ben.refused('person photo Ada', 'denied', [PNG]);
  await ben.refused('person photo me', 'invalid', [{ ...PNG, content: Buffer.from('<svg onload=x>') }]);
  await ben.refused('person photo me', 'invalid');
  await ben('person photo me', [PNG]);
  await ada('person photo Ben remove');
  expect((await ada('person show Ben')).files).toEqual([]);
  await ada('undo');
  expect((await ada('person show Ben')).files).toEqual([
    { name: 'P2.png', mediaType: 'image/png', content: PNG.content },
  ]);
});

it('gives search links with the name encoded', async () => {
  const { ada } = await openOffice();
  const { data } = await ada('person search-web Zoë & Co site:twitter site:github');
  expect(data.links.map(({ url }) => url)).toEqual([
    'https://x.com/search?f=user&q=Zo%C3%AB%20%26%20Co',
    'https://github.com/search?type=users&q=Zo%C3%AB%20%26%20Co',
  ]);
});
