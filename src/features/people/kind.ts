import { sql } from 'kysely';
import type { Actor } from '../../engine/index.ts';
import {
  accessManage,
  choice,
  day,
  decimal,
  formOf,
  money,
  officeToday,
  type Scope,
  text,
  timeZone,
  title,
  weekdays,
  yesNo,
} from '../../engine/index.ts';
import {
  type Kind,
  loadFiles,
  type RecordField,
  type RecordOf,
  recordKind,
  referenceTo,
  type Sql,
} from '../../records/index.ts';
import { locations } from '../locations/index.ts';
import { datedBonus, thisMonthsBonus } from './bonus.ts';
import { contactFields, hasContactKey, namedByEmail, withPhoneKeys } from './contact-fields.ts';
import { withDeparture } from './departure.ts';
import { pointOutLikenesses } from './duplicates.ts';
import { headcount } from './headcount.ts';
import { payManage, payView, peopleEdit, peoplePrivate, peopleView } from './permissions.ts';
import { salary } from './salary.ts';
import { byTagPriority, withTagsByPriority } from './tag-priority.ts';
import { pointOutWorkZone, withLocationZone, withWorkZone } from './work-zone.ts';

export type Person = RecordOf<'people'>;

const contact = contactFields('people');
const theirOwn = { ownerMaySet: true };
const secret = { seenBy: { permission: peoplePrivate, owner: true } };
const pay: Partial<RecordField> = {
  seenBy: { permission: payView, owner: true },
  setBy: [payManage, payView],
  isSensitive: true,
};

function namedByMention(typed: string, { via }: Scope): Sql<boolean> | undefined {
  const userId = typed.match(/^<@(\w+)>$/)?.[1];
  if (!userId) return undefined;
  return sql`people.id in (select person_id from accounts where platform = ${via} and external_id = ${userId})`;
}

/** With leading zeros it is neither a row nor a reference. */
const namedByNumber = (typed: string): Sql<boolean> | undefined =>
  /^[a-z]{0,3}-?0\d+$/i.test(typed) ? hasContactKey('people', { employee_number: typed }) : undefined;

/** Those who have not been let in, too. */
const seesEveryone = (actor: Actor): boolean => actor.holds(peopleEdit) || actor.holds(accessManage);

export const people: Kind<Person> = recordKind({
  noun: 'person',
  plural: 'people',
  prefix: 'P',
  table: 'people',
  title: 'name',
  columns: ['name', 'position', 'department', 'email', 'phone', 'tag'],
  isIndexed: true,
  isOfPeople: true,
  customisable: secret,
  fields: {
    name: { ...contact.name, ...theirOwn },
    position: { type: title('Engineer'), short: 'r' },
    department: { type: text('Finance'), short: 'd' },
    manager: { type: referenceTo(() => people, 'Mia'), column: 'manager_id', isSensitive: true },
    email: contact.email,
    phone: { ...contact.phone, ...theirOwn },
    id: { type: text('000042', 50), column: 'employee_number' },
    started: { type: day('nearest') },
    timezone: { type: timeZone, ...theirOwn },
    workdays: { type: weekdays },
    tag: contact.tag,
    link: { ...contact.link, ...theirOwn },
    address: { ...contact.address, ...secret, ...theirOwn },
    postcode: { ...contact.postcode, ...secret, ...theirOwn },
    birthday: { ...contact.birthday, ...secret, ...theirOwn },
    kpi: { type: decimal({ min: 0, max: 5, example: '4.5' }), short: 'k', ...secret },
    note: { ...contact.note, seenBy: { permission: peoplePrivate } },
    salary: { type: salary('positive', '4,200'), short: 's', ...pay },
    bonus: { type: money('zero or more', '500'), ...pay, current: thisMonthsBonus },
    kind: { type: choice(['staff', 'contact']), fallback: () => 'staff', unremarkable: 'staff', isSensitive: true },
    photo: contact.photo,
    archived: { type: yesNo, isReadOnly: true, unremarkable: false },
    admitted: { type: yesNo, isReadOnly: true, unremarkable: true },
    'work-zone': { type: timeZone, column: 'work_zone', isOffCard: true },
    location: { type: referenceTo(() => locations, 'Munich'), column: 'location_id', isSensitive: true },
    leaving: { type: day('recent', '2027-09-30'), ...secret, isSensitive: true },
    deputy: { type: referenceTo(() => people, 'Noor'), column: 'deputy_id', ...theirOwn, isSensitive: true },
  },
  access: {
    view: peopleView,
    manage: peopleEdit,
    edit: 'member',
    owner: 'id',
    visibleTo(actor) {
      if (seesEveryone(actor)) return sql`true`;
      return actor.holds(peopleView) ? sql`people.admitted` : sql`people.id = ${actor.id}`;
    },
  },
  examples: {
    target: 'Ben',
    add: 'name:Omar Haddad email:omar@example.com department:Finance',
    edit: 'me phone:+44 20 7946 0018',
    list: 'department:Finance sort:name',
    find: 'noor',
  },
  usually: { archived: sql`not people.archived` },
  count: (actor) => (seesEveryone(actor) || actor.holds(peopleView) ? headcount(seesEveryone(actor)) : undefined),
  clears: {
    where: ({ actor }) => sql`
      not people.archived and people.id <> ${actor.id}
      and people.id not in (select person_id from grants where name = 'admin')`,
    remark: 'You, the admins and archived people stay.',
  },
  order: async (collation, scope, isSearch) => [
    ...(await byTagPriority(scope, isSearch)),
    sql`people.name ${collation}`,
  ],
  alsoNamedBy: (typed, scope) =>
    /^(me|myself)$/i.test(typed)
      ? sql`people.id = ${scope.actor.id}`
      : (namedByMention(typed, scope) ?? namedByEmail('people', typed) ?? namedByNumber(typed)),
  async prepare(draft, existing, scope) {
    const origin = existing ? {} : { added_on: officeToday(scope), first_emails: draft.emails };
    const prepared = { ...withPhoneKeys(draft, scope), ...origin, ...datedBonus(draft, existing, scope) };
    const zoned = await withWorkZone(await withLocationZone(prepared, existing, scope), existing, scope);
    return withDeparture(zoned, existing, scope);
  },
  remarks: (saved, draft, scope) => pointOutLikenesses(people, saved, draft, scope),
  transfer: { statuses: ['archived'] },
  arrange: withTagsByPriority,
  actions: ({ id, kind, archived }, { actor }) => [
    id === actor.id && { label: 'Change photo', command: formOf('person photo') },
    kind === 'staff' && !archived && actor.holds(accessManage) && { label: 'Access', command: 'access show' },
    archived && { label: 'Restore', command: 'person restore' },
  ],
  extendCard: async (person, scope) => ({
    blocks: pointOutWorkZone(person, scope),
    files: await loadFiles(scope, [person.photo_id]),
  }),
});
