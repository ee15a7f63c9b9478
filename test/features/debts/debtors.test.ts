import { expect, it } from 'vitest';
import { openOffice, PNG } from '../../support/office.ts';

const pdf = (name, text = 'terms') => ({ name, mediaType: 'application/pdf', content: Buffer.from(text) });

it('keeps every movement as an entry, on the selected debtor', async () => {
  const { ada } = await openOffice();
  await ada('debtor add n/Dora Lim d/1,000 dl/2027-06-01 i/1%');
  await ada('debtor borrow amount:0.10');
  expect((await ada('debtor payback amount:500.05')).text).toContain('$500.05 of $1,000.10 repaid (50%)');
  expect((await ada.refused('debtor payback amount:500.06', 'invalid')).text).toContain('owes only $500.05');
  await ada.refused('debtor borrow amount:-5', 'invalid');
  await ada.refused('debtor edit total:5', 'invalid');
  await ada('debtor edit debt:400');
  const [card] = (await ada('debtor repaid')).records;
  expect(card).toMatchObject({ debt: '0.00', total: '900.05', status: 'cleared', repaid: '2027-01-04', owner: 'Ada' });
  await ada.refused('debtor repaid', 'conflict');

  const statement = await ada('debtor statement');
  expect(statement.all('kind')).toEqual(['opening', 'loan', 'payment', 'correction', 'payment']);
  expect(statement.all('amount')).toEqual(['1000.00', '0.10', '-500.05', '-100.05', '-400.00']);
  await ada('undo');
  expect((await ada('debtor show')).records[0]).toMatchObject({ debt: '400.00', repaid: null });
});

it('repays several at once, after asking', async () => {
  const { ada } = await openOffice();
  for (const line of ['Ann d:10', 'Bo d:0', 'Cy d:0.20']) await ada(`debtor add ${line}`);
  await ada('debtors');
  expect((await ada.confirms('debtor repaid listed')).text).toBe('2 debtors repaid $10.20 in all.');
  expect((await ada('debtor list status:cleared')).data.total).toBe(3);
});

it('takes only one of two payments that together would be too much', async () => {
  const { ada, hire, race } = await openOffice();
  const femi = await hire('Femi', 'finance');
  await ada('debtor add Dora debt:100');
  const results = await race([ada, 'debtor payback Dora amount:60'], [femi, 'debtor payback Dora amount:60']);
  expect(results.map(({ code }) => code).sort()).toEqual(['invalid', undefined]);
  expect((await ada('debtor show Dora')).records[0].debt).toBe('40.00');
});

it('lets a banned debtor pay but not borrow, by any route, until the ban ends', async () => {
  const { ada, hire, skipTo } = await openOffice();
  const femi = await hire('Femi', 'finance');
  await ada('debtor add Dora debt:100 due:2027-01-01');
  await ada('debtor borrow amount:1');
  await femi('debtor borrow Dora amount:5');
  await femi('undo');
  await ada.refused('debtor ban until:yesterday', 'invalid');
  await ada('debtor ban until:2027-01-10');
  await ada.refused('debtor borrow amount:5', 'conflict');
  await ada.refused('debtor edit debt:200', 'conflict');
  await femi.refused('redo', 'conflict');
  await ada('debtor delete Dora');
  await ada('undo');
  expect((await ada('debtor list status:overdue')).all()).toEqual(['Dora']);
  await ada('debtor repaid Dora');
  expect((await ada('debtor list status:cleared')).all()).toEqual([]);

  await skipTo('2027-01-10T23:59:00Z');
  expect((await ada('debtor list status:banned')).all()).toEqual(['Dora']);
  await skipTo('2027-01-11T00:00:00Z');
  await ada('debtor borrow Dora amount:5');
  await ada('debtor ban');
  expect((await ada('debtor unban')).records[0].status).toBe('overdue');
});

it('finds districts, neighbours and orders', async () => {
  const { ada } = await openOffice();
  for (const line of [
    'Ann pc:554403 d:9 dl:2027-03-01',
    'Bo pc:S820001 d:100 dl:2027-02-01',
    'Cy pc:018956 d:20',
    'Di',
  ])
    await ada(`debtor add ${line}`);
  await ada.refused('debtor nearby', 'invalid');
  expect((await ada('debtor list sort:district')).all('district')).toEqual(['01', '19', '19', null]);
  expect((await ada('debtor list sort:debt')).all()).toEqual(['Di', 'Ann', 'Cy', 'Bo']);
  expect((await ada('debtor list sort:due')).all()).toEqual(['Bo', 'Ann', 'Cy', 'Di']);
  expect((await ada('debtor list district:1')).all()).toEqual(['Cy']);
  expect((await ada('debtor find 19')).all()).toEqual(['Ann', 'Bo']);
  await ada('debtor show Ann');
  expect((await ada('debtor nearby')).all()).toEqual(['Bo']);

  await ada('settings set country GB');
  const districts = {
    554403: '554',
    'sw1a 1aa': 'SW1A',
    SW1A1AA: 'SW1A',
    K1A0B1: 'K1A',
    '94107-1234': '941',
    '1012AB': '1012',
    2000: '20',
  };
  for (const [postcode, district] of Object.entries(districts))
    expect((await ada(`debtor edit Di pc:${postcode}`)).records[0].district, postcode).toBe(district);
});

it('refuses a duplicate debtor, though a colleague may be one', async () => {
  const { ada } = await openOffice();
  await ada('person add Dora e:dora@example.com');
  await ada('debtor add Dora e:dora@example.com');
  expect((await ada.refused('debtor add Other e:DORA@example.com', 'conflict')).text).toContain('D1');
  expect((await ada('debtor show dora@example.com')).records[0].ref).toBe('D1');
});

it('keeps documents and calls through undo, and erases them with the debtor', async () => {
  const { ada, query, runUntil } = await openOffice();
  await ada('debtor add Dora Lim debt:5 due:today', [pdf('../scan.pdf', 'first')]);
  await ada('debtor attach', [pdf('scan.pdf', 'second'), pdf('id.pdf')]);
  await ada.refused('debtor attach', 'invalid', [pdf('fine.pdf'), pdf('empty.pdf', '')]);
  await ada('debtor photo', [PNG]);
  await ada('debtor log note:Promised Tuesday');
  await ada.refused('debtor detach document:scan', 'ambiguous');
  await ada('debtor detach document:id');
  await ada('debtor delete Dora');
  await ada('undo');
  expect((await ada('debtor show Dora')).data.documents).toEqual(['scan.pdf', 'scan (2).pdf']);
  expect((await ada.press('Documents')).files.map(({ content }) => String(content))).toEqual(['first', 'second']);
  expect((await ada('debtor log')).records).toMatchObject([{ note: 'Promised Tuesday', caller: 'Ada' }]);
  expect((await ada('audit record:Dora')).text).toContain('Promised Tuesday');
  await runUntil('2027-01-06T00:00:00Z');

  await ada.confirms('debtor erase Dora');
  expect(await query('select name from files')).toEqual([]);
  for (const table of ['journal', 'activity', 'outbox'])
    expect(JSON.stringify(await query(`select * from ${table}`)), table).not.toMatch(/Dora|Promised|\.pdf/);
});

it('reports what is owed by how late it is', async () => {
  const { ada } = await openOffice();
  for (const line of [
    'Ann d:1 dl:today',
    'Bo d:2 dl:yesterday',
    'Cy d:4 dl:2026-12-05',
    'Di d:8 dl:2026-12-04',
    'Ed d:16',
  ])
    await ada(`debtor add ${line}`);
  const report = await ada('debtor report');
  expect(report.all('debt')).toEqual(['17.00', '6.00', '8.00']);
  expect(report.data.sum).toBe('31.00');
});

it('shows nothing of debts to those without the permission, in the audit log either', async () => {
  const { ada, hire } = await openOffice();
  const [ben, femi] = [await hire('Ben', 'audit.view', 'hr'), await hire('Femi', 'finance')];
  await hire('Owen');
  await femi('debtor add Dora debt:777 interest:1 owner:Owen', [pdf('loan.pdf')]);
  for (const line of ['debtor borrow amount:3', 'debtor log note:Rude', 'debtor edit i:2', 'undo', 'debtor add Gone'])
    await femi(line);
  await femi.refused('debtor payback Dora amount:9999', 'invalid');
  await femi.confirms('debtor erase Gone');
  await ben.refused('debtor list', 'denied');
  await ben.refused('audit record:Dora', 'not_found');
  await ben.refused('audit record:D1', 'not_found');

  for (const line of ['person delete Owen', 'undo', 'audit', 'audit person:Femi', 'person find Dora', 'help'])
    expect(JSON.stringify(await ben(line)), line).not.toMatch(/debt|Dora Lim|777|loan|Rude/i);
  expect((await ben('audit person:Femi')).data.total).toBe(0);
  expect((await ada('audit person:Femi')).all('command')).toEqual(
    expect.arrayContaining(['debtor erase', 'debtor payback']),
  );
});
