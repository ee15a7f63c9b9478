import Big from 'big.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';

const amount = fc.integer({ min: -20_000, max: 90_000 }).map((cents) => (cents / 100).toFixed(2));
const naming = (...makers) => makers.map((make) => amount.map(make));
const sum = (amounts) => amounts.reduce((all, each) => all.plus(each), new Big(0)).toFixed(2);

it('keeps entries adding up to the salary, and ended months still, whatever is done', async () => {
  const step = fc.oneof(
    ...naming(
      (value) => `pay adjust Ben s:${value}`,
      (value) => `person edit Ben salary:${value} bonus:${value}`,
      (value) => `pay adjust Ben s:${(value / 10).toFixed(2)}% b:1.5`,
    ),
    fc.constantFrom(
      'pay set Ben s:',
      'person archive Ben',
      'person restore Ben',
      'settings set pension-rate 7',
      'person edit Ben started:today',
    ),
    { weight: 3, arbitrary: fc.constantFrom('undo', 'undo', 'redo') },
    { weight: 2, arbitrary: fc.integer({ min: 1, max: 30 }) },
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 25 }), async (steps) => {
    const { ada, hire, skipTo } = await openOffice();
    await (await hire('Hana', 'hr'))('person add Ben s:1000');
    let now = new Date('2027-01-04T08:00:00Z');
    const reportOf = async (month) => (await ada(`pay report month:${month} format:csv`)).records;
    const ended = new Map();
    for (const each of steps) {
      if (typeof each === 'string') expect((await ada.tries(each)).code).not.toBe('internal');
      else {
        const month = now.toISOString().slice(0, 7);
        now = new Date(+now + each * 86_400_000);
        if (!now.toISOString().startsWith(month)) ended.set(month, await reportOf(month));
        await skipTo(now.toISOString());
      }
    }
    const { records, data } = await ada('pay history Ben');
    const entries = [...records, ...(data.pages > 1 ? (await ada('pay history Ben page:2')).records : [])];
    const changes = (kind, month = '') =>
      entries.filter((entry) => entry.kind === kind && entry.date.startsWith(month)).map(({ change }) => change);
    const [{ salary, bonus }] = (await ada('pay show Ben')).records;
    expect(sum(changes('salary'))).toBe(salary ?? '0.00');
    expect(sum(changes('bonus', now.toISOString().slice(0, 7)))).toBe(bonus);
    for (const [month, report] of ended) expect(await reportOf(month), month).toEqual(report);
  });
  await fc.assert(property, { seed: 2027, numRuns: 6, endOnFailure: true });
});

it('keeps expense totals equal to their entries and never below zero', async () => {
  const reference = fc.integer({ min: 1, max: 4 }).map((id) => `X${id}`);
  const step = fc.oneof(
    ...naming(
      (value) => `expense add for:Ben category:travel amount:${value}`,
      (value) => `expense adjust Ben tra:${-value}`,
    ),
    fc
      .tuple(fc.constantFrom('approve', 'reject', 'paid', 'delete', 'cancel'), reference)
      .map((words) => `expense ${words.join(' ')}`),
    fc.tuple(reference, amount).map(([ref, value]) => `expense edit ${ref} amount:${value}`),
    fc.constantFrom('undo', 'redo'),
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 15, maxLength: 18 }), async (steps) => {
    const { ada, hire } = await openOffice();
    await hire('Ben');
    for (const each of steps) {
      expect((await ada.tries(each)).code).not.toBe('internal');
      expect(Number((await ada('expense totals Ben')).data.sum)).toBeGreaterThanOrEqual(0);
    }
    const counted = (await ada('expense list')).records.filter(
      ({ status }) => !['rejected', 'cancelled'].includes(status),
    );
    expect((await ada('expense totals Ben')).data.sum).toBe(sum(counted.map((entry) => entry.amount)));
  });
  await fc.assert(property, { seed: 2027, numRuns: 4, endOnFailure: true });
});
