import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

/** Invented lists in the manner of each tool, and what must come of them. `null` is a field left empty. */
const LISTS = {
  BambooHR: [
    `Employee #,"Last name, First name",Employment Status,Status,Hire Date,Reporting to,Salary,Paid per,Work Email
     101,"Okafor, Nia",Full-Time,Active,03/14/2019,,"96,000.00",Year,nia@example.com
     102,"Berg, Tom",Part-Time,Inactive,04/05/2021,Nia Okafor,"3,100.00",Month,tom@example.com`,
    { name: 'Nia Okafor', id: '101', salary: '8000.00', archived: false },
    { name: 'Tom Berg', started: '2021-04-05', salary: '3100.00', archived: true, manager: 'Nia Okafor' },
  ],
  Personio: [
    `First name (legal);Last name (legal);Email;Status;Hire date;Supervisor;Base salary;Salary interval;Currency
     Jörg;Weiß;joerg@example.com;Leave;01.02.2020;Anke Roth;4.200,50;monthly;CHF
     Anke;Roth;anke@example.com;Onboarding;15.02.2027;;60.000,00;yearly;USD`,
    { name: 'Jörg Weiß', started: '2020-02-01', archived: false, salary: null, manager: 'Anke Roth' },
    { name: 'Anke Roth', salary: '5000.00' },
  ],
  Workday: [
    `Current Worker Detail Report
     Effective as of,01/04/2027

     Employee ID,Worker,Business Title,Worker's Manager,Worker Status,Hire Date,Email - Primary Work
     21001,Logan Pike (21001),VP,,Active,1/13/2015,logan@example.com
     21002,Mei Tan (On Leave),Analyst,Logan Pike (21001),On Leave,2/3/2020,mei@example.com
     21003,Raj Rao,Clerk,Mei Tan (On Leave),Terminated - Voluntary,2/3/2020,raj@example.com`,
    { name: 'Logan Pike', id: '21001', position: 'VP' },
    { name: 'Mei Tan', manager: 'Logan Pike', archived: false, started: '2020-02-03' },
    { name: 'Raj Rao', manager: 'Mei Tan', archived: true },
  ],
  'Google Workspace': [
    `First Name [Required],Last Name [Required],Email Address [Required],Password [Required],Status [READ ONLY],Recovery Email,Employee Title,Manager Email
     Ola,Nord,ola@example.com,****,Suspended,ola@home.example,Designer,gone@example.com`,
    { name: 'Ola Nord', email: ['ola@example.com'], position: 'Designer', archived: true, manager: null },
  ],
  'Google Contacts': [
    `First Name,Last Name,Organization Name,Organization Title,Birthday,Labels,E-mail 1 - Label,E-mail 1 - Value
     Pia,Lund,Acme,Buyer,--05-17,Sales ::: * myContacts,* Work,pia@example.com ::: pl@example.com`,
    {
      name: 'Pia Lund',
      position: 'Buyer',
      birthday: null,
      tag: ['Sales'],
      email: ['pia@example.com', 'pl@example.com'],
    },
  ],
  Outlook: [
    `Title,First Name,Last Name,Job Title,Manager's Name,Birthday,E-mail Address,E-mail Display Name
     Dr.,Quin,Abel,Chemist,Ada,0/0/00,quin@example.com,Quin Abel (quin@example.com)`,
    { name: 'Quin Abel', position: 'Chemist', birthday: null, manager: 'Ada' },
  ],
  'Microsoft Entra': [
    `id,userPrincipalName,displayName,mail,jobTitle,accountEnabled
     5f0c1d52-7a39-4c1b-9e55-0a4d6c1f2b33,rua@corp.example,Rua Kahu,rua@example.com,Clerk,False`,
    { name: 'Rua Kahu', email: ['rua@example.com'], archived: true },
  ],
  'a sheet with a column of who is active': [
    `Name,Active?,Started
     Sam Ito,Y,5-Mar-19
     Tia Voss,N,43831`,
    { name: 'Sam Ito', archived: false, started: '2019-03-05' },
    { name: 'Tia Voss', archived: true, started: '2020-01-01' },
  ],
  'a sheet with leaving dates': [
    `Name,Dept,Start date,Leaving date
     Uma Roy,Ops,13/01/2020,02/06/2026
     Val Eck,Ops,14/01/2020,01/03/2027
     Wim Bos,Ops,15/01/2020,`,
    { name: 'Uma Roy', archived: true },
    { name: 'Val Eck', archived: false },
    { name: 'Wim Bos', archived: false },
  ],
  'a sheet with sections and vacancies': [
    `Name,Role,Line manager,Mobile
     WAREHOUSE,,,
     Xia Lin,Picker,n/a,+44 7700 900123
     Vacant,Driver,Xia Lin,
     TBC,Packer,Xia Lin,
     Yan Oz,Driver,Xia,`,
    { name: 'Xia Lin', position: 'Picker', manager: null },
    { name: 'Yan Oz', manager: null },
  ],
  'a script, with units and exponents': [
    `Name,Rolle,Salary,Phone
     ,,($),
     Gus Hale,Pfleger,4e+03,
     Ida Jung,Arzt,5.12550E+03,`,
    { name: 'Gus Hale', position: 'Pfleger', salary: '4000.00' },
    { name: 'Ida Jung', salary: '5125.50' },
  ],
  'a faculty, with forms of address and several phones in a cell': [
    `Name,Title,Role,Phone
     Una Birch,Assoc Prof,Lecturer,020 7946 0011 / 07700 900123
     Vic Dunn,Mr,Porter,+49 (0)6221 / 1234567`,
    { name: 'Una Birch', position: 'Lecturer', phone: ['020 7946 0011', '07700 900123'] },
    { name: 'Vic Dunn', position: 'Porter', phone: ['+49 (0)6221 / 1234567'] },
  ],
  SharePoint: [
    `Title,Name,Department,Contact
     Wes Eng,7;#7_.000,2;#Sales,020 7946 0012`,
    { name: 'Wes Eng', position: null, department: 'Sales', phone: ['020 7946 0012'] },
  ],
  'a payroll list': [
    `Payroll No,Surname,Forename,Annual Salary,DOB
     007,Zed,Abe,"£31,000",07/08/68`,
    { name: 'Abe Zed', id: '007', salary: null, birthday: '1968-08-07' },
  ],
  'a list with the surname first': [
    `Employee Name,Manager
     "Cole, Bea",
     "Eve Fox, PhD","Cole, Bea"`,
    { name: 'Cole, Bea' },
    { name: 'Eve Fox, PhD', manager: 'Cole, Bea' },
  ],
};

it('reads the staff lists that an office has on its first day', async () => {
  const { ada } = await openOffice();
  await ada('settings set date-order dmy');
  for (const [tool, [text, ...people]] of Object.entries(LISTS)) {
    const content = Buffer.from(`${text.replace(/^ +/gm, '')}\n`);
    const done = await ada.confirms('import people', [{ name: 'staff.csv', mediaType: 'text/csv', content }]);
    expect.soft(done.data, `${tool}: ${done.text}`).toMatchObject({ added: people.length, rejected: [] });
    for (const person of people)
      expect.soft((await ada.tries(`person show "${person.name}"`)).records?.[0], tool).toMatchObject(person);
  }
});
