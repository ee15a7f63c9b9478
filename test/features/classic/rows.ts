import { PNG } from '../../support/office.ts';

/*
 * Conversations that between them use every alias. A string is an ordinary command that sets the scene.
 * A row is the classic line, its ordinary form, and what must then hold: `shows` is matched against
 * the records, and `says` against the text, of the reply or of the command `check`. With `asks`, it is confirmed first.
 */

const csv = (text) => ({ name: 'staff.csv', mediaType: 'text/csv', content: Buffer.from(text) });
const named = (...names) => names.map((name) => ({ name }));
const titled = (...titles) => titles.map((title) => ({ title }));
const nora = (fields) => ({ check: 'person show Nora', shows: [fields] });

/** Rows for each spelling of one alias. */
const each = (words, rows) => words.split(' ').flatMap(rows);

const STAFF = [
  'person add name:Nora Quill id:000007 salary:4000 d:Legal Affairs r:Senior Counsel t:chess e:zed@example.com',
  'person add name:Omar Reyes id:7 salary:2000 d:Paralegal r:Counsel t:tennis e:omar@example.com',
  'person list id:*',
];

const people = [
  [
    'add n/Nora Quill dob/05/11/1990 t/chess',
    'person add name:"Nora Quill" birthday:1990-11-05 tag:chess',
    nora({ birthday: '1990-11-05' }),
  ],
  'person list name:Nora',
  ['edit 1 p/91110007', 'person edit 1 phone:91110007', nora({ phone: ['91110007'] })],
  ['editperson 1 r/Counsel', 'person edit 1 position:Counsel', nora({ position: 'Counsel' })],
  [
    'edit -add-tag 1 t/go t/bridge',
    'person edit 1 add-tag:go add-tag:bridge',
    { check: 'person list tag:bridge', shows: named('Nora Quill') },
  ],
  ['edit -delete-tag 1 t/go t/chess', 'person edit 1 remove-tag:go remove-tag:chess', nora({ tag: ['bridge'] })],
  ['remark 1 r/Likes tea', 'person edit 1 note:"Likes tea"', nora({ note: 'Likes tea' })],
  [
    'addplatform 1 l/https://github.com/nq',
    'person edit 1 add-link:"https://github.com/nq"',
    nora({ link: ['https://github.com/nq'] }),
  ],
  ['search fb Nora Quill', 'person search-web Nora Quill site:facebook', { says: /facebook\.com/ }],
  ['search facebook Nora', 'person search-web Nora site:facebook', { says: /facebook\.com/ }],
  ['search twitter Nora', 'person search-web Nora site:x', { says: /x\.com/ }],
  ['search Nora', 'person search-web Nora', { says: /facebook\.com.*linkedin\.com|linkedin\.com.*facebook\.com/s }],
  ['addpic 1', 'person photo 1', { files: [PNG], check: 'person list photo:*', shows: named('Nora Quill') }],
  ['delpic 1', 'person photo 1 action:remove', { check: 'person list photo:*', shows: [] }],
  'person list name:Nora',
  ['delete 1', 'person delete 1', { check: 'person list', shows: named('Ada') }],
  'undo',
  ['clear', 'person clear', { asks: true, check: 'person list', shows: named('Ada') }],
];

const listings = [
  ...STAFF,
  'group add name:Chess club tag:games',
  'group add name:Junior chess',
  'event add title:Chess night when:tomorrow at 18:00',
  ...each('p person', (kind) => [
    [`list ${kind}`, 'person list', { shows: named('Ada', 'Nora Quill', 'Omar Reyes') }],
    [
      `find ${kind} a/counsel s/chess tennis n/omar`,
      'person find all:counsel any:"chess tennis" none:omar',
      { shows: named('Nora Quill') },
    ],
  ]),
  ...each('g group', (kind) => [
    [`list ${kind}`, 'group list', { shows: named('Chess club', 'Junior chess') }],
    [`find ${kind} a/chess n/junior`, 'group find all:chess none:junior', { shows: named('Chess club') }],
  ]),
  ['findtag games', 'group list tag:games', { shows: named('Chess club') }],
  ...each('m meeting', (kind) => [
    [`list ${kind}`, 'event list', { shows: titled('Chess night') }],
    [`find ${kind} night`, 'event find night', { shows: titled('Chess night') }],
  ]),
  ['list all', 'person list, group list, event list', { says: /Omar Reyes.*Junior chess.*Chess night/s }],
  ['select p/2', 'person show 2', { shows: named('Nora Quill') }],
  ['select g/2', 'group show 2', { shows: named('Junior chess') }],
  ['select m/1', 'event show 1', { shows: titled('Chess night') }],
  ...each('select selectPerson sp', (word) => [[`${word} 3`, 'person show 3', { shows: named('Omar Reyes') }]]),
  ['filter chess tennis', 'person list tag:chess tag:tennis', { shows: named('Nora Quill', 'Omar Reyes') }],
  ['sort email', 'person list within:listed sort:email', { shows: named('Omar Reyes', 'Nora Quill') }],
  ['sort', 'person list within:listed sort:name', { shows: named('Nora Quill', 'Omar Reyes') }],
  ['find quill reyes', 'person find any:"quill reyes"', { shows: named('Nora Quill', 'Omar Reyes') }],
  [
    'filter asc d/legal finance r/counsel',
    'person list department:"~legal" department:"~finance" position:"~counsel" sort:name',
    { shows: named('Nora Quill') },
  ],
  [
    'filter dsc r/counsel',
    'person list position:"~counsel" sort:"name desc"',
    { shows: named('Omar Reyes', 'Nora Quill') },
  ],
  ['list', 'person list', { shows: named('Ada', 'Nora Quill', 'Omar Reyes') }],
];

const pay = [
  ...STAFF,
  ['modifyPay 1 s/%10 b/1', 'pay adjust 1 salary:"%10" bonus:1', nora({ salary: '4400.00', bonus: '4400.00' })],
  ['mp 1 s/-400', 'pay adjust 1 salary:-400', nora({ salary: '4000.00' })],
  ['modifyAllPay s/100', 'pay adjust listed salary:100', { asks: true, ...nora({ salary: '4100.00' }) }],
  ['map s/50', 'pay adjust listed salary:50', { asks: true, check: 'pay show Omar', shows: [{ salary: '2150.00' }] }],
  [
    'addExpenses id/000007 tra/40',
    'expense adjust P2 travel:40',
    { check: 'expense list', shows: [{ for: 'Nora Quill', amount: '40.00' }] },
  ],
  ['ae id/7 med/5 misc/2.50', 'expense adjust P3 medical:5 misc:2.50', { check: 'expense totals Omar', says: /7\.50/ }],
  ['expensesReport', 'expense report', { says: /47\.50/ }],
  'expense list sort:amount',
  ...each('selectExpenses se', (word) => [[`${word} 2`, 'expense show 2', { shows: [{ category: 'medical' }] }]]),
  ...each('deleteExpenses de', (word) => [
    [
      `${word} 1`,
      'expense delete 1',
      { check: 'expense list sort:amount', shows: [{ amount: '5.00' }, { amount: '40.00' }] },
    ],
    'undo',
    'expense list sort:amount',
  ]),
  ...each('clearExpenses ce', (word) => [
    [word, 'expense clear', { asks: true, check: 'expense list', shows: [] }],
    'undo',
  ]),
];

const time = [
  ...STAFF,
  [
    'setschedule 1 ts/1100 te/0600 v/Dock',
    'shift set 1 start:1100 end:0600 venue:Dock',
    { check: 'shift show Nora', shows: [{ start: '11:00', end: '06:00', venue: 'Dock' }] },
  ],
  ['schedule 1', 'shift show person:1', { shows: [{ person: 'Nora Quill', venue: 'Dock' }] }],
  [
    'addSchedule id/000007 d/03/02/2027 t/WORK',
    'shift add P2 date:2027-02-03',
    { check: 'shift list', shows: [{ person: 'Nora Quill', date: '2027-02-03' }] },
  ],
  ...each('selectSchedule ss', (word) => [[`${word} 1`, 'shift show 1', { shows: [{ date: '2027-02-03' }] }]]),
  ...each('deleteSchedule ds', (word) => [
    [`${word} 1`, 'shift delete 1', { check: 'shift list', shows: [] }],
    'undo',
    'shift list',
  ]),
  ...each('clearSchedules cs', (word) => [
    'shift add Omar date:tomorrow',
    [word, 'shift clear', { asks: true, check: 'shift list', shows: [] }],
  ]),
  ...[
    ['addWorks', 'deleteWorks', 'shift'],
    ['aw', 'dw', 'shift'],
    ['addLeaves', 'deleteLeaves', 'leave'],
    ['al', 'dl', 'leave'],
  ].flatMap(([add, remove, noun]) => {
    const check = `${noun} list date:2027-03-01${noun === 'leave' ? ' status:approved' : ''} sort:person`;
    return [
      [
        `${add} d/01/03/2027`,
        `${noun} add listed date:2027-03-01`,
        { asks: true, check, shows: [{ person: 'Nora Quill' }, { person: 'Omar Reyes' }] },
      ],
      [`${remove} d/1-3-2027`, `${noun} remove listed date:2027-03-01`, { asks: true, check, shows: [] }],
    ];
  }),
  [
    'as id/7 t/leave d/04/02/2027',
    'leave add P3 date:2027-02-04',
    { check: 'leave list status:approved', shows: [{ person: 'Omar Reyes', from: '2027-02-04' }] },
  ],
  ...each('calculateLeaves cl', (word) => [
    [`${word} id/7 y/2027`, 'leave balance P3 year:2027', { says: /Omar Reyes.*\b19\b/s }],
  ]),
  ['sendCalendar 1', 'calendar send 1', { says: /zed@example\.com|\.eml/ }],
  [
    'leaveapply -de Moving house -da 2027-04-01 -da 02/04/2027',
    'leave apply reason:"Moving house" date:2027-04-01 date:2027-04-02',
    { shows: [{ days: 2, reason: 'Moving house' }] },
  ],
  ['leavelist', 'leave list', { says: /Omar Reyes/ }],
  'leave list person:me',
  ['leavereject 1', 'leave reject 1', { check: 'leave list person:me', shows: [{ status: 'rejected' }] }],
  ['leaveapprove 1', 'leave approve 1', { check: 'leave list person:me', shows: [{ status: 'approved' }] }],
];

const planning = [
  ...STAFF,
  [
    'schedule-add d/03/02/2027 a/Order toner',
    'task add due:2027-02-03 title:"Order toner"',
    { shows: [{ due: '2027-02-03' }] },
  ],
  ['schedule', 'task list', { shows: titled('Order toner') }],
  [
    'schedule-edit 1 a/Order paper',
    'task edit 1 title:"Order paper"',
    { check: 'task list', shows: titled('Order paper') },
  ],
  ['schedule-delete 1', 'task delete 1', { check: 'task list', shows: [] }],
  ['addGroup n/Frisbee', 'group add name:Frisbee', { check: 'group list', shows: named('Frisbee') }],
  [
    'join n/Nora g/Frisbee',
    'group join "Frisbee" person:Nora',
    { check: 'group list member:Nora', shows: named('Frisbee') },
  ],
  ['leave n/Nora g/Frisbee', 'group leave "Frisbee" person:Nora', { check: 'group list member:Nora', shows: [] }],
  [
    'meet Frisbee n/Practice t/03-02-2027@10:00 l/Green d/Warm up',
    'event add title:Practice when:"2027-02-03 at 10:00" location:Green description:"Warm up" group:Frisbee',
    { shows: [{ when: '2027-02-03T10:00:00Z', group: 'Frisbee', location: 'Green' }] },
  ],
  ['cancel Frisbee', 'event cancel group:Frisbee', { check: 'event list status:cancelled', shows: titled('Practice') }],
  ['deleteGroup n/Frisbee', 'group delete "Frisbee"', { check: 'group list', shows: [] }],
  [
    'addmodule mc/FA101 mt/Aid ay/2627 sem/1 t/safety',
    'group add code:FA101 name:Aid year:2627 semester:1 tag:safety',
    { check: 'group list', shows: [{ name: 'Aid', code: 'FA101', year: '2627' }] },
  ],
  ['editmodule 1 sem/2', 'group edit 1 semester:2', { check: 'group list', shows: [{ semester: '2' }] }],
  [
    'addoccasion on/Party od/02-07-2027 loc/Roof t/social',
    'event add title:Party when:2027-07-02 location:Roof tag:social',
    { check: 'event list', shows: [{ when: '2027-07-02', location: 'Roof' }] },
  ],
  [
    'editoccasion 1 od/03/07/2027 1900',
    'event edit 1 when:"2027-07-03 19:00"',
    { check: 'event list', shows: [{ when: '2027-07-03T19:00:00Z' }] },
  ],
];

const jobPosts = [
  ...[
    [
      'addRecruitmentPost',
      'editRecruitmentPost',
      'selectRecruitmentPost',
      'deleteRecruitmentPost',
      'clearRecruitmentPost',
    ],
    ['arp', 'erp', 'srp', 'drp', 'crp'],
  ].flatMap(([add, edit, select, remove, clear]) => [
    [
      `${add} jp/Cook me/3 jd/Wok`,
      'job add title:Cook experience:3 description:Wok',
      { check: 'job list experience:3', shows: [{ title: 'Cook', description: 'Wok' }] },
    ],
    [`${edit} 1 jp/Chef`, 'job edit 1 title:Chef', { check: 'job list', shows: titled('Chef') }],
    [`${select} 1`, 'job show 1', { shows: titled('Chef') }],
    [`${remove} 1`, 'job delete 1', { check: 'job list', shows: [] }],
    'undo',
    [clear, 'job clear', { asks: true, check: 'job list', shows: [] }],
  ]),
  'job add title:Porter',
  'job list',
  ['publishRecruitmentPost 1', 'job publish 1', { check: 'job list', shows: [{ status: 'published' }] }],
];

const hiring = [
  'settings set hiring-age-gender on',
  'candidate add name:Kofi age:40 job:Cook tag:spring tag:wok',
  'company add name:Noodles',
  'job add title:Cook salary:2400',
  [
    'addc n/Yara g/F x/31 j/Baker h/diploma s/2300',
    'candidate add name:Yara gender:F age:31 job:Baker education:diploma salary:2300',
    { shows: [{ gender: 'female', age: 31 }] },
  ],
  [
    'addC c/Harbour e/jobs@bakery.example',
    'company add name:Harbour email:jobs@bakery.example',
    { shows: named('Harbour') },
  ],
  [
    'addj c/Harbour j/Baker xr/20-30 s/2100',
    'job add company:Harbour title:Baker ages:20-30 salary:2100',
    { shows: [{ company: 'Harbour', ages: '20-30' }] },
  ],
  ['findc n/kofi j/baker', 'candidate find name:kofi job:baker', { shows: named('Kofi', 'Yara') }],
  ['filterc n/kofi j/baker', 'candidate list name:kofi job:baker', { shows: [] }],
  ['listc', 'candidate list', { shows: named('Kofi', 'Yara') }],
  ['sortc x/', 'candidate list sort:age', { shows: named('Yara', 'Kofi') }],
  ['sortc r/', 'candidate list within:reversed', { shows: named('Kofi', 'Yara') }],
  ['editc 2 x/32', 'candidate edit 2 age:32', { shows: [{ name: 'Yara', age: 32 }] }],
  ['blacklist 2', 'candidate ban 2', { check: 'candidate show Yara', shows: [{ status: 'banned' }] }],
  ['blacklist rm 2', 'candidate unban 2', { check: 'candidate show Yara', shows: [{ status: 'available' }] }],
  ['deletec 2', 'candidate delete 2', { check: 'candidate list', shows: named('Kofi') }],
  ['findj j/cook c/Harbour', 'job find title:cook company:Harbour', { shows: titled('Baker', 'Cook') }],
  ['filterj j/baker c/Harbour', 'job list title:baker company:Harbour', { shows: titled('Baker') }],
  ['listj', 'job list', { shows: titled('Baker', 'Cook') }],
  ['sortj s/ r/', 'job list sort:"salary desc"', { shows: titled('Cook', 'Baker') }],
  ['editj 1 s/2500', 'job edit 1 salary:2500', { shows: [{ title: 'Cook', salary: '2500.00' }] }],
  ['deletej 1', 'job delete 1', { check: 'job list', shows: titled('Baker') }],
  ['findC c/noodle e/bakery', 'company find name:noodle email:bakery', { shows: named('Harbour', 'Noodles') }],
  ['filterC c/noodles', 'company list name:noodles', { shows: named('Noodles') }],
  ['listC', 'company list', { shows: named('Harbour', 'Noodles') }],
  ['sortC c/ r/', 'company list sort:"name desc"', { shows: named('Noodles', 'Harbour') }],
  ['editC 1 c/Ramen', 'company edit 1 name:Ramen', { shows: named('Ramen') }],
  ['deleteC 1', 'company delete 1', { check: 'company list', shows: named('Harbour') }],
  ['email', 'mail preview', { says: /mail to/ }],
  ...each('viewreport vr', (word) => [
    [`${word} pop/spring`, 'report view tag:spring', { shows: [{ tag: 'wok', count: 1 }] }],
  ]),
  ['savereport pop/spring', 'report save tag:spring', { check: 'report list', says: /spring/ }],
  ['sr pop/wok', 'report save tag:wok', { check: 'report list', says: /wok/ }],
];

const dora = (fields) => ({ check: 'debtor show Dora', shows: [fields] });

const debts = [
  'debtor add name:Dora debt:500 postcode:554403 due:2027-03-01',
  'debtor add name:Eli debt:100 postcode:554404 borrowed:2026-11-01 due:2026-12-01',
  'debtor add name:Finn debt:300 postcode:018956 due:2027-02-01',
  ['sort debt', 'debtor list sort:debt', { shows: named('Eli', 'Finn', 'Dora') }],
  ['sort cluster', 'debtor list sort:district', { shows: named('Finn', 'Dora', 'Eli') }],
  ['sort deadline', 'debtor list sort:due', { shows: named('Eli', 'Finn', 'Dora') }],
  ['borrow 3 250', 'debtor borrow 3 amount:250', dora({ debt: '750.00' })],
  ['payback 50', 'debtor payback amount:50', dora({ debt: '700.00' })],
  ['addpic', 'debtor photo', { files: [PNG], ...dora({ photo: true }) }],
  ['repaid', 'debtor repaid', dora({ debt: '0.00' })],
  ['ban 2', 'debtor ban 2', { check: 'debtor show Finn', shows: [{ status: 'banned' }] }],
  ...each('blacklist bl', (word) => [[word, 'debtor list status:banned', { shows: named('Finn') }]]),
  ['unban 1', 'debtor unban 1', { check: 'debtor list status:banned', shows: [] }],
  ['overduelist', 'debtor list status:overdue', { shows: named('Eli') }],
  ['whitelist', 'debtor list status:cleared', { shows: named('Dora') }],
  'debtor show Dora',
  ['nearby', 'debtor nearby', { shows: named('Eli') }],
];

const files = [
  'backup',
  [
    'import',
    'import people',
    { files: [csv('Name,Email\nNora,nora@example.com\n')], asks: true, ...nora({ email: ['nora@example.com'] }) },
  ],
  [
    'import --force',
    'import people existing:update',
    {
      files: [csv('Name,Email,Department\nNora,nora@example.com,Legal\n')],
      asks: true,
      ...nora({ department: 'Legal' }),
    },
  ],
  ['export', 'export people', { says: /2 people to people-.*\.csv/ }],
  ['export --xml', 'export people format:xml', { says: /2 people to people-.*\.xml/ }],
  ['export --txt', 'export people format:txt', { says: /2 people to people-.*\.txt/ }],
  ['restore-snapshots', 'backup list', { shows: [{ ref: 'B1' }] }],
  ['restore 1', 'backup restore 1', { asks: true, check: 'person list', shows: named('Ada') }],
];

export const CONVERSATIONS = { people, listings, pay, time, planning, jobPosts, hiring, debts, files };
