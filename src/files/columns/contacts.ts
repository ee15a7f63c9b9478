import { type Cell, isBlank, textOf } from '../table.ts';
import {
  type AddressPart,
  addressPartOf,
  BIRTHDAY_PARTS,
  columnsLike,
  FIELD_HEADERS,
  INVERTED_NAMES,
  LAST_RESORT_NAMES,
  NAME_PARTS,
} from './spellings.ts';

/** Where in a row a field's value comes from. */
export interface Source {
  field: string;
  columns: number[];
  /** A cell for each column that has something to give. Only a repeating field gets several. */
  take(cells: readonly Cell[]): Cell[];
}

const joinedFrom = (cells: readonly Cell[], columns: readonly number[], separator: string): string =>
  columns
    .map((column) => textOf(cells[column]).trim())
    .filter(Boolean)
    .join(separator);

const first = (cell: Cell | undefined): string => (Array.isArray(cell) ? (cell[0] ?? '') : (cell ?? ''));

/** A whole name, else its parts, else the email, else a user or company name. */
export function nameSource(keys: readonly string[], emails: readonly number[]): Source {
  let wholes = columnsLike(keys, FIELD_HEADERS.name ?? []);
  let [given, middle, family] = Object.values(NAME_PARTS).map((patterns) => columnsLike(keys, patterns)[0]);
  // Beside "Surname" alone, or "Vorname" alone, a plain "Name" is the other half.
  const half = wholes.find((column) => /^(name|nom|nombre|nome|naam)$/.test(keys[column] ?? ''));
  if (half !== undefined && (given === undefined) !== (family === undefined)) {
    [given, family] = [given ?? half, family ?? half];
    wholes = wholes.filter((column) => column !== half);
  }
  const parts = [given, middle, family].filter((column) => column !== undefined);
  const inverted = columnsLike(keys, INVERTED_NAMES);
  const lastResorts = columnsLike(keys, LAST_RESORT_NAMES);
  return {
    field: 'name',
    columns: [...wholes, ...parts, ...inverted],
    take(cells) {
      const firstOf = (columns: readonly number[]): string =>
        first(cells[columns.find((column) => !isBlank(cells[column])) ?? -1]);
      const [one, other] = [given, family].map((column) => textOf(cells[column ?? -1]).trim());
      const isWholeAlready =
        half !== undefined &&
        parts.includes(half) &&
        ` ${textOf(cells[half])} `.includes(` ${given === half ? other : one} `) &&
        one !== other;
      const name =
        firstOf(wholes) ||
        (isWholeAlready ? textOf(cells[half]) : joinedFrom(cells, parts, ' ')) ||
        firstOf(inverted).replace(/^([^,]+), *([^,]+)$/, '$2 $1') ||
        firstOf(emails).split(/:::|[;,]/)[0] ||
        firstOf(lastResorts);
      return name ? [name] : [];
    },
  };
}

const ADDRESS_ORDER: AddressPart[] = ['street', 'more', 'city', 'region', 'country'];

/** The address and postcode come from the same one of a row's addresses: the first filled in, home before work. */
export function addressSources(keys: readonly string[], hasPostcode: boolean): Source[] {
  const found = keys.flatMap((key, column) => {
    const place = addressPartOf(key);
    return place ? [{ ...place, column }] : [];
  });
  const isAway = (group: string): number => Number(/business|work|other/.test(group));
  const groups = [...new Set(found.map(({ group }) => group))]
    .sort((one, other) => isAway(one) - isAway(other))
    .map((group) => {
      const columnsOf = (part: AddressPart): number[] =>
        found.filter((place) => place.group === group && place.part === part).map(({ column }) => column);
      const [whole, postcode] = [columnsOf('whole'), columnsOf('postcode')];
      const parts = [...ADDRESS_ORDER.flatMap(columnsOf), ...(hasPostcode ? [] : postcode)];
      return { whole, parts, postcode, all: [...whole, ...parts, ...postcode] };
    });
  const source = (
    field: string,
    columns: number[],
    read: (cells: readonly Cell[], group: (typeof groups)[0]) => string,
  ): Source => ({
    field,
    columns,
    take(cells) {
      const group = groups.find(({ all }) => all.some((column) => !isBlank(cells[column])));
      return [group ? read(cells, group) : ''].filter(Boolean);
    },
  });
  return [
    source(
      'address',
      groups.flatMap(({ whole, parts }) => [...whole, ...parts]),
      (cells, { whole, parts }) =>
        (joinedFrom(cells, whole, ', ') || joinedFrom(cells, parts, ', ')).replace(/,?[\r\n]+/g, ', '),
    ),
    source(
      'postcode',
      groups.flatMap(({ postcode }) => postcode),
      (cells, { postcode }) => first(cells[postcode[0] ?? -1]),
    ),
  ];
}

/** Thunderbird gives the year, the month and the day a column each. */
export function splitBirthdaySource(keys: readonly string[]): Source | undefined {
  const columns = BIRTHDAY_PARTS.map((part) => keys.indexOf(part));
  if (columns.includes(-1)) return undefined;
  return {
    field: 'birthday',
    columns,
    take(cells) {
      const [year, month, day] = columns.map((column) => textOf(cells[column]).trim());
      return month && day ? [`${year || '-'}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`] : [];
    },
  };
}
