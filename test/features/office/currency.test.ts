import { expect, it } from 'vitest';
import { money } from '../../../src/engine/fields/number-types.ts';
import { openOffice } from '../../support/office.ts';

const currencyOf = async (ada) => (await ada('settings')).data.settings.currency;

it('changes freely while the office holds no amount', async () => {
  const { ada } = await openOffice();
  await ada('person add Ben kpi:4.5');
  await ada('debtor add Dora interest:1.5');
  await ada('settings set currency JPY');
  expect((await ada.refused('person edit Ben salary:10.5', 'invalid')).text).toContain('JPY has no decimals');
  expect((await ada('person edit Ben salary:300,000')).records[0].salary).toBe('300000');
});

it.each(['person add Ben salary:100', 'person add Ben bonus:5', 'debtor add Dora debt:5'])(
  'stays after %s',
  async (line) => {
    const { ada } = await openOffice();
    await ada('settings set currency EUR');
    await ada(line);
    await ada.refused('undo 2', 'conflict');
    expect((await ada.refused('settings set currency GBP', 'conflict')).text).toContain('settings relabel GBP');
    await ada.refused('settings set currency ""', 'conflict');
    expect(await currencyOf(ada)).toBe('EUR');
  },
);

it('guards the money columns and settings of a feature that does nothing about it', async () => {
  const settings = [{ key: 'mileage', summary: 'Paid a mile', type: money('positive'), fallback: null }];
  const { ada, query } = await openOffice({
    extraFeatures: [{ name: 'cars', summary: 'Cars', commands: [], settings }],
  });
  await ada('settings set mileage 0.45');
  await ada.refused('settings set currency EUR', 'conflict');
  await ada('undo');
  await query('alter table people add car_allowance numeric default 50');
  await ada.refused('settings set currency EUR', 'conflict');
});

it('lets no undo or redo bring back an amount from another currency', async () => {
  const { ada, hire } = await openOffice();
  const [hana, femi, cleo] = [await hire('Hana', 'hr'), await hire('Femi', 'finance'), await hire('Cleo', 'hr')];
  await hana('person add Ben salary:100');
  await hana('person edit Ben salary:');
  await cleo('person edit Ben bonus:7');
  await cleo('undo');
  await femi('debtor add Dora debt:5');
  await femi('debtor delete Dora');
  await ada('settings set currency JPY');

  expect((await hana.refused('undo', 'conflict')).text).toContain('amounts in USD, and the office now uses JPY');
  await femi.refused('undo', 'conflict');
  await cleo.refused('redo', 'conflict');
  await cleo('person edit Ben department:Ops');
  await ada('undo');
  await cleo('undo');
  await hana('undo');
  await ada.refused('redo', 'conflict');
  expect((await ada('person show Ben')).text).toContain('$100.00');
});

it('relabels on the admin’s word, and takes that back only while it covers the same amounts', async () => {
  const { ada, hire } = await openOffice();
  const hana = await hire('Hana', 'hr');
  await hana('person add Ben salary:100.50');
  expect((await ada.refused('settings relabel JPY', 'conflict')).text).toContain('no decimals');
  expect((await ada('settings relabel EUR')).text).toContain('Nothing is converted');
  await ada('confirm');
  expect((await ada('person show Ben')).text).toContain('€100.50');

  await hana('person edit Ben bonus:20');
  await ada.refused('undo', 'conflict');
  await hana('undo');
  await ada('undo');
  expect(await currencyOf(ada)).toBe('USD');
});

it('says so when relabelling rounds interest anew', async () => {
  const { ada } = await openOffice();
  await ada('debtor add Dora debt:1050 interest:1 borrowed:2026-12-01');
  expect((await ada('settings relabel JPY')).text).toContain('Interest on debts is worked out again');
  await ada('confirm');
  expect((await ada('debtor show Dora')).records[0].debt).toBe('1061');
});

it('lets only one through when the first amount races a change of currency', async () => {
  const { ada, hire, race } = await openOffice();
  const hana = await hire('Hana', 'hr');
  const results = await race([ada, 'settings set currency EUR'], [hana, 'person add Ben salary:100']);
  expect(results.map(({ code }) => code).sort()).toEqual(['conflict', undefined]);
});
