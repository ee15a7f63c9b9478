import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

const file = (...lines) => [{ name: 'file', mediaType: 'text/plain', content: Buffer.from(`${lines.join('\n')}\n`) }];
const listed = async (who, line, ...fields) =>
  (await who(line)).records.map((record) => fields.map((field) => record[field]).join(' ')).sort();

it('says what it decided about spending, and asks what it cannot decide', async () => {
  const { ada } = await openOffice();
  await ada('settings set currency EUR');
  const padded = file(
    'Card,Date,Details,Amount,Currency',
    '41XX,2026-11-02,Inn,18.500,EUR',
    '41XX,2026-11-05,Ramen,7.000,JPY',
  );
  expect((await ada.refused('import expenses', 'ambiguous', padded)).text).toContain('How much is 18.500');
  await ada.refused('confirm', 'not_found');
  const preview = await ada.press('18.500 is 18.50');
  expect(preview.text).toMatch(/As stored:\s+• 2 November 2026 · €18.50 · misc · Inn/);
  expect(preview.text).toMatch(/Decimal mark:\s+a point, as you asked/);
  expect(preview.data.rejected).toEqual([{ row: 3, cause: expect.stringContaining('it is in JPY') }]);
  await ada.confirms('import expenses decimal:point rate:JPY=0.5');
  expect(await listed(ada, 'expense list', 'amount', 'currency', 'status')).toEqual([
    '18.50  personal',
    '3.50 JPY personal',
  ]);

  const mapped = await ada(
    'import expenses map:"Qc=note"',
    file('Qa;Qb;Qc;Qd', '2026-11-23;Rewe;Brot;-4,20', '2026-11-24;Acme;Lohn;900,00'),
  );
  expect(mapped.data).toMatchObject({ added: 1, ignored: 1, columns: { amount: ['Qd'], date: ['Qa'], note: ['Qc'] } });

  await ada.refused('import expenses', 'ambiguous', file('Date,Details,Amount,Fee', '2026-11-25,Wire,-40.10,0.20'));
  expect((await ada.press('Add the fees')).text).toContain('25 November 2026 · €40.30');

  const gaps = ['2026-11-26,Inn,-10.00,90.00', '2026-11-27,Bus,-5.00,70.00', '2026-11-28,Cab,-20.00,35.00'];
  const unbalanced = await ada('import expenses', file('Date,Payee,Amount,Balance', ...gaps));
  expect(unbalanced.text).toContain('the amounts do not add up to Balance');
  const whole = gaps.map((row) => row.replace('70.00', '85.00').replace('35.00', '65.00'));
  expect((await ada('import expenses', file('Date,Payee,Amount,Balance', ...whole))).text).not.toContain('add up');

  await ada('person add name:Mira Holt');
  const exported = await ada('import expenses', file('ref,for,amount', 'X9,Mira Holt,5.00'));
  expect(exported.data.columns).toEqual({ for: ['for'], amount: ['amount'] });

  const undated = await ada(
    'import expenses',
    file('Beleg vom,Amount,Category', '2026-10-14,5,food', ',6,food', '2026-10-15,#REF!,food'),
  );
  expect(undated.data.rejected.map(({ cause }) => cause)).toEqual([
    'it has no date',
    'its amount is a spreadsheet error, #REF!',
  ]);
});

it('reads exponents and a row of units, and asks about a column that it cannot place', async () => {
  const { ada } = await openOffice();
  const rows = ['2026-11-02,Inn,-1.2005E+03', '2026-11-03,Bus,-5E-01', '2026-11-04,Slip,-1.23E+03'];
  const short = await ada('import expenses', file('Date,Payee,Amount', ...rows));
  expect(short.text).toMatch(/\$1,200.50 · misc · Inn.*\$0.50 · misc · Bus.*1.2005E\+03 is 1200.5\. A spreadsheet/s);
  expect(short.data.rejected).toEqual([{ row: 4, cause: expect.stringContaining('not a number') }]);

  const foreign = await ada('import expenses', file('Date,Payee,Amount', ',,EUR', '2026-11-02,Inn,-18.50'));
  expect(foreign.data.rejected).toEqual([{ row: 3, cause: expect.stringContaining('it is in EUR') }]);

  await ada.refused(
    'import people',
    'ambiguous',
    file('Name,Starf', 'Ari Dal,Kokkur', 'Bo Eir,Kokkur', 'Cy Fel,Ritari'),
  );
  expect((await ada.press('Starf is the position')).text).toContain('Cy Fel · Ritari');
});

it('finds whose leave and shifts they are, in any language and layout', async () => {
  const { ada } = await openOffice();
  await ada('person add name:Mira Holt');
  await ada('person add name:Theo Vance');
  await ada.refused('import leave', 'ambiguous', file('Qa,From,To', 'Nobody Known,2027-02-01,2027-02-02'));

  await ada('person edit Theo id:1042');
  expect((await ada('import leave', file('1042,2027-02-01,2027-02-02,Sick'))).text).toContain('Theo Vance · sick');
  await ada.refused('import leave', 'ambiguous', file('7001,2027-02-01,2027-02-02,Sick'));

  const foreign = file(
    'Qa,Qb,Qc,Qd,Qe',
    'Mira Holt,2027-02-02,2027-02-01,Orlof,Approved',
    'Theo Vance,2027-02-03,2027-02-03,Veikindi,Denied',
  );
  await ada.refused('import leave', 'ambiguous', foreign);
  await ada.press('Qd (Orlof)');
  await ada.press('Orlof is annual');
  await ada.press('Veikindi is sick');
  await ada('confirm');
  expect(await listed(ada, 'leave list', 'person', 'type', 'from', 'to', 'status')).toEqual([
    'Mira Holt annual 2027-02-01 2027-02-02 approved',
    'Theo Vance sick 2027-02-03 2027-02-03 rejected',
  ]);

  const withState = file('Name,From,To,Type,Status', 'Mira Holt,2027-03-01,2027-03-02,Sick,Permanent');
  expect((await ada('import leave', withState)).data.added).toBe(0);
  expect((await ada.press('Status is not the status')).data).toMatchObject({ added: 1, rejected: [] });

  await ada.refused('import leave', 'ambiguous', file('Qa,From,To', 'zed,2027-03-01,2027-03-02'));
  expect((await ada.press('Qa is the person')).data.rejected).toEqual([
    { row: 2, cause: expect.stringContaining('zed') },
  ]);

  const reasons = file(
    'Name,From,To,Reason',
    'Mira Holt,2027-04-05,2027-04-06,Sick',
    'Mira Holt,2027-04-12,2027-04-13,Adoption leave',
    'Theo Vance,2027-04-12,2027-04-13,Skiing',
  );
  expect((await ada.refused('import leave', 'ambiguous', reasons)).text).toContain('Adoption leave will be annual');
  expect((await ada.press('They are annual leave')).text).toMatch(/Holt · sick.*Holt · annual.*Vance · annual/s);
  await ada.refused('import leave', 'ambiguous', reasons);
  expect((await ada.press('Reason is the type')).data).toMatchObject({ added: 1, rejected: [{ row: 3 }, { row: 4 }] });

  const week = file('Name,Mon,Tue', 'Mira Holt,9-5,OFF', 'Theo Vance,Late,22:00-06:00 Gate');
  await ada.refused('import shifts means:"Late=2pm-9pm"', 'ambiguous', week);
  await ada.press('Mon 11 January 2027');
  await ada('confirm');
  await ada.confirms('import rota', file('Date,Mira Holt,Theo Vance', '2027-01-13,7.30-12,-'));
  expect(await listed(ada, 'shift list', 'person', 'date', 'start', 'end', 'venue')).toEqual([
    'Mira Holt 2027-01-11 09:00 17:00 ',
    'Mira Holt 2027-01-13 07:30 12:00 ',
    'Theo Vance 2027-01-11 14:00 21:00 ',
    'Theo Vance 2027-01-12 22:00 06:00 Gate',
  ]);
});

it('reads a staff list by its values, and offers what to do with the rest', async () => {
  const { ada } = await openOffice();
  await ada.confirms('import people', file('Clerk,Una Berg,una@example.com', 'Cook,Vik Dahl,vik@example.com'));

  const lockers = file('Name,Email,Position,Locker', 'Una Berg,una@example.com,Chief,12', 'Vik Dahl,,Cook,14');
  expect((await ada('import people', lockers)).text).toContain('Already here by name: Vik Dahl');
  await ada.press('Keep Locker');
  await ada('confirm');
  expect((await ada('person show Una')).records).toMatchObject([{ locker: 12, position: 'Clerk' }]);
  await ada('undo');

  const staff = file(
    'Name,Email,Status,Salary,Shoe size',
    'Una Berg,una@example.com,Virk,48000,38',
    'Wen Eik,wen@example.com,Haett,36000,44',
  );
  await ada.refused('import people', 'ambiguous', staff);
  await ada.tries('import people left:Haett');
  await ada.press('Salaries are yearly');
  await ada.press('Update 1 person too');
  expect((await ada.press('Keep Shoe size')).text).toContain('yearly, stored as a twelfth for each month');
  await ada('confirm');
  expect((await ada('person show Una')).records).toMatchObject([
    { salary: '4000.00', archived: false, 'shoe-size': 38 },
  ]);
  expect((await ada('person show Wen Eik')).records).toMatchObject([{ archived: true }]);

  const { files } = await ada('export people, events format:xml name:../staff');
  expect(files[0].name).toBe('staff.xml');
  expect(String(files[0].content)).toContain('<shoe-size>44</shoe-size>');
  await ada('undo');
  expect((await ada('field list')).data.total).toBe(0);

  await ada('event add title:Fair when:1 March');
  for (const format of ['xml', 'json', 'xlsx']) {
    const both = (await ada(`export people, events format:${format}`)).files;
    expect((await ada('import people, events', both)).data, format).toMatchObject({ added: 0, skipped: 4 });
  }
});
