import { expect, it } from 'vitest';
import { startSmtp } from '../../servers/smtp.ts';
import { PNG } from '../../support/office.ts';
import { openAgency, RESUME } from './agency.ts';

it('walks a candidate from a published job to the staff', async () => {
  const smtp = await startSmtp();
  const { rita, ada, hire, pageAt } = await openAgency({ smtpUrl: smtp.url });
  const mia = await hire('Mia');
  await rita('job add title:Bookkeeper salary:2900 skill:payroll');
  const published = await rita('job publish Bookkeeper #jobs');
  const [{ link }] = published.records;
  expect(published.sentTo('#jobs')[0].text).toContain(link);
  expect(await pageAt(link)).toContain('Bookkeeper');

  const added = await rita(
    'candidate add n:Yara Costa e:yara@example.com job:Bookkeeper s:2800 skill:Payroll note:Keen t:spring',
    [RESUME],
  );
  expect(added.text).toContain('cv.pdf');
  expect((await rita('job match Bookkeeper')).records[0]).toMatchObject({ name: 'Yara Costa', score: 100 });
  await rita('shortlist add candidate:1');
  await rita('mail to candidate 1');
  await rita('mail about job Bookkeeper');
  await rita.confirms('mail send');
  expect(smtp.received).toMatchObject([{ to: ['yara@example.com'], text: expect.stringContaining(link) }]);

  await rita('shortlist move job:Bookkeeper candidate:Yara stage:offered');
  expect((await mia('person find yara')).data.total).toBe(0);
  await rita('candidate hire Yara');
  expect((await ada('person show Yara')).records[0]).toMatchObject({
    position: 'Bookkeeper',
    email: ['yara@example.com'],
    started: '2027-01-04',
    salary: null,
    note: null,
    tag: [],
  });
  expect((await rita('shortlist list job:Bookkeeper')).all('stage')).toEqual(['hired']);
  expect((await rita('job match Bookkeeper')).all()).not.toContain('Yara Costa');
  await rita.refused('candidate hire Yara', 'conflict');

  await rita('undo');
  expect((await mia('person find yara')).data.total).toBe(0);
  expect((await rita('shortlist list')).all('stage')).toEqual(['offered']);
  await rita('redo');
  await rita('job close Bookkeeper');
  expect(await pageAt(link)).toBeUndefined();
});

it('gives a recruiter no power over pay, the staff or who gets in', async () => {
  const { rita, ada, query } = await openAgency();
  for (const field of ['salary:9000', 'manager:Rita', 'department:IT'])
    await rita.refused(`candidate hire Kofi ${field}`, 'denied');
  await rita.refused('candidate hire Kofi job:Cook', 'conflict');

  await ada('person add name:Helena Voss email:lena@example.com salary:5000');
  expect((await rita.refused('candidate hire Lena', 'conflict')).text).not.toContain('5,000');

  await ada('settings set joining approval');
  await rita('candidate photo Kofi', [PNG]);
  await rita('candidate hire Kofi');
  expect(await query(`select first_emails from people where name = 'Kofi Mensah'`)).toEqual([{ first_emails: [] }]);
  await rita.confirms('candidate erase Kofi');
  expect((await ada('person show Kofi')).files).toHaveLength(1);

  await ada('candidate add name:Yara Costa');
  for (const title of ['Porter', 'Clerk']) {
    await ada(`job add title:${title}`);
    await ada(`shortlist add job:${title} candidate:Yara`);
  }
  await ada.refused('candidate hire Yara', 'ambiguous');
  await ada('job close Porter');
  expect((await ada('candidate hire Yara salary:3000')).records).toMatchObject([
    { position: 'Clerk', salary: '3000.00' },
  ]);
});

it('keeps a banned candidate as they are, by every route', async () => {
  const { rita, ada, race } = await openAgency();
  await rita('shortlist add job:Cook candidate:Kofi');
  await rita('candidate edit Kofi add-tag:keen');
  await ada('candidate ban Kofi');
  await rita('job add title:Waiter');
  for (const line of [
    'candidate edit Kofi salary:1',
    'candidate edit Kofi, Lena add-tag:all',
    'shortlist add job:Waiter candidate:Kofi',
    'shortlist move job:Cook candidate:Kofi stage:offered',
    'candidate merge Kofi into:Lena',
    'candidate merge Lena into:Kofi',
    'candidate hire Kofi',
    'candidate match Kofi',
  ])
    expect((await rita.refused(line, 'conflict')).text).toContain('banned');
  await rita.refused('candidate attach Kofi', 'conflict', [RESUME]);
  await rita.refused('candidate photo Kofi', 'conflict', [PNG]);
  const file = {
    name: 'c.csv',
    mediaType: 'text/csv',
    content: Buffer.from('name,email,salary\nKofi Mensah,kofi@example.com,1'),
  };
  expect((await rita.tries('import candidates existing:update', [file])).text).toContain('banned');
  await rita('undo');
  expect((await rita.refused('undo', 'conflict')).text).toContain('banned');

  await ada('candidate delete Kofi');
  await ada('undo');
  await ada('company delete Noodle House');
  expect((await ada('job list')).data.total).toBe(0);
  await ada('undo');
  await rita('shortlist move job:Cook candidate:Kofi stage:rejected');
  expect((await rita('candidate list status:banned')).all()).toEqual(['Kofi Mensah']);

  const results = await race(
    [rita, 'shortlist add job:Cook candidate:Lena'],
    [ada, 'shortlist add job:Cook candidate:Lena'],
  );
  expect(results.map(({ code }) => code).sort()).toEqual(['conflict', undefined]);
});

it('merges two candidates on one shortlist, and parts them again', async () => {
  const { rita } = await openAgency();
  await rita.confirms('shortlist add job:Cook candidate:Kofi, Lena');
  await rita('shortlist move job:Cook candidate:Lena stage:offered');
  expect((await rita('candidate merge Lena into:Kofi')).records[0].email).toEqual([
    'kofi@example.com',
    'lena@example.com',
  ]);
  expect((await rita('shortlist list')).records).toMatchObject([{ candidate: 'Kofi Mensah', stage: 'offered' }]);
  await rita('undo');
  expect((await rita('shortlist list')).all('stage')).toEqual(['screening', 'offered']);
});

it('reads education as ordered levels, and experience as years', async () => {
  const { rita } = await openAgency();
  const levels = {
    NLEVELS: 'n-levels',
    'O-Levels': 'secondary',
    'High School': 'high school',
    'Bachelor’s degree': 'bachelor',
    MSc: 'master',
    'Ph.D.': 'doctorate',
  };
  for (const [typed, level] of Object.entries(levels))
    expect((await rita(`candidate edit Kofi h:${typed}`)).records[0].education).toBe(level);
  await rita.refused('candidate edit Kofi education:wizard', 'invalid');
  expect((await rita('candidate edit Lena h:diploma experience:18 months g:F')).records[0]).toMatchObject({
    experience: 1.5,
    gender: 'female',
  });
  expect((await rita('candidate list education:>=degree')).all()).toEqual(['Kofi Mensah']);
  expect((await rita('candidate list sort:education')).all()).toEqual(['Lena Voss', 'Kofi Mensah']);
});

it('counts the other tags, and keeps a snapshot as it was', async () => {
  const { rita } = await openAgency();
  await rita('candidate edit Kofi tag:spring tag:screening tag:referral');
  await rita('candidate edit Lena tag:Spring tag:Screening');
  const shares = [
    { tag: expect.stringMatching(/^screening$/i), count: 2, percent: 67 },
    { tag: 'referral', count: 1, percent: 33 },
  ];
  const report = await rita('report view tag:spring');
  expect(report.records).toEqual(shares);
  expect(report.blocks.flatMap(({ style }) => style ?? [])).toEqual(['bar', 'pie']);
  await rita.press('Save');
  await rita('candidate edit Lena tag:');
  expect((await rita('report list')).records).toMatchObject([{ title: 'Candidates tagged spring', candidates: 2 }]);
  expect((await rita('report show 1')).data.shares).toEqual(shares);
  expect((await rita('report view job:Cook')).all('percent')).toEqual([33, 33, 33]);
  await rita.refused('report view tag:autumn', 'not_found');
});

it('changes nothing by importing an export, and shows nothing to others', async () => {
  const { rita, ada, hire } = await openAgency();
  await ada('settings set hiring-age-gender on');
  await rita('job add title:Cook ages:21+ gender:f experience:1.5 education:high school description:=1+1');
  await rita('candidate edit Lena experience:2 education:n-levels age:30 gender:f phone:+44 20 7946 0018');
  await rita('job publish J2');
  await rita('shortlist add job:J2 candidate:Lena stage:offered');
  await rita('candidate ban Lena');
  for (const kind of ['candidates', 'companies', 'jobs', 'shortlists']) {
    const { files } = await rita(`export ${kind}`);
    expect((await rita(`import ${kind} existing:update`, files)).data, kind).toMatchObject({
      added: 0,
      updated: 0,
      rejected: [],
    });
  }
  const hana = await hire('Hana', 'hr', 'audit.view');
  await hana.refused('export candidates', 'denied');
  expect((await hana('audit')).text).not.toMatch(/Lena|Kofi/);
});
