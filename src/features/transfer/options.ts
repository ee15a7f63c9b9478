import { type Button, choice, day, optional, repeated, syntax, text, valueType } from '../../engine/index.ts';
import type { Choice } from '../../files/choices.ts';
import { ParseError } from '../../values/parse-error.ts';
import type { DateOrder, Day } from '../../values/time/reading.ts';
import { abridge, tidy } from '../../values/words.ts';

/** A correction from `map:`. An empty field leaves the column out. */
export interface Mapping {
  header: string;
  field: string;
}

const mapping = valueType<Mapping>({
  kind: 'text',
  example: '"Team=department"',
  read(typed) {
    const [, header, field = ''] = typed.match(/^(.+)=([^=]*)$/s) ?? [];
    if (!header) throw new ParseError('it needs the file’s word, an equals sign and what that stands for');
    return { header: header.trim(), field: field.trim().toLowerCase() };
  },
});

const encoding = valueType({
  kind: 'text',
  example: 'windows-1250',
  async read(typed) {
    if (!(await import('../../files/decode.ts')).isEncoding(typed)) throw new ParseError('I know no such encoding');
    return typed;
  },
});

const rate = valueType({
  kind: 'text',
  example: 'EUR=1.10',
  read(typed) {
    const [, code = '', digits] = typed.match(/^([a-z]{3}) ?[= ] ?(\d+(?:[.,]\d+)?)$/i) ?? [];
    if (!digits) throw new ParseError('it needs a currency and what one of it is worth here');
    return `${code.toUpperCase()}=${digits.replace(',', '.')}`;
  },
});

export const importFields = {
  map: repeated(mapping),
  'date-order': optional(choice(['dmy', 'mdy'])),
  existing: optional(choice(['skip', 'update'])),
  sheet: optional(text('Staff')),
  encoding: optional(encoding),
  as: optional(choice(['statement', 'claims'])),
  spending: optional(text('negative')),
  decimal: optional(choice(['point', 'comma'])),
  'salary-per': optional(choice(['month', 'year'])),
  left: repeated(text('Retired')),
  rate: repeated(rate),
  starting: optional(day('planned')),
  means: repeated({ ...mapping, example: '"Early=6-14"' }),
  keep: repeated(text('"Shoe size"')),
  only: repeated(text('Scotland')),
  check: optional(choice(['all'])),
};

/** What the importer has said of how to read the file. */
export interface Options {
  map?: Mapping[];
  'date-order'?: DateOrder;
  existing?: 'skip' | 'update';
  sheet?: string;
  encoding?: string;
  as?: 'statement' | 'claims';
  spending?: string;
  decimal?: 'point' | 'comma';
  'salary-per'?: 'month' | 'year';
  left?: string[];
  rate?: string[];
  starting?: Day;
  means?: Mapping[];
  keep?: string[];
  only?: string[];
  check?: 'all';
}

const LONGEST_LABEL = 60;

/** A button that runs the same import again, with one more thing settled. The engine still has the file. */
export function buttonFor({ label, options: added }: Choice, target: string, options: Options): Button {
  const isReplaced = (key: string, value: unknown): boolean =>
    !Array.isArray(value) && added.some(([other]) => other === key);
  const kept = Object.entries(options).flatMap(([key, value]) =>
    value === undefined || isReplaced(key, value)
      ? []
      : [value as string | Mapping]
          .flat()
          .map((one) => [key, typeof one === 'string' ? one : `${one.header}=${one.field}`]),
  );
  const pairs = [...kept, ...added].map(([key = '', value = '']) => ({ key, value }));
  return { label: abridge(tidy(label), LONGEST_LABEL), command: syntax.writeCommand('import', target, pairs) };
}
