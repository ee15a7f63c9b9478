import type { Feature } from '../../engine/feature.ts';
import { subjectOf } from '../../records/subject.ts';
import { verbsOf } from '../../records/verbs/index.ts';
import { archiveCommands } from './archive.ts';
import { departmentList } from './departments.ts';
import { explainDuplicate } from './duplicates.ts';
import { eraseCommand } from './erase.ts';
import { people } from './kind.ts';
import { mergePeople } from './merge.ts';
import * as permissions from './permissions.ts';
import { photoCommand } from './photo.ts';
import { peopleRules } from './rules.ts';
import { searchWeb } from './search-web.ts';
import { tagPriorities } from './tag-priority.ts';
import { tagCommands } from './tags.ts';

export { type Contact, contactFields, namedByEmail, withPhoneKeys } from './contact-fields.ts';
export { explainDuplicate, pointOutLikenesses } from './duplicates.ts';
export { eraseCommand } from './erase.ts';
export { type Person, people } from './kind.ts';
export { payManage, payView } from './permissions.ts';
export { photoCommand } from './photo.ts';
export { personOrMe } from './targets.ts';

const { peopleView, peopleEdit, peoplePrivate, peopleErase, payView, payManage } = permissions;

export const peopleFeature: Feature = {
  name: 'people',
  summary: 'The directory of staff and contacts',
  nouns: { people: 'person' },
  commands: [
    ...verbsOf(people),
    photoCommand(people),
    searchWeb,
    ...archiveCommands,
    mergePeople,
    eraseCommand(people, peopleErase),
    ...tagCommands,
    departmentList,
  ],
  permissions: [peopleView, peopleEdit, peoplePrivate, peopleErase, payView, payManage],
  subjects: [subjectOf(people), tagPriorities],
  watchers: peopleRules,
  constraints: { people_duplicate: explainDuplicate(people) },
};
