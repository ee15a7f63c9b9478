import type { Feature } from '../engine/feature.ts';
import { accessFeature } from './access/index.ts';
import { auditFeature } from './audit/index.ts';
import { officeFeature } from './office/index.ts';
import { peopleFeature } from './people/index.ts';
import { remindersFeature } from './reminders/index.ts';
import { transferFeature } from './transfer/index.ts';

/** In the order that help shows them and that their watchers run. */
export const features: readonly Feature[] = [
  peopleFeature,
  remindersFeature,
  transferFeature,
  accessFeature,
  officeFeature,
  auditFeature,
];
