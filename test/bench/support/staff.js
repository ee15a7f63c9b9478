const SYLLABLES = 'an be chi da el fo gu ha in jo ka lu mi no or pe qui ra so tu ul vi wa xe yo zu'.split(' ');
const TEAM_SIZE = 7;
const DEPARTMENT_SIZE = 100;

const word = (seed) => [1, 26, 676].map((step) => SYLLABLES[Math.floor(seed / step) % 26]).join('');
const proper = (seed) => word(seed).replace(/^./, (letter) => letter.toUpperCase());

/** A made-up person, the same at every size of office. Numbers count from 1, and no two share a whole name. */
export const personNumbered = (number) => ({
  number,
  name: `${proper(number * 7)} ${proper(number * 131 + Math.floor(number / 26 ** 3) + 5)}`,
  email: `${word(number * 7)}.${number}@example.com`,
  phone: `+4420${70_000_000 + number}`,
  employeeNumber: String(number).padStart(7, '0'),
  department: `${proper(Math.floor(number / DEPARTMENT_SIZE) * 17)} unit`,
  position: `${proper(number % 90)} officer`,
  started: new Date(Date.UTC(2010, 0, 1 + (number % 5_000))).toISOString().slice(0, 10),
  manager: number > 1 ? Math.ceil((number - 1) / TEAM_SIZE) : null,
});

export const staff = (count) => Array.from({ length: count }, (_, index) => personNumbered(index + 1));

/** Someone different on each run, spread over an office of this size. Never the first, who is its admin. */
export const anyOfStaff = (count, run) => personNumbered(2 + ((run * 7_919) % (count - 1)));

/** These people as a file to import. Each names their manager by email address. */
export function csvOfStaff(people) {
  const header = 'Name,Email,Phone,Employee number,Department,Job title,Start date,Manager';
  const lineOf = ({ name, email, phone, employeeNumber, department, position, started, manager }) =>
    [
      name,
      email,
      phone,
      employeeNumber,
      department,
      position,
      started,
      manager && personNumbered(manager).email,
    ].join();
  return {
    name: 'staff.csv',
    mediaType: 'text/csv',
    content: Buffer.from([header, ...people.map(lineOf), ''].join('\n')),
  };
}
