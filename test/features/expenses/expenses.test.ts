import { describe, expect, it } from 'vitest';
import { PNG } from '../../support/office.ts';
import { openTeam } from '../../support/team.ts';

async function openBooks() {
  const office = await openTeam();
  return { ...office, femi: await office.hire('Femi', 'finance') };
}
const statusOf = async (who, ref = 'X1') => (await who(`expense show ${ref}`)).records[0].status;

describe('a claim', () => {
  it('goes from its receipt to payment, and then stays put', async () => {
    const { ada, ben, mia, cleo, femi, query } = await openBooks();
    expect((await ben('expense add amount:12.50 category:Travel note:Taxi', [PNG])).sentTo('@Mia')[0].text).toContain(
      '$12.50',
    );
    expect((await mia('expense show X1')).files[0].content).toEqual(PNG.content);
    await cleo.refused('expense show X1', 'not_found');
    await femi.refused('expense paid X1', 'conflict');
    await mia.press('Approve');
    await ben.refused('expense detach X1 document:photo', 'conflict');
    await query(`delete from journal where table_name = 'expense_receipts'`);
    await ben.refused('expense detach X1 document:photo', 'conflict');
    await ben('expense edit X1', [PNG]);
    await ben('undo');
    await ben('redo');
    expect(await statusOf(ben)).toBe('approved');
    expect((await ben('expense edit X1 amount:13', [PNG])).sentTo('@Mia')).toHaveLength(1);
    expect((await ben('expense show X1')).files).toHaveLength(3);
    await mia.refused('expense edit X1 amount:1', 'denied');
    await mia('expense approve X1');
    await mia.refused('expense paid X1', 'denied');
    await femi('expense show X1');
    expect((await femi.press('Mark as paid')).sentTo('@Ben')[0].text).toContain('Femi paid');

    for (const change of [
      'edit X1 amount:1',
      'edit X1 note:x',
      'edit X1 personal:yes',
      'delete X1',
      'cancel X1',
      'detach X1 document:(2)',
    ])
      await ben.refused(`expense ${change}`, 'conflict');
    await mia.refused('expense reject X1', 'conflict');
    await mia.refused('undo', 'conflict');
    expect((await ada.refused('person delete Ben', 'conflict')).text).toContain('person archive');
    await femi('undo');
    expect(await statusOf(ben)).toBe('approved');
    await femi('redo');
    await ada.confirms('person erase Ben');
  });

  it('is entered for others by finance alone, who settle none of their own', async () => {
    const { ada, ben, mia, femi } = await openBooks();
    await mia.refused('expense add amount:5 for:Ben', 'denied');
    await femi.refused('expense add amount:5 for:Ben personal:yes', 'invalid');
    for (const amount of ['0', '-5', '1.0001', '5 EUR']) await ben.refused(`expense add amount:${amount}`, 'invalid');
    expect((await femi('expense add amount:5 for:Ben')).records[0]).toMatchObject({
      for: 'Ben',
      status: 'pending',
      category: 'misc',
    });
    await ben.refused('expense edit X1 for:Mia', 'denied');
    await femi('expense add amount:9');
    await femi.refused('expense approve X2', 'denied');
    await ada('expense approve X2');
    await femi.refused('expense paid X2', 'denied');
    await femi.refused('expense adjust me misc:5', 'denied');
  });
});

describe('a personal expense', () => {
  it('is in nobody else’s view', async () => {
    const { ada, ben } = await openBooks();
    const entries = (await ada('audit')).data.total;
    expect((await ben('expense add amount:55 category:books personal:yes', [PNG])).messages).toEqual([]);
    await ben('expense edit X1 note:Diary');
    expect((await ada('audit')).data.total).toBe(entries);
    for (const view of ['list', 'find books', 'totals Ben', 'report', 'trend', 'chart', 'list category:x', 'clear'])
      expect((await ada(`expense ${view}`)).text, view).not.toMatch(/55|Diary|X1/);
    for (const verb of ['show', 'approve', 'paid', 'delete', 'documents'])
      await ada.refused(`expense ${verb} X1`, 'not_found');
    await ada.refused('expense adjust Ben misc:-1', 'invalid');
    expect((await ben('expense totals')).data.sum).toBe('55.00');
    expect((await ada('person delete Ben')).text).not.toMatch(/expense|photo/);
    await ada('undo');
    await ben('expense edit X1 personal:no note:Manual');
    expect((await ada('audit')).text).not.toContain('Diary');
  });

  it('neither keeps nor gains an approval by turning into a claim and back', async () => {
    const { ben, mia } = await openBooks();
    await ben('expense add amount:5');
    await mia('expense approve X1');
    const hidden = await ben('expense edit X1 personal:yes amount:999');
    expect([...hidden.messages, ...hidden.updates].map(({ text }) => text).join()).not.toContain('999');
    await mia.refused('undo', 'conflict');
    expect((await ben('expense edit X1 personal:no')).sentTo('@Mia')).toHaveLength(1);
    expect(await statusOf(ben)).toBe('pending');
  });

  it('comes from a bank statement, and an export changes nothing', async () => {
    const { ada, femi } = await openBooks();
    const content = Buffer.from(
      'Date,Description,Amount,Balance\n2027-01-02,Cafe,-4.50,95.50\n2027-01-03,Wages,100.00,195.50\n',
    );
    const statement = [{ name: 'bank.csv', mediaType: 'text/csv', content }];
    expect((await femi.confirms('import expenses', statement)).messages).toEqual([]);
    expect((await femi('expense list')).records).toMatchObject([
      { amount: '4.50', note: 'Cafe', status: 'personal', date: '2027-01-02' },
    ]);
    expect((await femi('import expenses', statement)).data.added).toBe(0);
    await femi('expense add for:Ben amount:20 category:travel note:=1+1');
    await femi('expense adjust Ben tra:-5');
    await femi('expense paid X3');
    expect((await ada('export expenses format:csv')).files[0].content.toString()).not.toContain('Cafe');
    for (const format of ['csv', 'xlsx', 'json', 'xml']) {
      const { files } = await femi(`export expenses format:${format}`);
      expect((await femi('import expenses existing:update', files)).data, format).toMatchObject({
        added: 0,
        updated: 0,
        skipped: 3,
      });
    }

    const file = (...rows) => [
      { ...statement[0], content: Buffer.from(['For,Amount,Date,Status,Paid,Adjustment', ...rows].join('\n')) },
    ];
    const history = file(
      'Ben,31,2026-12-01,Reimbursed,2026-12-20,',
      'Ben,32,2026-12-02,approved,,',
      'Ben,33,2026-12-03,Denied,,',
      'Ben,-4,2026-12-04,approved,,yes',
      'Femi,35,2026-12-05,paid,,',
      'Ben,36,2026-12-06,pending,2026-12-20,',
    );
    const done = await femi.confirms('import expenses', history);
    expect(done.data.rejected).toEqual([
      { row: 6, cause: expect.stringContaining('your own') },
      { row: 7, cause: 'it has a day of payment, but is pending' },
    ]);
    expect(done.messages).toEqual([]);
    for (const line of ['undo', 'redo']) expect((await femi(line)).messages, line).toEqual([]);
    expect((await femi('expense list date:<2027-01-01 sort:date')).records).toMatchObject([
      { amount: '31.00', status: 'paid', paid: '2026-12-20' },
      { amount: '32.00', status: 'approved' },
      { amount: '33.00', status: 'rejected' },
      { amount: '-4.00', status: 'approved' },
    ]);
    // A file from before the payment does not bring the claim back.
    const stale = await femi('import expenses existing:update', file('Ben,31,2026-12-01,pending,,'));
    expect(stale.data).toMatchObject({ added: 0, updated: 0, skipped: 1 });
    await ada(`expense paid ${(await ada('expense list amount:32')).records[0].ref}`);
    await femi.refused('undo', 'conflict');
  });
});

describe('totals', () => {
  it('stay at or above zero on every route, and in a race', async () => {
    const { ada, ben, mia, femi, race } = await openBooks();
    await ben('expense add amount:10 category:travel');
    const results = await race([femi, 'expense adjust Ben tra:-8'], [ada, 'expense adjust Ben travel:-8']);
    expect(results.map(({ code }) => code).sort()).toEqual(['invalid', undefined]);
    for (const change of [
      'edit X1 amount:7',
      'edit X1 category:misc',
      'edit X1 personal:yes',
      'delete X1',
      'cancel X1',
    ])
      await ben.refused(`expense ${change}`, 'invalid');
    await ben.refused('undo', 'invalid');
    await mia.refused('expense reject X1', 'invalid');
    for (const change of ['delete X2', 'cancel X2', 'edit X2 amount:8'])
      await ben.refused(`expense ${change}`, 'denied');
    await mia.refused('expense reject X2', 'denied');
    expect((await mia('expense totals Ben')).records).toEqual([{ category: 'travel', amount: '2.00' }]);
  });

  it('are reported and charted for those within reach', async () => {
    const { ben, mia, cleo, femi } = await openBooks();
    for (const fields of ['1', '2 category:travel', '4 date:2026-12-31', '8', '16'])
      await ben(`expense add amount:${fields}`);
    await cleo('expense add amount:32');
    await mia.confirms('expense approve X1, X2');
    await mia('expense reject X4');
    await femi('expense paid X1');
    expect((await mia('expense report')).data).toMatchObject({
      claimed: '19.00',
      approved: '3.00',
      paid: '1.00',
      outstanding: '2.00',
    });
    expect((await femi('expense report year:2026')).data.claimed).toBe('4.00');
    expect((await femi('expense trend')).all('amount')).toEqual(['0.00', '0.00', '0.00', '0.00', '4.00', '51.00']);
    expect((await ben('expense chart')).all('category')).toEqual(['misc', 'travel']);
    await femi('person find Cleo');
    expect((await femi('expense list person:listed')).all('amount')).toEqual(['32.00']);
    expect((await femi('expense chart person:listed')).data.sum).toBe('32.00');
    for (const view of ['totals Cleo', 'list person:Cleo', 'report person:Cleo'])
      await mia.refused(`expense ${view}`, 'denied');
  });
});
