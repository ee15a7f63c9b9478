import {
  type APIApplicationCommand,
  ApplicationCommandOptionType,
  type Client,
  InteractionContextType,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import { LIMITS } from '../../src/engine/limits.ts';

const COMMANDS: RESTPostAPIChatInputApplicationCommandsJSONBody[] = [
  {
    name: 'desk',
    description: 'The office’s back desk. Try: help',
    contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
    options: [
      {
        type: ApplicationCommandOptionType.String,
        name: 'command',
        description: 'What to do',
        max_length: LIMITS.commandLength,
      },
      { type: ApplicationCommandOptionType.Attachment, name: 'file', description: 'A file to go with it' },
    ],
  },
];

/** Whether everything that is wanted is there. Discord adds fields of its own to what was registered. */
function isWithin(wanted: unknown, registered: unknown): boolean {
  if (typeof wanted !== 'object' || wanted === null) return wanted === registered || (!wanted && !registered);
  if (Array.isArray(wanted) && wanted.length !== ((registered as unknown[] | undefined)?.length ?? 0)) return false;
  return Object.entries(wanted).every(([key, value]) =>
    isWithin(value, (registered as Record<string, unknown> | undefined)?.[key]),
  );
}

/** Registers the slash commands, unless they are as they should be: Discord rations registrations. */
export async function registerCommands(client: Client<true>): Promise<void> {
  const route = Routes.applicationCommands(client.application.id);
  const registered = (await client.rest.get(route)) as APIApplicationCommand[];
  const inOrder = COMMANDS.map(({ name }) => registered.find((command) => command.name === name));
  if (registered.length !== COMMANDS.length || !isWithin(COMMANDS, inOrder))
    await client.rest.put(route, { body: COMMANDS });
}
