import {
  ApplicationCommandOptionType,
  type ButtonInteraction,
  type ChatInputCommandInteraction,
  type GuildMember,
  type Interaction,
  InteractionResponseType,
  MessageFlags,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import { Refusal } from '../../src/engine/refusal.ts';
import { persist } from '../post-now.ts';
import { hasCode } from './api.ts';
import { readButtonId } from './button-id.ts';
import { answerTo, type Connection, type Incoming, postsOf } from './conversation.ts';
import { blameDatabase, fetchMember, memberBehind } from './guilds.ts';

type Handled = ChatInputCommandInteraction | ButtonInteraction;

async function memberOf({ client, engine }: Connection, interaction: Handled, officeId?: number): Promise<GuildMember> {
  if (interaction.inCachedGuild()) return interaction.member;
  const guildId =
    interaction.guildId ?? (officeId && (await engine.offices.workspaceOf('discord', officeId).catch(blameDatabase)));
  if (!guildId && !officeId) return memberBehind(client, interaction.user.id, engine.offices);
  const member = guildId && (await fetchMember(await client.guilds.fetch(guildId), interaction.user.id));
  if (!member) throw new Refusal('denied', 'You are no longer in that office’s server.');
  return member;
}

function incomingOf(connection: Connection, interaction: Handled): Incoming | undefined {
  const common = {
    eventId: interaction.id,
    locale: interaction.locale,
    channelId: interaction.guildId ? interaction.channelId : undefined,
  };
  if (interaction.isButton()) {
    const pressed = readButtonId(interaction.customId);
    return (
      pressed && {
        ...common,
        member: () => memberOf(connection, interaction, pressed.officeId),
        text: pressed.command,
        isPress: true,
      }
    );
  }
  const options = interaction.options.data;
  const text = options.find(({ type }) => type === ApplicationCommandOptionType.String)?.value ?? '';
  const files = options.flatMap(({ attachment }) => attachment ?? []);
  return { ...common, member: () => memberOf(connection, interaction), text: String(text), files };
}

/**
 * Discord allows three seconds for the first response, so every interaction is deferred, privately. It
 * takes only one, which settles whose event it is: false if another process was quicker.
 */
function acknowledge({ call }: Connection, { id, token }: Interaction): Promise<boolean> {
  const body = {
    type: InteractionResponseType.DeferredChannelMessageWithSource,
    data: { flags: MessageFlags.Ephemeral },
  };
  return persist(async (isUnsure) => {
    try {
      await call('post', Routes.interactionCallback(id, token), { body, auth: false });
      return true;
    } catch (error) {
      if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
      // It may have been our own earlier try. If not, the engine still lets only one process through.
      return isUnsure;
    }
  });
}

export async function handleInteraction(connection: Connection, interaction: Interaction): Promise<void> {
  const incoming = (interaction.isChatInputCommand() || interaction.isButton()) && incomingOf(connection, interaction);
  if (!incoming || !(await acknowledge(connection, interaction))) return;

  const answer = await answerTo(connection, incoming);
  const { applicationId, token } = interaction;
  for (const [index, { files, ...part }] of (answer ? postsOf(answer) : []).entries()) {
    await persist(() =>
      index === 0
        ? connection.call('patch', Routes.webhookMessage(applicationId, token), { body: part, files, auth: false })
        : connection.call('post', Routes.webhook(applicationId, token), {
            body: { ...part, flags: MessageFlags.Ephemeral },
            files,
            auth: false,
          }),
    );
  }
}
