import { z } from 'zod';
import { onFirstUse } from './on-first-use.ts';
import { checked } from './parse-error.ts';
import { tidy } from './words.ts';

const library = onFirstUse<typeof import('libphonenumber-js')>('libphonenumber-js');
const EXTENSION = /[\s,;]*(?:ext\.?|x|#)[\s=]*\d{1,8}$/i;

const schema = z
  .string()
  .max(60, 'it is too long for a phone number')
  .transform((text) => text.replace(EXTENSION, ''))
  .refine(
    (number) => /^\(?\+?[\p{Nd}\s().\p{Pd}/]+$/u.test(number),
    'a phone number holds only digits, spaces, brackets, dashes and a leading +',
  )
  .transform((number) => library().parseDigits(number).length)
  .refine((digits) => digits >= 3, 'a phone number has at least 3 digits')
  .refine((digits) => digits <= 20, 'it has too many digits for a phone number');

/** A phone number is kept as typed. */
export function readPhone(text: string): string {
  checked(schema, tidy(text));
  return tidy(text);
}

/** What two spellings of one number share: `+6591234567` for both `9123 4567` in Singapore and `+65 9123-4567`. */
export function phoneKey(phone: string, country: string | null): string {
  const { isSupportedCountry, parseDigits, parsePhoneNumberFromString } = library();
  const home = country && isSupportedCountry(country) ? country : undefined;
  const parsed = parsePhoneNumberFromString(home ? phone : phone.replace(/^00/, '+'), home);
  return parsed ? parsed.number + (parsed.ext ? `x${parsed.ext}` : '') : parseDigits(phone);
}
