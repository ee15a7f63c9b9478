import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { CONTACT, rowsIn, rowsOf, tablesIn } from './support.ts';

describe('a list of people, however it was saved', () => {
  const csv = 'Name,Email,Department\nZoë Müller,zoe@example.com,"Légal, Nord"\nRené Faß,rene@example.com,\n';
  const people = [
    { name: 'Zoë Müller', email: 'zoe@example.com', department: 'Légal, Nord' },
    { name: 'René Faß', email: 'rene@example.com' },
  ];
  const separated = (separator) => csv.replace(/,(?! )/g, separator);

  it.each(
    Object.entries({
      'a byte-order mark': `\ufeff${csv}`,
      'UTF-16': iconv.encode(csv, 'utf-16le', { addBOM: true }),
      'UTF-16 with no mark': iconv.encode(csv, 'utf-16be'),
      'Windows-1252': iconv.encode(csv, 'windows-1252'),
      'Mac Roman': iconv.encode(csv, 'macintosh'),
      semicolons: separated(';'),
      tabs: separated('\t'),
      'a sep line': `sep=^\r\n${separated('^')}`,
      'old Mac line ends': csv.replaceAll('\n', '\r'),
      'a title and empty rows': `Staff, by name\n\n${csv.replaceAll('\n', '\n,,\n')}`,
      'other spacing': csv.replace('Name,Email,Department', ' FULL_NAME ,e-mail address, Dept'),
      NULL: csv.replace(',\n', ',NULL\n'),
      'JSON lines': people.map((person) => JSON.stringify(person)).join('\n'),
      'wrapped JSON': JSON.stringify({ name: 'Export', data: { employees: people } }),
      'XML attributes': `<staff>${people.map((p) => `<row name="${p.name}" email="${p.email}" dept="${p.department ?? ''}"/>`).join('\n')}</staff>`,
    }),
  )('is the same with %s', async (_, content) => expect(await rowsIn(content)).toEqual(people));

  it.each([
    ['windows-1250', ['Łukasz Wąs', 'Małgorzata Śliwa']],
    ['windows-1251', ['Иван Петров', 'Ольга Смирнова', 'Сергей Кузнецов']],
    ['gbk', ['李娜', '刘芳', '陈静']],
    ['big5', ['陳志明', '林淑芬']],
    ['windows-1254', ['Ayşe Yıldız', 'Çağrı Doğan']],
    ['windows-1253', ['Μαρία Δήμου']],
    ['shift_jis', ['ﾔﾏﾀﾞ ｹﾝｼﾞ', 'ｽｽﾞｷ ﾊﾅ']],
    ['cp949', ['김민준', '이서연', '박지훈']],
    ['shift_jis', ['山田 太郎', '佐藤 はなこ', 'すずき 一郎']],
  ])('is read from %s', async (encoding, names) => {
    expect(await rowsIn(iconv.encode(`Name\n${names.join('\n')}\n`, encoding))).toEqual(
      names.map((name) => ({ name })),
    );
  });

  it('reads a Western letter that has strayed into UTF-8', async () => {
    const mixed = Buffer.concat([Buffer.from('Name\nZoë Müller-Faß\n'), Buffer.from('René Roy\n', 'latin1')]);
    expect(await rowsIn(mixed)).toEqual([{ name: 'Zoë Müller-Faß' }, { name: 'René Roy' }]);
  });

  it('keeps a workbook’s dates and numbers', async () => {
    const started = { value: new Date('2021-04-03'), type: Date, format: 'mm/dd/yyyy' };
    const sheet = [['Staff'], [], ['Name', 'Hired', 'Salary', 'ID'], ['Ines', started, 4.125, '007']];
    expect(await rowsIn(await writeWorkbook(sheet).toBuffer())).toEqual([
      { name: 'Ines', started: '2021-04-03', salary: '4.1250', id: '007' },
    ]);
  });
});

it.each([
  [
    'Google, old',
    'Name,Given Name,Family Name,Group Membership,E-mail 1 - Type,E-mail 1 - Value,Phone 1 - Type,Phone 1 - Value,Address 1 - Formatted,Address 1 - Street,Address 1 - Postal Code,Organization 1 - Title,Website 1 - Value',
    'Ines Roy,Ines,Roy,Choir,Home,i@example.com,Mobile,555 0101,"1 Quay\nCork",1 Quay,T12,Clerk,example.com',
    {
      tag: 'Choir',
      email: 'i@example.com',
      phone: '555 0101',
      address: '1 Quay, Cork',
      postcode: 'T12',
      position: 'Clerk',
      link: 'example.com',
    },
  ],
  [
    'Outlook',
    'Title,First Name,Last Name,Job Title,Business Street,Business City,Business Postal Code,Home Street,Business Fax,Business Phone 2,E-mail Address,E-mail Type,E-mail Display Name',
    'Dr,Ines,Roy,,1 Quay,Cork,T12,,555 0100,555 0101,i@example.com,SMTP,Ines (i@example.com)',
    { address: '1 Quay, Cork', postcode: 'T12', phone: '555 0101', email: 'i@example.com' },
  ],
  [
    'Thunderbird',
    'First Name,Last Name,Display Name,Primary Email,Secondary Email,Mobile Number,Fax Number,Home Address,Home Address 2,Home ZipCode,Birth Year,Birth Month,Birth Day',
    'Ines,Roy,,i@example.com,r@example.com,555 0101,555 0100,1 Quay,Flat 2,T12,1990,3,4',
    {
      email: 'i@example.com | r@example.com',
      phone: '555 0101',
      address: '1 Quay, Flat 2',
      postcode: 'T12',
      birthday: '1990-03-04',
    },
  ],
  [
    'BambooHR',
    'ID,Employee #,First Name,Last Name,Home Email,Work Email,Hire Date,Division,Department,Reporting to,Pay rate',
    '9,0042,Ines,Roy,h@example.com,w@example.com,2020-01-02,Europe,Legal,Kim Oh,31',
    {
      id: '0042',
      email: 'w@example.com | h@example.com',
      started: '2020-01-02',
      department: 'Legal',
      manager: 'Kim Oh',
    },
  ],
  [
    'Personio',
    'Vorname;Name;Personalnummer;Abteilung;PLZ;Vorgesetzter',
    'Ines;Roy;7;Recht;01067;Kim Oh',
    { id: '7', department: 'Recht', postcode: '01067', manager: 'Kim Oh' },
  ],
  [
    'Workday',
    'Employee ID,Worker,Business Title,Email - Primary Work,Worker’s Manager,Emergency Contact Phone',
    '21,Ines Roy,Clerk,i@example.com,Kim Oh (20),555 0199',
    { id: '21', position: 'Clerk', email: 'i@example.com', manager: 'Kim Oh (20)' },
  ],
])('knows the headers of %s', async (_, header, row, fields) => {
  expect(await rowsIn(`${header}\n${row}\n`)).toEqual([{ name: 'Ines Roy', ...fields }]);
});

it('reads vCard 2.1 to 4.0', async () => {
  const cards = [
    'VERSION:2.1\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=\n=BCller;Zo=C3=AB\nTEL;CELL:555 0101\nTEL;FAX:555 0100',
    'VERSION:3.0\nFN:Roy\\, Ines\nitem1.EMAIL;type=INTERNET:i@exam\n ple.com\nNOTE:One\\nTwo\nCATEGORIES:a\\,b,c\nADR:;;1 Quay;Cork;;T12;',
    'VERSION:4.0\nEMAIL;LABEL="a:b":k@example.com\nTEL;VALUE=uri:tel:+1-555-0102',
  ];
  expect(await rowsIn(cards.map((card) => `BEGIN:VCARD\n${card}\nEND:VCARD\n`).join(''))).toEqual([
    { name: 'Zoë Müller', phone: '555 0101' },
    {
      name: 'Roy, Ines',
      email: 'i@example.com',
      note: 'One\nTwo',
      tag: 'a,b | c',
      address: '1 Quay, Cork',
      postcode: 'T12',
    },
    { name: 'k@example.com', email: 'k@example.com', phone: '+1-555-0102' },
  ]);
});

it('gives each group of records in an address book its own table', async () => {
  const tables = await tablesIn(`<addressbook>
    <persons><name>Ines &amp; C&#246;</name><handphone private="true">0101</handphone><debt>20.00</debt><totalDebt>90</totalDebt>
      <interest>1</interest><deadline>02-03-2030</deadline><dateBorrow>2026-01-02</dateBorrow></persons>
    <candidates><name>Kim</name><job>Cook</job><salary>900</salary><education>DIPLOMA</education><age>30</age>
      <gender>F</gender><yearsOfExperience>4</yearsOfExperience><skills>Bread</skills><skills>Soup</skills></candidates>
    <groups><groupName>Choir</groupName><description>Sings</description></groups>
    <meetings><title>Plan</title><date>05/03/2030</date><time>1400</time><venue>Loft</venue></meetings>
    <schedules><employeeId>007</employeeId><type>WORK</type><date>06/03/2030</date></schedules>
    <schedules><employeeId>007</employeeId><type>LEAVE</type><date>07/03/2030</date></schedules>
    <tags>loose</tags></addressbook>`);
  const group = (noun, fields) =>
    rowsOf(
      tables.find((table) => table.noun === noun),
      fields,
    );
  expect(group('person', [...CONTACT, 'debt', 'interest', 'due', 'borrowed'])).toEqual([
    { name: 'Ines & Cö', phone: '0101', debt: '20.00', interest: '1', due: '02-03-2030', borrowed: '2026-01-02' },
  ]);
  expect(
    group('candidate', [...CONTACT, 'job', 'salary', 'education', 'experience', 'skill…', 'age', 'gender']),
  ).toEqual([
    {
      name: 'Kim',
      job: 'Cook',
      salary: '900',
      education: 'DIPLOMA',
      experience: '4',
      skill: 'Bread | Soup',
      age: '30',
      gender: 'F',
    },
  ]);
  expect(group('group', ['name', 'description'])).toEqual([{ name: 'Choir', description: 'Sings' }]);
  expect(group('event', ['title', 'when', 'location'])).toEqual([
    { title: 'Plan', when: '05/03/2030 1400', location: 'Loft' },
  ]);
  expect(group('shift', ['person', 'date'])).toEqual([{ person: '007', date: '06/03/2030' }]);
  expect(group('leave', ['person', 'date'])).toEqual([{ person: '007', date: '07/03/2030' }]);
});
