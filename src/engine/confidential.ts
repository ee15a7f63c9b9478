import type { Actor } from './access/actor.ts';
import type { Permission } from './access/permission.ts';
import type { Command } from './command.ts';

type Confidential = Command & { knownTo?: Permission };

/** Makes a command confidential where its own gate is too wide for that, as when everyone may run it on themselves. */
export const confidentialTo = (knownTo: Permission, command: Command): Confidential => ({
  ...command,
  isConfidential: true,
  knownTo,
});

/** Whether the audit log keeps from this reader that the command was given at all. */
export const isSecretFrom = (actor: Actor, { isConfidential, knownTo, permission }: Confidential): boolean =>
  !!isConfidential && !actor.passes(knownTo ?? permission);
