import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

const attached = (content) => [{ name: 'file', mediaType: 'text/plain', content }];
const file = (...lines) => attached(Buffer.from(`${lines.join('\n')}\n`));
const stored = ({ text }) => text.match(/(?<=^• )(?!Rows? \d).*/gm)?.map((line) => line.replace(/ 20\d\d/g, ''));

async function openWithStaff() {
  const { ada } = await openOffice();
  await ada.confirms('import people', file('Name,ID', 'Mira Holt,41', 'Theo Vance,42'));
  return ada;
}

it('reads rotas and lists of shifts however they are laid out', async () => {
  const ada = await openWithStaff();
  const shifts = async (...lines) => stored(await ada('import shifts', file(...lines)));
  const [early, late] = ['Mira Holt · 1 March · 07:00 · 15:00', 'Theo Vance · 1 March · 15:00 · 23:00'];
  const nextWeek = 'Mira Holt · 9 March · 07:00 · 15:00';

  expect(
    await shifts('Who,Mon 1/3,Tue 2/3', 'Mira Holt,E,D/O', '', 'Who,Mon 8/3,Tue 9/3', 'Mira Holt,,E', 'E = 7-15,,'),
  ).toEqual([early, nextWeek]);
  expect(
    await shifts('Week of 1 March 2027', 'Name,Mon,Tue', 'holt_mira,7-15,', 'Name,Mon,Tue', 'holt_mira,,7-15'),
  ).toEqual([early, nextWeek]);
  expect(await shifts('Week,Name,Mon,Tue', '2027-03-01,Mira Holt,7-15,', '2027-03-08,Mira Holt,,7-15')).toEqual([
    early,
    nextWeek,
  ]);
  expect(await shifts('Date,07:00-15:00,15:00-23:00', '2027-03-01,Mira Holt,Theo Vance')).toEqual([early, late]);
  expect(await shifts('Shift,2027-03-01,2027-03-02', '7-15,Mira Holt,', '15-23,Theo Vance,')).toEqual([early, late]);
  expect(
    await shifts(
      'staff_id,starts_at,ends_at',
      '41,2027-03-01T07:00:00Z,2027-03-01T15:00:00Z',
      '42,2027-03-01 3:00 PM,2027-03-01 11:00 PM',
    ),
  ).toEqual([early, late]);
  expect(await shifts('Name,Date,Start,Hours', 'Mira Holt,2027-03-01,07:00,8')).toEqual([early]);
  expect(
    await shifts('Name,Date,Start,End,What', 'Mira Holt,2027-03-01,07:00,15:00,Work', 'Mira Holt,2027-03-02,,,Holiday'),
  ).toEqual([early]);

  expect(await shifts('Week of 1 March 2027', 'Day,Mira Holt,Theo Vance', 'Monday,7-15,15-23')).toEqual([early, late]);
  expect(await shifts('Name,2027-03-01,,2027-03-02,', ',Start,End,Start,End', 'Mira Holt,07:00,15:00,,')).toEqual([
    early,
  ]);
  const overlong = file('Name,Start date,Start,End date,End', 'Mira Holt,2027-03-01,07:00,2027-03-04,07:00');
  expect((await ada('import shifts', overlong)).text).toContain('it does not end within a day');

  await ada('import shifts', file('Name,2027-03-01,2027-03-02', 'Mira Holt,Early,Night'));
  expect(stored(await ada.press('Early is 6-14, Night is 22-6'))[1]).toBe('Mira Holt · 2 March · 22:00 · 06:00');
});

it('reads leave from a wall chart, and its periods and parts of days from a list', async () => {
  const ada = await openWithStaff();
  const leave = async (...lines) => stored(await ada('import leave', file(...lines)));
  const twoDays = 'Mira Holt · annual · Mon 1 March · Tue 2 March · days 2 · approved';

  expect(await leave('March 2027', 'Name,1,2,3,4', 'Mira Holt,AL,AL,,Sick', 'Theo Vance,,,,')).toEqual([
    twoDays,
    'Mira Holt · sick · Thu 4 March · Thu 4 March · days 1 · approved',
  ]);
  expect(await leave('Naam,Periode,Soort', 'Holt Mira,01-03-2027 t/m 02-03-2027,Vakantiedagen')).toEqual([twoDays]);
  expect(await leave('Name,First day,Back on', 'Mira Holt,2027-03-01,2027-03-03')).toEqual([twoDays]);
  expect(await leave('Name,From,To,Hours,Status', 'Mira Holt,2027-03-01,2027-03-02,16,Approved by HR')).toEqual([
    twoDays,
  ]);
  for (const [header, row] of [
    ['From,To,Session', '2027-03-01,2027-03-01,Second half'],
    ['From,To', '2027-03-01 13:00,2027-03-01 17:00'],
  ])
    expect((await leave(`Name,${header}`, `Mira Holt,${row}`))[0]).toMatch(/days 0.5.* pm/);
  expect(await leave('Name,Start,Days', '41 - Mira Holt,2027-03-01,2', 'Theo Vance,2027-03-05,2')).toEqual([twoDays]);
  expect((await leave('Name,From,To,End half day', 'Mira Holt,2027-03-01,2027-03-02,yes'))[0]).toMatch(
    /days 1.5.* 2 March am/,
  );
  expect(await leave('Name,Date,Status', 'Mira Holt,2027-03-01,Present', 'Mira Holt,2027-03-02,Sick')).toHaveLength(1);
  await ada.refused('import leave', 'ambiguous', file('Name,Start date,Remaining', 'Mira Holt,2021-03-01,12'));
  expect(await leave('Team member,From,To', 'Mira Holt,2027-03-01,2027-03-02')).toEqual([twoDays]);
  await ada.refused('import leave', 'ambiguous', file('Requested by,From,To', 'Mira Holt,2027-03-01,2027-03-02'));
  await ada(
    'import leave',
    file('Name,From,To,Type', 'Mira Holt,2027-03-01,2027-03-02,', 'Theo Vance,2027-03-01,,Sick'),
  );
  expect(stored(await ada.press('(empty) is annual'))[0]).toBe(twoDays);
  const flagged = [
    'Mira Holt,2027-03-01,Trip,1,no',
    'Mira Holt,2027-03-02,Sick,0,no',
    'Mira Holt,2027-03-03,Fair,1,yes',
  ];
  expect(await leave('Name,From,Reason,is_approved,Cancelled', ...flagged)).toEqual(
    [/annual.*approved/, /sick.*pending/, /annual.*cancelled/].map((pattern) => expect.stringMatching(pattern)),
  );
  const periods = file('Name,Earned from,Earned to,Start,End', 'Mira Holt,2026-01-01,2026-12-31,2027-03-01,2027-03-02');
  await ada.refused('import leave', 'ambiguous', periods);
  expect(stored(await ada.press('Start to End'))).toEqual([twoDays]);
  const unclear = ['Mira Holt,2027-03-01,Child sick,Approved', 'Mira Holt,2027-03-02,Sick,Cancellation requested'];
  expect((await ada('import leave', file('Name,Date,Type,Status', ...unclear))).data.rejected).toHaveLength(2);
});

it('reads holidays of one place, staff by their values, and asks about an unclear encoding', async () => {
  const { ada } = await openOffice();
  const holidays = file('State,Name,From,To', 'North,Harvest,2027-09-01,2027-09-02', 'South,Regatta,2027-07-05,');
  await ada.refused('import holidays', 'ambiguous', holidays);
  expect(stored(await ada.press('North'))).toEqual(['Harvest · 1 September', 'Harvest · 2 September']);

  const people = async (...lines) => stored(await ada('import people', file(...lines)));
  expect(await people('Nombres,Apellido paterno,Apellido materno', 'Ana Luz,De la O,Ríos')).toEqual([
    'Ana Luz De la O Ríos',
  ]);
  expect(await people('Name,First aider', 'Una Berg,Trained')).toEqual(['Una Berg']);
  expect(await people('Name,Qa,Qb,Qc,Qd', 'Una Berg,Analyst,Finance,1990-05-04,2015-06-01')).toEqual([
    'Una Berg · Analyst · Finance · birthday 4 May 1990',
  ]);
  await ada.refused('import people', 'ambiguous', file('Nimi,Ammatti', 'Aino Salo,Kokki', 'Eero Aho,Tarjoilija'));
  expect(stored(await ada.press('Ammatti is the position'))[0]).toBe('Aino Salo · Kokki');

  await ada.refused(
    'import people',
    'ambiguous',
    file('Tendero,Lupu,Ana,7', 'Tendero,Marin,Dan,8', 'Cajero,Olar,Eva,9'),
  );
  await ada.refused(':press Ana Lupu', 'ambiguous');
  expect(stored(await ada.press('Column 1 is the position'))[0]).toBe('Ana Lupu · Tendero');

  await ada.refused('import people', 'ambiguous', attached(iconv.encode('Name\n륙믈긺\n', 'cp949')));
  expect(stored(await ada.press('륙믈긺'))).toEqual(['륙믈긺']);

  expect((await people('Name,Manager ID,Manager', '"Berg, Una",7,Vik Dahl', '"Dahl, Vik",,'))[0]).toContain(
    'manager Dahl, Vik',
  );

  const outlook = file(
    'Betreff;Beginnt am;Beginnt um;Endet am;Endet um;Privat',
    'Arzt;15.03.2027;10:00:00;15.03.2027;11:00:00;Ein',
  );
  expect(stored(await ada('import events', outlook))[0]).toMatch(/^Arzt · Mon 15 March, 10:00.*11:00.*private yes$/);
  const mapped = await ada('import events map:"Day=when"', file('Title,Day,Doors', 'Fair,2027-03-15,09:00'));
  expect(stored(mapped)).toEqual(['Fair · Mon 15 March']);
  const marked = file(
    'Data,Valor,Sinal,Texto',
    '2026-11-02,"4,20",(-),Compra',
    ',,,Padaria Sol',
    '2026-11-03,"9,00",(+),Pix',
  );
  expect(stored(await ada('import expenses', marked))).toEqual([
    '2 November · $4.20 · misc · Compra Padaria Sol · personal',
  ]);
  const wallet = file(
    'Date,From,To,Amount',
    '2026-11-02,Ada King,Corner Deli,-4.20',
    '2026-11-03,Bo Eir,Ada King,+9.00',
  );
  expect(stored(await ada('import expenses', wallet))[0]).toContain('misc · Corner Deli · personal');

  const event = 'UID:a\nSUMMARY:Sync\nDURATION:PT1H\nDTSTART;TZID=Asia/Tokyo:20270301T100000';
  const calendar = [`${event}\nRRULE:FREQ=WEEKLY`, `${event}\nRECURRENCE-ID;TZID=Asia/Tokyo:20270301T100000`];
  const series = await ada(
    'import events',
    file('BEGIN:VCALENDAR', ...calendar.map((one) => `BEGIN:VEVENT\n${one}\nEND:VEVENT`), 'END:VCALENDAR'),
  );
  expect(series.text).toMatch(/\(Asia\/Tokyo\) · end 11:00\n.*an occurrence that its series has already/s);
});

it('lets no default stand in for days with no year, shared cells, letters or numbered labels', async () => {
  const ada = await openWithStaff();
  const rota = file('Date,7-15,15-23,23-7', '1-Mar,Mira Holt / Theo Vance,,', '2-Mar,,Theo Vance,');
  expect(stored(await ada('import shifts', rota))).toEqual([
    'Mira Holt · 1 March · 07:00 · 15:00',
    'Theo Vance · 1 March · 07:00 · 15:00',
    'Theo Vance · 2 March · 15:00 · 23:00',
  ]);
  const fortnight = [
    'Day,7-15,15-23',
    'Monday,Mira Holt,Theo Vance',
    'Friday,Mira Holt,Theo Vance',
    'Monday,Theo Vance,Mira Holt',
  ];
  expect((await ada('import shifts starting:1 March 2027', file(...fortnight))).data).toMatchObject({
    added: 6,
    rejected: [],
  });
  const strangers = file('Date,Qa,Qb', '2027-03-01,Ann Lee / Bo Kim,Cy Orr / Di Poe');
  expect((await ada.refused('import shifts', 'ambiguous', strangers)).text).toContain('whose rows these are');

  await ada.refused(
    'import leave',
    'ambiguous',
    file('Name,Qa,Date', 'Mira Holt,K,2027-03-01', 'Theo Vance,Z,2027-03-02'),
  );
  await ada.press('Qa (K)');
  expect(stored(await ada.press('K is sick'))).toEqual([expect.stringContaining('Mira Holt · sick')]);
  await ada(
    'import leave',
    file('Name,Type,Status,From,Half day,Qa', 'Dr. Mira Holt,annual,approved,2027-03-01,None,Moving house'),
  );
  expect(stored(await ada.press('Qa is the reason'))).toEqual([expect.stringContaining('Moving house')]);

  await ada.tries('import people', file('Qa,Qb', 'kit_1,Zespol 1', 'lou_2,Zespol 2', 'max_3,Zespol 1'));
  expect((await ada.tries('import people map:Qa=name')).text).toContain('I can’t tell what Qb');
  expect(stored(await ada.press('Qb is the department'))[0]).toContain('Zespol 1');

  await ada.refused('import people', 'ambiguous', file('Name,Crew', 'Al Roe,Otters', 'Bo Sim,Otters', 'Cy Tam,Herons'));
  expect(stored(await ada.press('Crew is the department'))[0]).toBe('Al Roe · Otters');

  const twice = ['71,Di Uhl', '72,Ed Vos', '73,Flo Wu', '74,Gil Xu', '74,Gil Xu'];
  expect(stored(await ada('import people', file('Matricola,Name', ...twice)))[0]).toBe('Di Uhl · id 71');

  const almanac = ['2027-05-03,May Day,Bank', '2027-05-04,Bee Day,World observance', '2027-05-05,Cup Final,Sport'];
  await ada.refused('import holidays', 'ambiguous', file('Date,Name,Type', ...almanac));
  expect(stored(await ada.press('Bank'))).toEqual(['May Day · 3 May']);
  const numbered = file(',Date', '0,2027-05-03', '1,2027-05-31');
  expect(stored(await ada('import holidays', numbered))).toEqual(['Holiday · 3 May', 'Holiday · 31 May']);
});
