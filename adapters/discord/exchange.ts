import {
  type APIInteractionResponse,
  type APIMessage,
  type GuildMember,
  type Interaction,
  InteractionResponseType,
  MessageFlags,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import { dryRun } from '../../src/engine/in/dry-run.ts';
import type { Answer } from '../../src/engine/in/request.ts';
import { say } from '../../src/engine/reply/reply.ts';
import { code } from '../../src/engine/reply/spans.ts';
import { Refusal } from '../../src/engine/run/refusal.ts';
import type { Scope } from '../../src/engine/run/scope.ts';
import { answerLater } from '../answer-later.ts';
import { persist } from '../post-now.ts';
import { howToAnswer } from '../waiting.ts';
import { hasCode } from './api.ts';
import { answerTo, type Connection, type Incoming, postsOf, visitOf } from './conversation.ts';
import { blameDatabase, memberBehind, memberIn } from './guilds.ts';
import { officeMenu, zoneMenu } from './menus.ts';
import { renderMessage } from './render.ts';
import { asPlainAsNeeded, type Post } from './transport.ts';

/** Discord allows three seconds for the first response, the way there and back included. */
export const RESPOND_WITHIN_MS = 2_000;

const DEFER_PRIVATELY: APIInteractionResponse = {
  type: InteractionResponseType.DeferredChannelMessageWithSource,
  data: { flags: MessageFlags.Ephemeral },
};

const CANNOT_TELL = say`Sorry, something went wrong, and I cannot tell whether your command took effect: check ${code('history')} before you repeat it.`;

/** One interaction, and the ways of answering it. Every answer is private. */
export class Exchange {
  readonly connection: Connection;
  readonly #interaction: Interaction;
  readonly #findMember: () => Promise<GuildMember>;
  #member: Promise<GuildMember> | undefined;
  /** Another process may be running it too. */
  #isContested = false;

  /** In a direct message, `where` says which office is meant. Without it, the one last used. */
  constructor(connection: Connection, interaction: Interaction, where: { officeId?: number; guildId?: string } = {}) {
    const { engine } = connection;
    this.connection = connection;
    this.#interaction = interaction;
    this.#findMember = async () => {
      if (interaction.inCachedGuild()) return interaction.member;
      const { officeId } = where;
      const guildId =
        interaction.guildId ??
        where.guildId ??
        (officeId && (await engine.offices.workspaceOf('discord', officeId).catch(blameDatabase)));
      if (!guildId && !officeId) return memberBehind(connection, interaction.user.id, engine.offices);
      const member = guildId && (await memberIn(connection, guildId, interaction.user.id));
      if (!member) throw new Refusal('denied', 'You are no longer in that office’s server.');
      return member;
    };
  }

  get isDirect(): boolean {
    return !this.#interaction.guildId;
  }

  #memberOnce(): Promise<GuildMember> {
    this.#member ??= this.#findMember();
    return this.#member;
  }

  /** Discord takes only one first response, which settles whose event it is: false if another process was quicker. */
  respond(body: APIInteractionResponse): Promise<boolean> {
    const { id, token } = this.#interaction;
    return persist(async (isUnsure) => {
      try {
        await this.connection.call('post', Routes.interactionCallback(id, token), { body, auth: false });
        return true;
      } catch (error) {
        if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
        // It may have been our own earlier try. If not, the engine still lets only one process through.
        this.#isContested = isUnsure;
        return isUnsure;
      }
    });
  }

  /** With `inPlace`, the answer will rewrite the message that was pressed. */
  defer({ inPlace = false } = {}): Promise<boolean> {
    return this.respond(inPlace ? { type: InteractionResponseType.DeferredMessageUpdate } : DEFER_PRIVATELY);
  }

  /** Looks at the office with this member's permissions, leaving no trace. */
  async dryRun<T>(look: (scope: Scope) => Promise<T>): Promise<T> {
    const visit = visitOf(this.connection, await this.#memberOnce(), this.#interaction.locale);
    return dryRun(this.connection.engine, { ...visit, text: '' }, look);
  }

  run(incoming: Pick<Incoming, 'text'> & Partial<Incoming>): Promise<Answer | undefined> {
    const { id, locale, guildId, channelId } = this.#interaction;
    return answerTo(this.connection, {
      eventId: id,
      locale,
      channelId: (guildId && channelId) || undefined,
      member: () => this.#memberOnce(),
      display: { show: (message) => this.#edit(renderMessage(message, 0)[0] as Post) },
      ...incoming,
    });
  }

  #edit({ files, ...body }: Post): Promise<unknown> {
    const { applicationId, token } = this.#interaction;
    return this.connection.call('patch', Routes.webhookMessage(applicationId, token), { body, files, auth: false });
  }

  /** The first takes the place of the deferred response. */
  async send([first, ...rest]: Post[]): Promise<void> {
    const { applicationId, token } = this.#interaction;
    const followUp = ({ files, ...part }: Post): Promise<unknown> => {
      const body = { ...part, flags: MessageFlags.Ephemeral };
      return this.connection.call('post', Routes.webhook(applicationId, token), { body, files, auth: false });
    };
    if (first) await persist(() => asPlainAsNeeded(first, (form) => this.#edit(form)));
    for (const post of rest) await persist(() => asPlainAsNeeded(post, followUp));
  }

  /** A failure here says nothing of what the other process did, and must not take the place of its answer. */
  async #contestedApology(apology: Answer): Promise<Answer | undefined> {
    const { applicationId, token } = this.#interaction;
    const route = Routes.webhookMessage(applicationId, token);
    const shown = await persist(() => this.connection.call<APIMessage>('get', route, { auth: false })).catch(() => {});
    return shown?.content ? undefined : { ...apology, blocks: [CANNOT_TELL] };
  }

  async answer(given: Answer | undefined): Promise<void> {
    const answer = this.#isContested && given?.code === 'internal' ? await this.#contestedApology(given) : given;
    if (!answer) return;
    const { guildId, user } = this.#interaction;
    const offices = guildId ? undefined : await officeMenu(this.connection, user.id, answer);
    const blocks = [...answer.blocks, ...(guildId ? howToAnswer(answer) : [])];
    try {
      await this.send(postsOf({ ...answer, blocks }, [offices, zoneMenu(answer, this.connection.engine.clock.now())]));
    } catch (error) {
      await answerLater(this.connection.engine, answer, error);
    }
  }
}
