import { describe, expect, it } from 'vitest';
import { openOffice, PNG } from '../../support/office.ts';

it('archives a leaver: no access, history kept', async () => {
  const { ada, hire } = await openOffice();
  const ben = await hire('Ben', 'hr');
  await ada('person archive Ben');
  await ben.refused('help', 'denied');
  expect((await ada('people')).all()).toEqual(['Ada']);
  expect((await ada('people archived:yes')).all()).toEqual(['Ben']);
  await ada.refused('person archive Ben', 'conflict');
  await ada.refused('access grant Ben admin', 'invalid');
  await ada('person restore Ben');
  await ben('person add name:Back');
});

describe('merge', () => {
  it('fills gaps, joins lists, moves what refers to the record, and can be undone', async () => {
    const { ada } = await openOffice();
    await ada('person add n:Ben Carter e:ben@example.com d:IT t:a');
    await ada('person add n:Benny e:benny@example.com d:Ops r:Clerk t:A t:b id:9');
    await ada('person add n:Report manager:Benny');
    await ada('person edit Ben Carter manager:Benny');
    await ada('remind @Benny in 2 hours to call');

    const merged = await ada('person merge Benny into:Ben Carter');
    expect(merged.records[0]).toMatchObject({
      email: ['ben@example.com', 'benny@example.com'],
      department: 'IT',
      position: 'Clerk',
      tag: ['a', 'b'],
      id: '9',
      manager: null,
    });
    expect(merged.text).toMatch(/differed in name.*department/);
    expect((await ada('person show Report')).records[0].manager).toBe('Ben Carter');
    expect((await ada('reminders')).all('to')).toEqual(['Ben Carter']);

    await ada('undo');
    expect((await ada('people manager:Benny')).all()).toEqual(['Ben Carter', 'Report']);
    await ada('redo');
    expect((await ada('reminders')).all('to')).toEqual(['Ben Carter']);
    await ada.refused('person merge Ben into:Ben', 'invalid');
  });

  it('moves no role, and hands nobody a colleague’s private things or pay', async () => {
    const { ada, hire } = await openOffice();
    const [hana, ben] = [await hire('Hana', 'hr'), await hire('Ben', 'hr')];
    await ben('remind me in 2 hours to see the doctor');
    await ada.refused('person merge Ben into:me', 'denied');
    await ada('person add n:Rich s:9000');
    await hana.refused('person merge Rich into:me', 'denied');
    await hana.refused('person merge me into:Rich', 'denied');
    await ada('person merge Ben into:Rich');
    expect((await ada('access show Rich')).data.roles).toEqual(['member']);
  });
});

describe('erase', () => {
  async function tablesHolding(query, pattern) {
    const tables = await query(`select tablename from pg_tables where schemaname = 'public'`);
    const searches = tables.map(
      ({ tablename }) => `select '${tablename}' as name where exists (select from ${tablename} t where t::text ~* $1)`,
    );
    return (await query(searches.join(' union all '), [pattern])).map(({ name }) => name);
  }

  it('leaves no trace in any table, and cannot be undone', async () => {
    const { ada, hire, query, runUntil } = await openOffice();
    await ada('person add n:Quentin Maiden e:qm@example.com p:555 0199 a:9 Secret Lane');
    await ada('person add n:Dupe e:dupe@example.com');
    await ada('person merge Dupe into:Quentin');
    await ada('person edit Quentin n:Quentin Zyx');
    await ada('person photo Quentin', [PNG]);
    await ada('person find qm@example.com');
    await ada.refused('person edit Zyx kpi:9 a:9 Secret Lane', 'invalid');
    await ada('person add n:Stays manager:Quentin');
    await ada.confirms('person edit Stays, Quentin d:Ops');
    const quentin = await hire('Quentin Zyx');
    await quentin('remind @Ada in 1 hour about my allergy');
    await quentin('remind me in 5 hours about my allergy');
    await quentin('reminder delete R2');
    await runUntil('2027-01-04T10:00:00Z');
    const traces = 'quentin|maiden|zyx|qm@|555 0199|secret lane|allergy|dupe';
    expect(await tablesHolding(query, traces)).toEqual(
      expect.arrayContaining(['people', 'journal', 'activity', 'outbox']),
    );

    expect((await ada('person erase Quentin')).text).toContain('cannot be undone');
    await ada('confirm');
    expect(await tablesHolding(query, traces)).toEqual([]);
    expect(await query('select from files')).toEqual([]);
    expect((await ada.refused('undo', 'conflict')).text).toContain('cannot be undone');
    expect((await ada('person show Stays')).records[0]).toMatchObject({ manager: null, department: 'Ops' });
    expect((await ada('audit')).text).toContain('person erase');
  });

  it('reaches someone who was deleted, and leaves a namesake’s history alone', async () => {
    const { ada, query } = await openOffice();
    await ada('person add n:Sam Gone');
    await ada('person add n:Sam Stays');
    await ada('person delete Gone');
    await ada.confirms('person erase Sam Gone');
    expect(await tablesHolding(query, 'sam gone')).toEqual([]);
    expect((await ada('history')).all('command')).toContain('person add n:Sam Stays');
    await ada.refused('person erase me', 'conflict');
  });
});
