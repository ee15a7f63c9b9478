import { expect, it } from 'vitest';
import { prune } from '../../../src/engine/retention/index.ts';
import { openOffice, PNG, untilBlocked } from '../../support/office.ts';

const file = (...lines) => [
  { name: 'staff.csv', mediaType: 'text/csv', content: Buffer.from(`${lines.join('\n')}\n`) },
];
const shown = async (who, name) => (await who(`person show ${name}`)).records[0];
const keptFiles = async (query) => (await query('select from confirmations where file is not null')).length;

it('previews, imports the good rows in one step, and undoes them', async () => {
  const { ada, query } = await openOffice();
  const staff = file(
    'First name;Last name;E-mail;Salary;Shoe size;Status',
    'Ines;Roy;ines@example.com;4.200,50;38;Active',
    'Kim;Oh;kim at example.com;0;41;Active',
    'Ines;Roy-Ames;INES@example.com;;;Active',
    ';;jo@example.com;NULL;;Terminated',
  );
  const preview = await ada('import people', staff);
  expect(preview.data).toMatchObject({ added: 2, updated: 0, skipped: 1, leftOut: ['Shoe size'] });
  expect(preview.data.rejected).toEqual([
    { row: 3, cause: expect.stringMatching(/^email .*; salary “0”: it must be more/) },
  ]);
  expect(preview.text).toContain('First name + Last name → name');
  expect((await ada('person list')).data.total).toBe(1);

  expect((await ada.elsewhere()('confirm')).data.added).toBe(2);
  expect(await keptFiles(query)).toBe(0);
  expect(await shown(ada, 'Ines')).toMatchObject({ name: 'Ines Roy', salary: '4200.50', archived: false });
  expect(await shown(ada, 'jo@example.com')).toMatchObject({ name: 'jo@example.com', archived: true });
  expect(await query(`select command from activity where undo_state = 'done'`)).toEqual([{ command: 'import' }]);
  await ada('undo');
  expect(await query('select name from people')).toEqual([{ name: 'Ada' }]);
});

it('prunes the file of a lapsed preview, and never confirms an older one', async () => {
  const { ada, engine, query, skipTo } = await openOffice();
  await ada('import people', file('Name', 'Ines'));
  expect((await ada('import people', file('Name', 'Ada'))).text).toContain('Nothing to import');
  expect((await ada('confirm')).data).toMatchObject({ added: 0, skipped: 1 });

  await ada('import people', file('Name', 'Ines'));
  await prune(engine);
  expect(await keptFiles(query)).toBe(1);
  await skipTo('2027-01-04T08:11:00Z');
  await ada.refused('confirm', 'not_found');
  await prune(engine);
  expect(await keptFiles(query)).toBe(0);
});

it('finds managers by email, name or number, wherever their row is', async () => {
  const { ada } = await openOffice();
  const { data, text } = await ada.confirms(
    'import people',
    file(
      'ID,Name,Email,Manager',
      ...['1,Al,,top@example.com', '2,Bo,,"Oh, Kim"', '3,Cy,,4', '004,Kim Oh,top@example.com,Ada'],
      ...['5,Di,,6', '6,Ed,,5', '7,Flo,,Di', '8,Gus,,Kim', '9,Hal,,9'],
    ),
  );
  expect((await ada('person list manager:Kim')).all()).toEqual(['Al', 'Bo', 'Cy']);
  expect((await shown(ada, 'Kim')).manager).toBe('Ada');
  expect((await shown(ada, 'Hal')).manager).toBeNull();
  expect(data.rejected.map(({ row, cause }) => `${row} ${cause}`)).toEqual([
    '6 its manager chain loops back to it',
    '7 its manager chain loops back to it',
  ]);
  expect(text).toContain('In row 8, the manager is left out: that is row 6, which is not imported.');
  expect(text).toContain('In row 9, the manager is left out: there is no such person.');
  expect((await shown(ada, 'Gus')).manager).toBeNull();
});

it('passes over a total, joins loose accents, and keeps a leaver’s reports', async () => {
  const { ada } = await openOffice();
  const staff = file(
    'Name,Salary,Status,Manager',
    'Zoe\u0308,９００,Active,Otto',
    'Otto,100,Inactive,',
    'Total,1000,,',
  );
  expect((await ada.confirms('import people', staff)).data).toMatchObject({ added: 2, ignored: 1, rejected: [] });
  expect(await shown(ada, 'Zoe')).toMatchObject({ name: 'Zo\u00eb', salary: '900.00', manager: 'Otto' });
  await ada.refused('person edit me manager:Otto', 'invalid');
});

it('decides the order of dates column by column, and says when it cannot', async () => {
  const { ada } = await openOffice();
  await ada.confirms(
    'import people',
    file('Name,Born,Hired', 'Al,03/04/90,03/04/2020', 'Bo,12/25/1991,25/12/2020', 'Cy,32874,3-Apr-20'),
  );
  expect(
    (await ada('person list sort:name')).records.slice(1).map(({ birthday, started }) => [birthday, started]),
  ).toEqual([
    ['1990-03-04', '2020-04-03'],
    ['1991-12-25', '2020-12-25'],
    ['1990-01-01', '2020-04-03'],
  ]);

  const unclear = file('Who,Since', 'Di,03/04/2020');
  expect((await ada.refused('import people', 'invalid', unclear)).text).toContain('map:"Who=name"');
  const mapped = 'import people map:"Who=name" map:"since=started"';
  expect((await ada(mapped, unclear)).text).toContain('day first (dmy), the office’s setting');
  await ada.confirms(`${mapped} date-order:mdy`, unclear);
  expect((await shown(ada, 'Di')).started).toBe('2020-03-04');

  const mixed = await ada(
    'import people',
    file('Name,Hired', 'Ed,13/01/2020', 'Flo,01/13/2020', 'Gus,01/02/2020', 'Hal,30/02/2020'),
  );
  expect(mixed.data.rejected.map(({ row }) => row)).toEqual([4, 5]);
});

it('overwrites duplicates when asked, without handing a record to a new email', async () => {
  const { ada, query } = await openOffice();
  await ada('person add name:Ines Roy id:7 email:ines@example.com department:Legal position:Clerk');
  const changes = file('Employee number,Email,Department,Position', '7,mine@example.com,Sales,');
  expect((await ada('import people', changes)).data).toMatchObject({ skipped: 1, updated: 0 });
  expect((await ada.confirms('import people existing:update', changes)).data.updated).toBe(1);
  expect(await query(`select name, department, position, emails, first_emails from people where id = 2`)).toEqual([
    {
      name: 'Ines Roy',
      department: 'Sales',
      position: 'Clerk',
      emails: ['mine@example.com'],
      first_emails: ['ines@example.com'],
    },
  ]);
  expect((await ada('import people existing:update', changes)).data).toMatchObject({ skipped: 1, updated: 0 });
  const { data } = await ada('import people existing:update', file('ID,Salary', '7,900', '8,900'));
  expect(data).toMatchObject({ added: 0, updated: 1, rejected: [{ row: 3 }] });
});

it('reaches only what the person could type', async () => {
  const { ada, hire } = await openOffice();
  const [clerk, recruiter, hana] = [
    await hire('Cleo', 'people.edit', 'data.import'),
    await hire('Rex', 'recruiter'),
    await hire('Hana', 'hr'),
  ];
  const staff = file('Name,Address,Salary,Admitted,Manager', 'Ines,1 Quay,900,no,', 'Kim,,,,Otto');
  await ada('person add name:Otto kind:contact');
  await recruiter.refused('import people', 'denied', staff);
  const { data } = await clerk.confirms('import people', staff);
  expect(data.leftOut).toEqual(['Address', 'Salary', 'Admitted']);
  expect(data.rejected).toEqual([{ row: 3, cause: expect.stringContaining('cannot be a manager') }]);
  expect(await shown(ada, 'Ines')).toMatchObject({ address: null, salary: null, admitted: true });

  await ada('person edit Hana id:1');
  await ada('person edit Ines id:2');
  const raise = await hana.confirms('import people existing:update', file('ID,Salary', '1,9000', '2,950'));
  expect(raise.data).toMatchObject({
    updated: 1,
    rejected: [{ row: 2, cause: expect.stringContaining('your own pay') }],
  });
  expect((await shown(ada, 'Hana')).salary).toBeNull();
});

it('refuses a confirmation when the duplicates have changed, and a picture at once', async () => {
  const { ada, hire } = await openOffice();
  const hana = await hire('Hana', 'hr');
  await ada('import people', file('Name,Email', 'Ines,ines@example.com', 'Kim,'));
  await hana('person add name:Ines email:ines@example.com');
  await ada.refused('confirm', 'conflict');
  expect((await ada.refused('import people', 'invalid', [PNG])).text).toContain('a picture');
});

it('reports progress, and lets colleagues add records during a long import', async () => {
  const { hire, engine, query } = await openOffice();
  const hana = await hire('Hana', 'hr');
  const rows = Array.from({ length: 2_000 }, (_, index) => `Person ${index},`);
  const progress = [];
  const say = (text, attachments) =>
    engine.handle({
      place: { officeId: 1 },
      speaker: { platform: 'console', id: '1', name: 'Ada', standing: 'admin' },
      text,
      attachments,
      onProgress: ({ label }) => progress.push(label),
    });
  await say('import people', file('Name,ID', ...rows, 'Zed,last'));

  // Its last row waits for this lock, with the others in and not yet committed.
  const gate = await engine.database.pool.connect();
  await gate.query(`begin; insert into contact_keys values (1, 'people', 'id:last', 0)`);
  const confirmed = say('confirm');
  await expect.poll(() => progress.length, { timeout: 30_000 }).toBe(4);
  await untilBlocked(query, 1);
  expect((await hana('person add name:Walk In')).records[0].ref).toBe('P2004');
  await gate.query('rollback').finally(() => gate.release());
  expect((await confirmed).data.added).toBe(2_001);
  expect(await query('select count(*), max(id) from people')).toEqual([{ count: 2_004, max: 2_004 }]);
  expect([...new Set(progress)]).toEqual(['Checking people', 'Importing people']);
});

it('says what is wrong with a file, though the same words are a sentence', async () => {
  const { ada } = await openOffice();
  expect((await ada.refused('import holidays', 'invalid', file('Qa,Qb', 'x,y'))).text).toContain('I found no column');
});
