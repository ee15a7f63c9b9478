import { type AuditFormatter, type Feature, formOf } from '../../engine/index.ts';
import { formatterOf, verbsOf } from '../../records/index.ts';
import { archiveCommands, departures } from './archive.ts';
import { withoutLapsedBonus } from './bonus.ts';
import { departmentList } from './departments.ts';
import { explainDuplicate } from './duplicates.ts';
import { eraseCommand } from './erase.ts';
import { foldHeadcounts } from './headcount.ts';
import { people } from './kind.ts';
import { mergePeople } from './merge.ts';
import { nearbyCommand } from './nearby.ts';
import { orgChart } from './org.ts';
import { payManage, payView, peopleEdit, peopleErase, peoplePrivate, peopleView } from './permissions.ts';
import { photoCommand } from './photo.ts';
import { peopleRules } from './rules.ts';
import { searchWeb } from './search-web.ts';
import { tagPriorities } from './tag-priority.ts';
import { tagCommands } from './tags.ts';
import { peopleTerms } from './terms.ts';

export { setArchived } from './archive.ts';
export { actorsBefore, chainAbove, ownRecordChange } from './before.ts';
export { byPerson } from './by-person.ts';
export { contactFields, hasContactKey, namedByEmail, withPhoneKeys } from './contact-fields.ts';
export { districtField, districtSql } from './districts.ts';
export { explainDuplicate, pointOutLikenesses } from './duplicates.ts';
export { eraseCommand } from './erase.ts';
export { type Person, people } from './kind.ts';
export { nearbyCommand } from './nearby.ts';
export { lastKnownNames, rowsEverOwnedBy } from './past.ts';
export { payManage, payView, peopleEdit, peopleView } from './permissions.ts';
export { photoCommand } from './photo.ts';
export { salary } from './salary.ts';
export { pageOfStaff } from './staff-page.ts';
export { nameOrCount, personOrMe } from './targets.ts';
export { inTeam, nameOfTeam, type Team, teamFields, teamOf, teamPairs, WHOLE_STAFF } from './team.ts';

const plainFormatter = formatterOf(people);
const formatter: AuditFormatter = {
  ...plainFormatter,
  describe: (effects, scope) => plainFormatter.describe(effects.map(withoutLapsedBonus), scope),
};

export const peopleFeature: Feature = {
  name: 'people',
  summary: 'The directory of staff and contacts',
  sentences: () => import('./sentences.ts'),
  terms: peopleTerms,
  tables: { tag_priorities: {} },
  nouns: { people: 'person' },
  prune: foldHeadcounts,
  commands: [
    ...verbsOf(people),
    photoCommand(people),
    searchWeb,
    nearbyCommand(people, peoplePrivate),
    ...archiveCommands,
    mergePeople,
    eraseCommand(people, peopleErase),
    ...tagCommands,
    departmentList,
    orgChart,
  ],
  permissions: [peopleView, peopleEdit, peoplePrivate, peopleErase, payView, payManage],
  auditFormatters: [formatter, tagPriorities],
  menu: {
    suggestions: [{ label: 'Add a person', command: formOf('person add'), example: 'Add a new employee', rank: 35 }],
    actions: [
      { label: 'Directory', command: 'person list' },
      { label: 'My details', command: formOf('person edit me') },
    ],
  },
  watchers: peopleRules,
  scheduledJobs: [departures],
  constraints: { people_duplicate: explainDuplicate(people) },
};
