import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatAmount, percentOf, readAmount, roundAmount } from '../../src/values/money.ts';

it.each([
  ['1,234.50', 'USD', '1234.50'],
  ['1.234,50', 'EUR', '1234.50'],
  ['1 234,5', 'EUR', '1234.50'],
  ['1\u202f234,50\u00a0€', 'EUR', '1234.50'],
  ["1'234.50", 'CHF', '1234.50'],
  ['12,34,567.89', 'INR', '1234567.89'],
  ['$12', 'USD', '12.00'],
  ['US$12', 'USD', '12.00'],
  ['S$12', 'SGD', '12.00'],
  ['12 eur', 'EUR', '12.00'],
  ['1,234', 'USD', '1234.00'],
  ['1.234', 'USD', '1234.00'],
  ['1.234', 'KWD', '1.234'],
  ['1,234,567', 'KWD', '1234567.000'],
  ['.5', 'USD', '0.50'],
  ['-$5', 'USD', '-5.00'],
  ['$−5', 'USD', '-5.00'],
  ['-0', 'USD', '0.00'],
  ['￥１，２００', 'JPY', '1200'],
  ['1200.00', 'JPY', '1200'],
  ['999,999,999,999.99', 'USD', '999999999999.99'],
])('reads %s in %s as %s', (typed, currency, amount) => expect(readAmount(typed, currency)).toBe(amount));

it.each([
  ['0.125', 'USD', 'USD has 2 decimals'],
  ['1234,000', 'USD', 'USD has 2 decimals'],
  ['1,234.567', 'USD', 'USD has 2 decimals'],
  ['12.5', 'JPY', 'JPY has no decimals'],
  ['1.2345', 'KWD', 'KWD has 3 decimals'],
  ['12 EUR', 'USD', 'keeps amounts in USD'],
  ['S$12', 'USD', 'keeps amounts in USD'],
  ['$12', 'EUR', 'keeps amounts in EUR'],
  ['1,23,4', 'USD', 'separators'],
  ['1.234.50', 'USD', 'separators'],
  ['12 50', 'USD', 'separators'],
  ['12.', 'USD', 'separators'],
  ['1e3', 'USD', 'not an amount'],
  ['--5', 'USD', 'not an amount'],
  ['NaN', 'USD', 'not an amount'],
  ['', 'USD', 'not an amount'],
  ['1000000000000', 'USD', 'too large'],
])('refuses %s in %s: %s', (typed, currency, cause) => expect(() => readAmount(typed, currency)).toThrow(cause));

it('rounds half up, away from zero, to the currency’s unit', () => {
  expect(['1.005', '1.004', '-1.005', '-0.004'].map((value) => roundAmount(value, 'USD'))).toEqual([
    '1.01',
    '1.00',
    '-1.01',
    '0.00',
  ]);
  expect([percentOf('50', '1', 'JPY'), percentOf('100.50', '1', 'USD'), percentOf('1.05', '1', 'KWD')]).toEqual([
    '1',
    '1.01',
    '0.011',
  ]);
});

it('reads back whatever it shows, in every currency', () => {
  const thousandths = fc.bigInt({ min: -(10n ** 14n), max: 10n ** 14n });
  for (const currency of Intl.supportedValuesOf('currency')) {
    const roundTrip = fc.property(thousandths, (count) => {
      const amount = roundAmount(`${count}e-3`, currency);
      expect(readAmount(formatAmount(amount, currency), currency), currency).toBe(amount);
    });
    fc.assert(roundTrip, { seed: 2027, numRuns: 10 });
  }
});
