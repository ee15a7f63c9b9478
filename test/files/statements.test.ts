import { expect, it } from 'vitest';
import { Doubt } from '../../src/files/choices.ts';
import { readStatement } from '../../src/files/statements/statement.ts';
import { tablesIn } from './support.ts';

/** What was spent, as `amount date note`; or the buttons of a question; or undefined for a list of claims. */
async function spendingIn(text, options = {}) {
  const [table] = await tablesIn(`${text.replace(/^ +/gm, '')}\n`);
  try {
    const statement = await readStatement(table, { currency: 'EUR', ...options });
    return (
      statement &&
      table.rows
        .filter(({ aside }) => !aside)
        .map(({ cells, fault }) => fault ?? statement.sources.flatMap(({ take }) => take(cells)).join(' '))
    );
  } catch (error) {
    if (error instanceof Doubt) return { asks: error.choices.map(({ label }) => label) };
    throw error;
  }
}

it.each(
  Object.entries({
    'a balance': `Date,Description,Amount,Balance
      02/01/2027,Bakery,-4.50,95.50
      03/01/2027,Wages,900.00,995.50`,
    'a column for each way, under a title': `Account 1234\n
      Transaction Date,Details,Paid out,Paid in
      02/01/2027,Bakery,4.50,
      03/01/2027,Wages,,900.00`,
    'a flag': `Date;Payee;Amount;Debit/Credit
      02/01/2027;Bakery;4.50;Debit
      03/01/2027;Wages;900.00;Credit`,
    'W for withdrawal and D for deposit': `02/01/2027,W,4.50,Bakery
      03/01/2027,D,900.00,Acme`,
    'marks beside the amounts': `Date,Details,Amount
      02/01/2027,Bakery,4.50 Dr
      03/01/2027,Acme,900.00 Cr`,
    'a card’s signs': `Date,Description,Amount
      02/01/2027,Bakery,4.50
      03/01/2027,AUTOPAY - THANK YOU,-300.00`,
    'headers in no known language, newest first': `Reikningur;0101\n
      Dags;Skyring;Hreyfing;Eftir
      03/01/2027;Acme;900.00;995.50
      02/01/2027;Bakery;-4.50;95.50`,
    'unknown marks, which the balance explains': `Qa,Qb,Qc,Qd,Qe
      01/01/2027,Acme,Zo,50.00,100.00
      02/01/2027,Bakery,Mi,4.50,95.50
      03/01/2027,Acme,Zo,900.00,995.50`,
    'no header, and cheque numbers': `01/01/2027,0,Acme,0,100.00,100.00
      02/01/2027,311,Bakery,4.50,0,95.50
      03/01/2027,0,Acme,0,20.00,115.50`,
    'the amount abroad beside the one booked': `Date,Payee,Original amount,Original currency,Amount (EUR)
      02/01/2027,Bakery,-700,JPY,-4.50`,
    'a description that is the account’s': `Date,Description,Description 1,Amount
      02/01/2027,Current account,Bakery,-4.50
      03/01/2027,Current account,Salary,900.00
      04/01/2027,Current account,Refund,9.00`,
    'a declined payment, a reversed one and a total': `Date,Description,Amount,State
      02/01/2027,Bakery,-4.50,DONE
      03/01/2027,Casino,-90.00,DECLINED
      04/01/2027,Hotel Adler,-80.00,DONE
      05/01/2027,Reversal Hotel Adler,80.00,DONE
      ,Total,-4.50,`,
    QIF: `!Type:Cat\nNFood\n^\n!Type:CCard\nD02/01/2027\nT-4.50\nPBakery\n^\nD 3/ 1'27\nT900.00\nPAcme\n^`,
  }),
)('takes what went out from a statement with %s', async (_, text) => {
  expect(await spendingIn(text)).toEqual(['4.50 02/01/2027 Bakery']);
});

it('takes no statement for claims because its days are hard to read', async () => {
  expect(await spendingIn('20270102120000[0:GMT],Bakery,-4.50\n20270103120000[0:GMT],Acme,9.00')).toEqual([
    '4.50 20270102120000[0:GMT] Bakery',
  ]);
  expect(await spendingIn('W01 D6,Bakery,-4.50\nW01 D7,Acme,9.00')).toEqual({
    asks: ['Column 1 (W01 D6)', 'None: use today'],
  });
});

it('keeps the payee, though every row has the same one', async () => {
  const days = ['02', '03', '04'];
  const csv = ['Date,Payee,Memo,Amount', ...days.map((day) => `${day}/01/2027,Gym,Class ${day},-5.00`)].join('\n');
  expect(await spendingIn(csv)).toEqual(days.map((day) => `5.00 ${day}/01/2027 Gym · Class ${day}`));
  const qif = ['!Type:Bank', ...days.map((day) => `D${day}/01/2027\nT-5.00\nPShop ${day}\nMLunch\n^`)].join('\n');
  expect(await spendingIn(qif)).toEqual(days.map((day) => `5.00 ${day}/01/2027 Shop ${day} · Lunch`));
});

it('finds the merchant where the description is a card’s number', async () => {
  const text = `Type,Details,Code,Amount,Date
    Card,4000-****-****-0002 Df,Bakery,-4.50,02/01/2027
    Card,4000-****-****-0002 Df,Ink and Paper,-7.00,03/01/2027
    Standing order,Landlord,,-300.00,04/01/2027`;
  expect(await spendingIn(text)).toEqual([
    '4.50 02/01/2027 Bakery · 4000-****-****-0002 Df',
    '7.00 03/01/2027 Ink and Paper · 4000-****-****-0002 Df',
    '300.00 04/01/2027 Landlord',
  ]);
});

it('settles on an amount where each currency has a column of its own', async () => {
  const rows = ['02/01/2027,Bakery,-4.50,,', '03/01/2027,Cab,-9.00,,', '04/01/2027,Books,,-7.00,-7.00'];
  const header = 'Date,Description,Amount EUR,Amount USD,Original amount';
  const spent = ['4.50 02/01/2027 Bakery', '9.00 03/01/2027 Cab'];
  expect(await spendingIn([header, ...rows].join('\n'), { chosen: new Map([[2, 'amount']]) })).toEqual(spent);
  const withSum = rows.map((row) => `${row},${row.match(/-[\d.]+/)[0]}`);
  expect(await spendingIn([`${header},Amount`, ...withSum].join('\n'))).toEqual(expect.arrayContaining(spent));
});

it('does not take the account holder for the payee', async () => {
  const text = 'Naam;Datum;Omschrijving;Bedrag;Naam tegenpartij\nDE WIT ELS;02/01/2027;Kosten;-4,50;';
  expect(await spendingIn(text)).toEqual(['4,50 02/01/2027 Kosten']);
});

it('follows a description into columns that have no header', async () => {
  const text = `Date,Amount,Description,,
    02/01/2027,-4.50,Title: lunch,Place: Bakery on the Green,
    03/01/2027,-7.00,Title: book,Via: web,Place: Ink`;
  expect(await spendingIn(text)).toEqual([
    '4.50 02/01/2027 Title: lunch · Place: Bakery on the Green',
    '7.00 03/01/2027 Title: book · Via: web · Place: Ink',
  ]);
});

it('keeps to the column of amounts when one of them is bad', async () => {
  const text =
    'Date,Payee,Amount,Left\n02/01/2027,Ax,-4.50,95.50\n03/01/2027,Bo,about 7,88.50\n04/01/2027,Salary,9.00,97.50';
  expect(await spendingIn(text)).toEqual(['4.50 02/01/2027 Ax', 'its amount, “about 7”, is not a number']);
});

it('adds fees that the balance shows to come on top, and asks where nothing shows it', async () => {
  const statement = (header, ...balances) => `Date;Description;Amount;${header};Balance
    01/01/2027;Deposit;100,00;;${balances[0]}
    02/01/2027;Rent;-40,10;0,20;${balances[1]}
    03/01/2027;Account keeping;;3,00;${balances[2]}
    04/01/2027;Bakery;-4,50;0,00;${balances[3]}`;
  const added = ['40,3 02/01/2027 Rent', '3 03/01/2027 Account keeping', '4,50 04/01/2027 Bakery'];
  for (const header of ['Fee', 'Qa'])
    expect(await spendingIn(statement(header, '100,00', '59,70', '56,70', '52,20'))).toEqual(added);
  expect(await spendingIn(statement('Fee', '100,00', '59,90', '59,90', '55,40'))).toEqual([
    '40,10 02/01/2027 Rent',
    '4,50 04/01/2027 Bakery',
  ]);

  const bare = 'Date,Description,Amount,Fee\n02/01/2027,Rent,-40.10,0.20\n03/01/2027,Inn,-9.00,2.00 USD';
  expect(await spendingIn(bare)).toEqual({ asks: ['Add the fees', 'Already included'] });
  expect(await spendingIn(bare.replace('Amount', 'Amount (EUR)'), { chosen: new Map([[3, 'fee']]) })).toEqual([
    '40.3 02/01/2027 Rent',
    'its fee is in another currency',
  ]);
});

it('asks where the balance moves by another column than the amount', async () => {
  const rows = [
    '01/01/2027,Inn,-10.00,-9.00,91.00',
    '02/01/2027,Bus,-5.00,-4.50,86.50',
    '03/01/2027,Cab,-20.00,-18.00,68.50',
  ];
  expect(await spendingIn(['Date,Description,Amount,Qa,Balance', ...rows].join('\n'))).toEqual({
    asks: ['Qa (-9.00)', 'Amount (-10.00)'],
  });
});

it('reads OFX, in SGML and in XML', async () => {
  const sgml = `<OFX><CURDEF>EUR<BANKTRANLIST>
    <STMTTRN><TRNTYPE>POS<DTPOSTED>20270102120000[-5:EST]<TRNAMT>-4,50<NAME>B&amp;B<MEMO></STMTTRN>
    <STMTTRN><TRNTYPE>DEP<DTPOSTED>20270103<TRNAMT>900<NAME>Acme</STMTTRN></BANKTRANLIST></OFX>`;
  const xml = `<?xml version="1.0"?><?OFX OFXHEADER="200"?>${sgml.replace(/<(\w+)>([^<\n]+)/g, '$&</$1>')}`;
  for (const text of [sgml, xml, `Statement of account\nDATA:OFXSGML\n\n${sgml}`])
    expect(await spendingIn(text)).toEqual(['4.50 20270102 B&B']);
});

it('reads CAMT.053, and passes over both sides of a reversal', async () => {
  const entry = (amount, way, payee, more = '') =>
    `<Ntry><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>${way}</CdtDbtInd>${more}<BookgDt><Dt>2027-01-02</Dt></BookgDt>
     <NtryDtls><TxDtls><RltdPties><Cdtr><Pty><Nm>${payee}</Nm></Pty></Cdtr></RltdPties></TxDtls></NtryDtls></Ntry>`;
  const entries = [
    entry('4.500', 'DBIT', 'Bakery'),
    entry('80', 'DBIT', 'Gym'),
    entry('80', 'CRDT', 'Gym', '<RvslInd>true</RvslInd>'),
    entry('15', 'DBIT', 'Acme', '<RvslInd>true</RvslInd>'),
  ];
  const text = `<Document><BkToCstmrStmt><Stmt>${entries.join('')}</Stmt></BkToCstmrStmt></Document>`;
  expect(await spendingIn(text)).toEqual(['4.5000 2027-01-02 Bakery']);
});

it('asks where the file does not show which rows are spending', async () => {
  const signed = 'Date,Payee,Amount\n02/01/2027,Ax,4.50\n03/01/2027,Bo,7.00\n04/01/2027,Cy,-3.00';
  expect(await spendingIn(signed)).toEqual({ asks: ['Negative is spending', 'Positive is spending'] });
  expect(await spendingIn(signed, { spending: 'negative' })).toEqual(['3.00 04/01/2027 Cy']);

  const marked = 'Qa,Qb,Qc,Qd\n02/01/2027,Bakery,B,4.50\n03/01/2027,Acme,A,900.00';
  expect(await spendingIn(marked)).toEqual({ asks: ['B is spending', 'A is spending', 'All rows are spending'] });
  expect(await spendingIn(marked, { spending: 'B' })).toEqual(['4.50 02/01/2027 Bakery']);

  expect(await spendingIn('02/01/2027,Bakery,4.50')).toEqual({ asks: ['My own spending', 'Claims to repay'] });
});

it.each([
  'Date,Amount,Category\n02/01/2027,4.50,travel',
  'Employee,Transaction Date,Amount\nKim Ode,02/01/2027,4.50',
  'Transaction Date,Amount,Status\n02/01/2027,4.50,Approved',
])('does not take a list of claims for a statement', async (text) => {
  expect(await spendingIn(text)).toBeUndefined();
});
