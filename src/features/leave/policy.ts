import type { Row } from '../../../db/tables/index.ts';
import { distinctBy } from '../../values/words.ts';

export type Policy = Pick<
  Row<'leave_policies'>,
  'type' | 'year' | 'allowance' | 'accrual' | 'carry' | 'expires' | 'approval'
>;

/** What a new type of leave starts from. */
export const OPEN_POLICY = {
  year: 0,
  allowance: null,
  accrual: 'yearly',
  carry: 0,
  expires: null,
  approval: true,
} as const;

export const USUAL_TYPE = 'annual';
/** The one type that anybody may report after the day. */
export const SICK = 'sick';

const FIRST_POLICIES: readonly Policy[] = [
  { ...OPEN_POLICY, type: USUAL_TYPE, allowance: 20 },
  { ...OPEN_POLICY, type: SICK, approval: false },
  { ...OPEN_POLICY, type: 'unpaid' },
];

/** The version that holds in a year, given those that the office has stored. */
export const policyFor = (stored: readonly Policy[], type: string, year: number): Policy | undefined =>
  [...FIRST_POLICIES, ...stored]
    .filter((policy) => policy.type === type && policy.year <= year)
    .sort((one, other) => one.year - other.year)
    .at(-1);

export const typesIn = (stored: readonly Policy[]): string[] =>
  distinctBy([...FIRST_POLICIES, ...stored], ({ type }) => type).map(({ type }) => type);
