import Big from 'big.js';
import { z } from 'zod';
import { type Amount, formatAmount, readAmount, roundAmount } from '../../values/money.ts';
import { checked, ParseError } from '../../values/parse-error.ts';
import { holdCurrency } from '../office/amounts.ts';
import { type ValueType, valueType } from './value-type.ts';

interface Bounds {
  min: number;
  max: number;
  example: string;
}

const within = ({ min, max }: Bounds): z.ZodNumber => {
  const cause = { error: () => `it must be from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}` };
  return z.number(cause).min(min, cause).max(max, cause);
};

export function wholeNumber(bounds: Bounds): ValueType<number> {
  const schema = z
    .string()
    .regex(/^[+-]?\d+$/, 'it is not a whole number')
    .transform(Number)
    .pipe(within(bounds));
  return valueType({ kind: 'number', example: bounds.example, read: (typed) => checked(schema, typed.trim()) });
}

/** An exact number with up to two decimals, held as a string. */
export function decimal(bounds: Bounds): ValueType<string> {
  const shape = z
    .string()
    .regex(/^[+-]?(\d+|\d*[.,]\d+)$/, 'it is not a number')
    .regex(/^[^.,]*([.,]\d\d?)?$/, 'it has more than two decimals')
    .transform((typed) => typed.replace(',', '.').replace('+', ''));
  const range = within(bounds);
  return valueType({
    kind: 'number',
    example: bounds.example,
    read(typed) {
      const digits = checked(shape, typed.trim());
      checked(range, Number(digits));
      return new Big(digits).toFixed();
    },
    toData: Number,
  });
}

/** An amount in the office's currency. */
export const money = (allowed: 'positive' | 'zero or more' | 'signed', example = '1,250'): ValueType<Amount> =>
  valueType({
    kind: 'money',
    example,
    async read(typed, scope) {
      const amount = readAmount(typed, scope.office.currency);
      if (allowed === 'positive' && new Big(amount).lte(0)) throw new ParseError('it must be more than zero');
      if (allowed === 'zero or more' && new Big(amount).lt(0)) throw new ParseError('it cannot be negative');
      await holdCurrency(scope);
      return amount;
    },
    show: (amount, { office }) => [formatAmount(amount, office.currency)],
    toData: (amount, { office }) => roundAmount(amount, office.currency),
  });
