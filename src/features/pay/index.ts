import type { Feature } from '../../engine/feature.ts';
import { payView } from '../people/index.ts';
import { changeCommands } from './change.ts';
import { payList } from './list.ts';
import { paySettings } from './rates.ts';
import { report } from './report.ts';
import { payRules } from './rules.ts';
import { viewCommands } from './views.ts';

export { refusalToDeletePaid } from './rules.ts';

export const payFeature: Feature = {
  name: 'pay',
  summary: 'Salaries, bonuses, pay slips and the monthly report',
  commands: [payList, ...viewCommands, ...changeCommands, report].map((command) => ({
    ...command,
    knownOnlyTo: payView,
  })),
  settings: paySettings,
  watchers: payRules,
};
