import type { Feature } from '../../engine/feature.ts';
import { coreSettings } from '../../engine/office/core-settings.ts';
import { amountsKeepTheirMeaning, relabel } from './currency.ts';
import { officeManage } from './permissions.ts';
import { settingsCommands, settingsSubject } from './settings.ts';
import { switchCommands } from './switches.ts';

export { officeManage };

export const officeFeature: Feature = {
  name: 'office',
  summary: 'Settings and features',
  isEssential: true,
  commands: [...settingsCommands, relabel, ...switchCommands],
  permissions: [officeManage],
  settings: Object.values(coreSettings),
  watchers: [amountsKeepTheirMeaning],
  subjects: [settingsSubject],
};
