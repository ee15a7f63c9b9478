import { expect, it } from 'vitest';
import { openOffice } from '../support/office.ts';

it('shows who changed what, and refused attempts, by person, record and day', async () => {
  const { ada, hire, runUntil } = await openOffice();
  const [hana, ben] = [await hire('Hana', 'hr'), await hire('Ben')];
  await ada('person add n:Xia r:Clerk');
  await runUntil('2027-01-06T08:00:00Z');
  await hana('person edit Xia r:Counsel');
  await ben.refused('person delete Xia', 'denied');
  await hana('person delete Xia');

  const { text, records } = await ada('audit record:Xia');
  expect(text).toMatch(/Hana person delete.*position Clerk → Counsel.*Ada person add .* through the console/s);
  expect(records[1].changes[0].fields).toEqual([{ name: 'position', before: 'Clerk', after: 'Counsel' }]);
  expect((await ada('audit person:Ben')).records).toMatchObject([{ command: 'person delete Xia', outcome: 'denied' }]);
  expect((await ada('audit since:2027-01-06')).all('person')).toEqual(['Hana', 'Ben', 'Hana']);
  expect((await ada('audit record:Hana')).text).toContain('hr granted to Hana');
  await ada.refused('audit record:Nobody', 'not_found');

  await ben('person edit me name:Hana');
  await ben('person edit me phone:+65 9123 4567');
  expect((await ada('audit record:P3')).text).toMatch(/Hana \(P3\) person edit.*Ben \(P3, now Hana\) person edit/s);
  expect((await ada('person delete P2, P3')).text).toContain('hr granted to Hana');
});

it('keeps hidden fields and hidden records hidden', async () => {
  const { ada, hire } = await openOffice();
  const [auditor, ben] = [await hire('Auditor', 'audit.view'), await hire('Ben')];
  await ada('person add n:Xia s:7777 a:Secret Lane d:IT');
  await ada('person edit Xia s:8888 note:Slacker');
  await ada.refused('person edit Xia s:8888.123', 'invalid');
  await ben.refused('person edit Xia salary:9999', 'denied');
  await ben('remind me in 2 hours to see the doctor');

  const { text, data } = await auditor('audit');
  expect(text).toContain('department IT');
  expect(text + JSON.stringify(data)).not.toMatch(/7,?777|8,?888|9,?999|Secret|Slacker|doctor|remind/);
  expect((await ada('audit')).text).toMatch(/\$7,777.00 → \$8,888.00/);
  expect((await ada('audit')).text).not.toMatch(/doctor|remind/);
  await ada.refused('audit record:R1', 'not_found');
});

it('lists the newest 5,000 entries, and reaches older ones by date', async () => {
  const { ada, query } = await openOffice();
  await ada('person add name:Ines');
  await query(`
    insert into activity (office_id, at, via, command, outcome)
    select 1, '2027-01-05T00:00:00Z', 'slack', 'pay list', 'denied' from generate_series(1, 5000)`);
  const newest = await ada('audit');
  expect(newest.data.total).toBe(5000);
  expect(newest.text).toContain('These are the newest');
  const older = await ada('audit until:2027-01-04');
  expect(older.all('command')[0]).toBe('person add');
  expect(older.text).not.toContain('These are the newest');
});
