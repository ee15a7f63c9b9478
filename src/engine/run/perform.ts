import { passGate } from '../access/authorise.ts';
import { aliasesOf } from '../declare/aliases.ts';
import type { Command } from '../declare/command.ts';
import { commandIn } from '../declare/command.ts';
import { readInput } from '../fields/read-input.ts';
import { type Match, matchCommand, unknownCommand } from '../language/match.ts';
import { isCommandOn } from '../office/switches.ts';
import type { Reply } from '../reply/reply.ts';
import { code, line } from '../reply/spans.ts';
import { stateOf } from './command-run.ts';
import { keptFile } from './confirmation.ts';
import { Refusal } from './refusal.ts';
import type { Scope } from './scope.ts';

/** Whether this person may run the command in this office. */
export const isOffered = (command: Command, scope: Scope): boolean =>
  isCommandOn(command.name, scope) &&
  (scope.actor.passes(command.permission) || command.alsoOpenTo?.(scope.actor) === true);

export const offeredCommands = (scope: Scope): Command[] =>
  scope.registry.commands.filter((command) => isOffered(command, scope));

export function refuseIfOff(commandName: string, scope: Scope): void {
  const feature = scope.registry.featureOf(commandName);
  if (!feature || scope.office.isOn(feature)) return;
  const turnOn = scope.registry.command('feature on');
  const buttons =
    turnOn && isOffered(turnOn, scope) ? [{ label: 'Turn it on', command: `feature on ${feature.name}` }] : [];
  const remedy = buttons.length > 0 ? '' : ' An admin can turn it on.';
  throw new Refusal('unknown_command', `The ${feature.name} feature is off in this office.${remedy}`, { buttons });
}

/** Finds the command in the text, and checks that the actor may run it. */
export async function admit(text: string, scope: Scope): Promise<Match> {
  const match = matchCommand(text, scope.registry);
  if (!match) throw unknownCommand(text, scope.registry, offeredCommands(scope));
  const { command } = match;
  stateOf(scope).command = command.name;
  stateOf(scope).isPublic = command.isPublic;

  refuseIfOff(command.name, scope);
  const isException =
    !scope.actor.passes(command.permission) &&
    (command.alsoOpenTo?.(scope.actor) || (await command.isDelegated?.(scope)));
  passGate(scope, isException ? 'member' : command.permission);
  return { ...match, command: commandIn(scope.office, command) };
}

/** Admits a command, reads its input and runs it. */
export async function performOrdinary(text: string, scope: Scope): Promise<Reply> {
  const { command, rest } = await admit(text, scope);
  const input = await readInput(command, rest, scope);
  stateOf(scope).hasInput = true;
  if (command.attachment === 'required' && !scope.request.attachments?.length) {
    const file = await keptFile(scope, command);
    if (!file) throw new Refusal('invalid', line`${code(command.name)} needs a file. Attach one to the command.`);
    scope.request = { ...scope.request, attachments: [file] };
  }
  return command.run(input, scope);
}

export async function perform(text: string, scope: Scope): Promise<Reply> {
  const aliased = await aliasesOf(scope.registry)?.perform(text, scope);
  const reply = aliased ?? (await performOrdinary(text, scope));
  // This is set last by the outermost command, so `confirm` is never a view.
  stateOf(scope).isView = !aliased && matchCommand(text, scope.registry)?.command.isReadOnly;
  return reply;
}
