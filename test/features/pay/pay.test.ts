import { describe, expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { openTeam } from '../../support/team.ts';

const payOf = async (who, name = 'Ben') => (await who(`pay show ${name}`)).records[0];
const slipOf = async (who, month, name = 'Ben') => (await who(`pay slip ${name} month:${month}`)).records[0];
const csv = (text) => [{ name: 'people.csv', mediaType: 'text/csv', content: Buffer.from(text) }];

describe('changing pay', () => {
  it('reads every form of a raise, and rounds half up', async () => {
    const { ada } = await openOffice();
    await ada('person add Ben salary:100.10');
    const raises = {
      300: '400.10',
      '+300': '400.10',
      '-0.10': '100.00',
      '5%': '105.11',
      '%5': '105.11',
      '-5%': '95.10',
      '%-5': '95.10',
    };
    for (const [typed, salary] of Object.entries(raises)) {
      expect((await ada(`pay adjust Ben s:${typed}`)).records[0].salary, typed).toBe(salary);
      await ada('undo');
    }
    for (const bad of [
      '',
      's:5%%',
      's:%',
      's:-%-5',
      's:-100%',
      's:-100.10',
      's:1.0001',
      's:5 EUR',
      'b:25',
      'b:-1',
      's:999,999,999,999',
    ])
      await ada.refused(`pay adjust Ben ${bad}`, 'invalid');
    await ada.refused('pay adjust Ada s:5%', 'invalid');
  });

  it('previews several with their amounts, and changes all or none', async () => {
    const { ada, hana } = await openTeam();
    await hana('pay set Ben s:3000');
    await hana('pay set Mia s:100');
    expect((await hana.refused('pay adjust Ben, Mia s:-200', 'invalid')).text).toContain('Mia');
    const preview = await hana('pay adjust Ben, Mia s:10% b:2');
    expect(preview.text).toMatch(/All 2\s+\$3,100.00\s+\$3,410.00\s+\$6,820.00/);
    expect((await payOf(ada)).salary).toBe('3000.00');
    await hana('confirm');
    await hana('pay adjust Ben b:1');
    expect(await payOf(ada)).toMatchObject({ salary: '3300.00', bonus: '3300.00' });
    expect((await ada('pay history Ben')).all('amount')).toEqual(['3300.00', '6600.00', '3300.00', '3000.00']);
    await hana.refused('pay set me s:9000', 'denied');
  });

  it('keeps a bonus to its month', async () => {
    const { ada, skipTo } = await openOffice();
    await ada('person add Ben salary:1000');
    await ada('person edit Ben bonus:500');
    await skipTo('2027-02-01T00:00:00Z');
    expect((await payOf(ada)).bonus).toBe('0.00');
    expect((await ada('person show Ben')).text).not.toContain('500');
    expect((await ada('person list bonus:500')).data.total).toBe(0);
    await ada.refused('undo', 'conflict');
    await ada('person edit Ben department:Ops');
    expect((await slipOf(ada, '2027-02')).bonus).toBe('0.00');
    expect((await ada('pay set Ben bonus:')).text).toContain('Nothing changed');
    expect((await ada('pay set Ben, Ada bonus:500')).text).toContain('Ben (P2): bonus none → $500.00');
    await ada('person edit Ben bonus:500');
    expect((await slipOf(ada, '2027-02')).bonus).toBe('500.00');
    expect((await ada('undo')).text).toContain('bonus $500.00 → none');
    expect([(await slipOf(ada, '2027-01')).bonus, (await payOf(ada)).bonus]).toEqual(['500.00', '0.00']);
  });

  it('lets nobody give themselves last month’s bonus again', async () => {
    const { ada, hire, skipTo } = await openOffice();
    const hana = await hire('Hana', 'hr');
    await ada('pay set Hana bonus:500');
    await skipTo('2027-02-01T00:00:00Z');
    for (const route of ['pay set', 'person edit']) await hana.refused(`${route} me bonus:500`, 'denied');
  });

  it('keeps history through an import, a merge and the feature being off', async () => {
    const { ada, skipTo } = await openOffice();
    await ada('feature off pay');
    await ada.confirms('import people', csv('name,email,salary,bonus\nBen,ben@example.com,1000,50\n'));
    await skipTo('2027-02-01T08:00:00Z');
    await ada('person add Benny salary:2000');
    await ada('person merge P2 into:P3');
    await ada('feature on pay');
    expect((await ada('pay history Benny')).all('change')).toEqual(['1000.00', '50.00', '1000.00']);
    expect((await slipOf(ada, '2027-01', 'Benny')).gross).toBe('1050.00');
    await ada('person add Cleo salary:5');
    await skipTo('2027-03-01T08:00:00Z');
    await ada.refused('person merge Cleo into:Benny', 'conflict');
  });
});

describe('a month', () => {
  it('counts starters, leavers and changes by the day, and then stays put', async () => {
    const { ada, skipTo } = await openOffice();
    await ada('settings set pension-rate 10%');
    for (const fields of ['Ben', 'Cleo started:2027-01-12', 'Dev', 'Eve kind:contact'])
      await ada(`person add ${fields} s:3100`);
    await skipTo('2027-01-22T08:00:00Z');
    await ada('person archive Dev');
    await ada('pay set Ben s:6200');
    const january = await ada('pay report');
    expect(january.records.map(({ name, base, pension }) => [name, base, pension])).toEqual([
      ['Ben', '4100.00', '410.00'],
      ['Cleo', '2000.00', '200.00'],
      ['Dev', '2200.00', '220.00'],
    ]);

    await skipTo('2027-02-15T08:00:00Z');
    for (const change of ['undo', 'undo', 'settings set pension-rate 20', 'person edit Cleo started:2020-01-01'])
      await ada(change);
    expect((await ada('pay report month:2027-01')).records).toEqual(january.records);
    expect(await slipOf(ada, '2027-02')).toMatchObject({ base: '4650.00', pension: '620.00' });
    expect((await slipOf(ada, '2027-02', 'Dev')).days).toBe(14);
    expect((await ada('pay report month:2026-12')).data.total).toBe(0);
  });

  it('pays overtime at the rate of its day', async () => {
    const { ada, ben, skipTo } = await openTeam();
    await ada('pay set Ben s:1600');
    await ada('settings set month-hours 160');
    await ben('clock in');
    await skipTo('2027-01-04T18:00:00Z');
    await ben('clock out');
    await skipTo('2027-02-01T08:00:00Z');
    await ada('settings set overtime-rate 3');
    expect(await slipOf(ben, '2027-01', '')).toMatchObject({ minutes: 120, overtime: '30.00', gross: '1630.00' });
  });

  it('gives a spreadsheet in which a name cannot run', async () => {
    const { ada } = await openOffice();
    await ada('person add name:"=HYPERLINK(1)" id:@007 s:10');
    const [file] = (await ada('pay report format:csv')).files;
    expect(file.content.toString()).toContain("'@007,'=HYPERLINK(1),2027-01,USD,31,0,10.00");
    expect((await ada('pay report')).files[0].name).toBe('pay-2027-01.xlsx');
  });

  it('keeps whoever was paid for one that has ended, unless they are erased', async () => {
    const { ada, skipTo } = await openOffice();
    await ada('person add Later s:10 started:2027-03-01');
    await ada('person add Ben s:10');
    await ada('person delete Ben');
    await ada('undo');
    await skipTo('2027-02-01T00:00:00Z');
    for (const route of ['person delete Ben', 'person clear', 'redo', 'undo'])
      expect((await ada.refused(route, 'conflict')).text).toContain('person archive');
    await ada('person delete Later');
    await ada.confirms('person erase Ben');
  });
});

it('shows pay to nobody else, not even as a blank in the audit log', async () => {
  const { ada, hana, mia, ben, hire } = await openTeam();
  const auditor = await hire('Aud', 'audit.view');
  const before = (await auditor('audit')).data.total;
  await hana('pay set Ben s:3000');
  await hana('person edit Ben bonus:77');
  await hana('undo');
  await hana.refused('pay adjust Ben s:x', 'invalid');
  for (const asked of ['show Ben', 'slip Ben', 'history Ben', 'report', 'set Ben s:1'])
    await mia.refused(`pay ${asked}`, 'denied');
  expect([(await mia('pay')).all(), (await hana('pay')).all('salary')]).toEqual([[], ['3000.00']]);
  expect((await ben('pay show')).records[0].name).toBe('Ben');
  expect((await auditor('audit')).data.total).toBe(before);
  expect((await ada('audit record:Ben')).text).toContain('$3,000.00');

  await hana('person edit Ben d:Ops s:4000');
  const { text } = await auditor('audit record:Ben');
  expect(text).toContain('Ops');
  expect(text).not.toMatch(/salary|bonus|pay|4,000/);
});
