import { confidentialTo } from '../../engine/confidential.ts';
import type { Feature } from '../../engine/feature.ts';
import { people } from '../people/index.ts';
import { dateBonuses } from './bonus.ts';
import { changeCommands } from './change.ts';
import { payList } from './list.ts';
import { payView } from './permissions.ts';
import { paySettings } from './rates.ts';
import { report } from './report.ts';
import { payRules } from './rules.ts';
import { viewCommands } from './views.ts';

export { refusalToDeletePaid } from './rules.ts';

dateBonuses(people);

export const payFeature: Feature = {
  name: 'pay',
  summary: 'Salaries, bonuses, pay slips and the monthly report',
  commands: [payList, ...viewCommands, ...changeCommands, report].map((command) => confidentialTo(payView, command)),
  settings: paySettings,
  watchers: payRules,
};
