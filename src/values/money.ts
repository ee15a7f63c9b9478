import Big from 'big.js';
import { LRUCache } from 'lru-cache';
import { Misread } from './misread.ts';

/** An exact amount as a decimal string, with its currency's number of decimals. */
export type Amount = string;

const LARGEST = new Big('1e12');
const AMOUNT = /^([+\-−]?)\s*([^\d\s.,+\-−]*)\s*([+\-−]?)\s*([\d.,][\d.,'’\s]*?)\s*([^\d\s.,]*)$/;

const formats = new LRUCache<string, Intl.NumberFormat>({
  max: 200,
  memoMethod: (currency) => new Intl.NumberFormat('en', { style: 'currency', currency }),
});

export const decimalsOf = (currency: string): number =>
  formats.memo(currency).resolvedOptions().maximumFractionDigits ?? 2;

/** The one place where money is rounded: half up, to the currency's smallest unit. */
export const roundAmount = (value: Big.BigSource, currency: string): Amount =>
  new Big(value).round(decimalsOf(currency), Big.roundHalfUp).toFixed(decimalsOf(currency));

export const formatAmount = (amount: Amount, currency: string): string =>
  formats.memo(currency).format(amount as Intl.StringNumericLiteral);

function signsOf(currency: string): string[] {
  return (['code', 'symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .filter((part) => part.type === 'currency')
      .map((part) => part.value.toUpperCase()),
  );
}

/** Tells the decimal mark from the thousands marks and returns plain digits with a point. */
function plainDigits(typed: string, decimals: number): string {
  const [, whole = typed, mark, tail = ''] = typed.match(/^(.*)([.,])(\d*)$/) ?? [];
  const isLoneMark = /^[1-9]\d{0,2}$/.test(whole);
  const marksThousands = mark && (whole.includes(mark) || (isLoneMark && tail.length === 3 && decimals !== 3));
  const [integer, fraction] = marksThousands ? [typed, ''] : [whole, tail];

  const isGrouped = /^[1-9]\d{0,2}([.,'’\s])(\d{3}\1)*\d{3}$/.test(integer) || /^[1-9]\d?(,\d\d)+,\d{3}$/.test(integer);
  const isPlain = /^\d+$/.test(integer) || (integer === '' && fraction !== '');
  if (!(isGrouped || isPlain) || (mark && tail === '')) throw new Misread('its separators are out of place');
  return `0${integer.replace(/\D/g, '')}.${fraction}0`;
}

/** Reads `1,234.50`, `1.234,50`, `$12`, `12 EUR` and `-5`. Nothing is rounded. */
export function readAmount(text: string, currency: string): Amount {
  const [, signBefore, unitBefore, signAfter, digits, unitAfter] = text.trim().match(AMOUNT) ?? [];
  if (!digits || (signBefore && signAfter)) throw new Misread('it is not an amount');
  for (const unit of [unitBefore, unitAfter]) {
    if (!unit || signsOf(currency).includes(unit.toUpperCase())) continue;
    throw new Misread(`this office keeps amounts in ${currency}, and “${unit}” does not stand for that`);
  }

  const decimals = decimalsOf(currency);
  const size = new Big(plainDigits(digits, decimals));
  if (!size.round(decimals).eq(size)) throw new Misread(`${currency} has ${decimals || 'no'} decimals`);
  if (size.gte(LARGEST)) throw new Misread('it is too large');
  const isNegative = /[-−]/.test(`${signBefore}${signAfter}`) && !size.eq(0);
  return roundAmount(isNegative ? size.neg() : size, currency);
}
