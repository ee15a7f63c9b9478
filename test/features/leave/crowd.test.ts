import { expect, it } from 'vitest';
import { openTeam } from '../../support/team.ts';

it('names only the team on a card, and pages the views, where many are out', async () => {
  const { ada, ben, query } = await openTeam();
  await query(`
    select enter_office(id), set_config('deskhand.change', '0', true) from offices;
    insert into people (name, added_on) select 'Temp ' || n, '2027-01-04' from generate_series(100, 204) as n;
    insert into leave_requests (person_id, type, first_day, last_day, dates, days, status)
    select id, 'annual', '2027-03-01', '2027-03-01', '{2027-03-01}', 1, case when name < 'Temp 119' then 'pending' else 'approved' end
    from people where name like 'Temp%';
    insert into leave_requests (person_id, type, first_day, last_day, dates, days, status)
    select id, 'annual', '2027-03-02', '2027-03-02', '{2027-03-02}', 1, 'approved' from people where name like 'Temp%';
    insert into usual_shifts (person_id, start_time, end_time) select id, '09:00', '17:00' from people where name like 'Temp%'`);
  await ada('person edit Temp 204 manager:Mia');
  expect((await ben('leave apply date:2027-03-01')).sentTo('@Mia')[0].text).toContain('Temp 204 and many others');

  expect((await ben('leave out 2027-03-02')).data).toMatchObject({ total: 105, pages: 2 });
  expect((await ben.press('Next')).all('person')).toEqual([200, 201, 202, 203, 204].map((n) => `Temp ${n}`));
  expect((await ada('shift rota')).records).toHaveLength(100 * 5);
  expect((await ada.press('Next')).records).toHaveLength(5 * 5);

  await ben('leave apply date:2027-04-01');
  await ben('expense add amount:5');
  expect((await ada('approvals')).records).toHaveLength(20);
  expect((await ada.press('Next')).all('ref')).toEqual(['L212', 'X1']);
});
