import { z } from 'zod';
import type { Platform } from '../../../db/tables/columns.ts';
import type { Channel } from '../../../db/tables/delivery.ts';
import type { Attachment, Reply } from '../reply/reply.ts';
import type { RefusalCode } from '../run/refusal.ts';

/** A Slack workspace or a Discord server. */
export interface Workspace {
  platform: Exclude<Platform, 'console'>;
  id: string;
  name: string;
}

/** Someone as their platform vouches for them. */
export interface Profile {
  platform: Platform;
  /** In the console, the person's own id, or empty to go by the name. */
  id: string;
  name: string;
  /** Guests, bots and people from other organisations are outsiders. */
  standing: 'owner' | 'admin' | 'member' | 'outsider';
  /** Only an address that the platform has verified. */
  email?: string;
  zone?: string;
  locale?: string;
  /** The ids and names of their roles on the platform. */
  roles?: string[];
}

export interface ChannelAccess {
  channel: Channel;
  /** Why the bot may not post there for this speaker, as a clause. */
  obstacle?: string;
}

export interface UserGroup {
  platform: Platform;
  id: string;
  name: string;
}

/** Who and what the text refers to, keyed by the words as they stand in it: `<@U1>`, `<#C1>`, `#office`, `here`. */
export interface Mentions {
  people: Record<string, Profile>;
  channels: Record<string, ChannelAccess>;
  /** Slack's user groups and Discord's roles, as `<@&G1>`. */
  groups?: Record<string, UserGroup>;
}

const platform = z.enum(['slack', 'discord', 'console']);

export const mentionsSchema: z.ZodType<Mentions> = z.object({
  people: z.record(
    z.string(),
    z.looseObject({
      platform,
      id: z.string(),
      name: z.string(),
      standing: z.enum(['owner', 'admin', 'member', 'outsider']),
    }),
  ),
  channels: z.record(
    z.string(),
    z.object({
      channel: z.looseObject({ platform, id: z.string(), name: z.string() }),
      obstacle: z.string().optional(),
    }),
  ),
  groups: z.record(z.string(), z.object({ platform, id: z.string(), name: z.string() })).optional(),
});

/** How far long work has come: `Importing people`, 0.4. */
export interface Progress {
  label: string;
  fraction: number;
}

/** Everything the engine needs to know, gathered before the transaction begins. */
export interface Request {
  /** The platform's id for the event. The same one twice has one effect. */
  eventId?: string;
  place: Workspace | { officeId: number };
  speaker: Profile;
  text: string;
  mentions?: Mentions;
  /** The channel where it was typed or pressed; absent in a direct message. */
  channelId?: string;
  attachments?: Attachment[];
  isPress?: boolean;
  /** The platform may have dropped what was typed after the command, so no target does not mean the card last seen. */
  mayLackText?: boolean;
  /** It comes from a form, whose event may be tried again until it is accepted. */
  isForm?: boolean;
  /** Told now and then during long work, inside the transaction: it must return at once and never throw. */
  onProgress?(progress: Progress): void;
}

export interface Answer extends Reply {
  /** Absent when the command succeeded. */
  code?: RefusalCode;
  /** The name of the command that ran, was refused, or is being previewed or asked about. */
  command?: string;
  awaits?: 'confirm' | 'answer';
  /** Whether a whole channel may see it. */
  isPublic: boolean;
  officeId?: number;
  /** The speaker's id as a person. */
  speakerId?: number;
  /** For a refused form: what is wrong, by field. */
  faults?: Record<string, string>;
  /** The held notices that it carries. */
  heldIds?: number[];
  /** Of a change that was kept, by table. */
  rowsWritten?: ReadonlyMap<string, number>;
  /** Whose time zone the speaker should be asked for. */
  lacksZone?: 'office' | 'own';
}

export const MENTION_TOKEN = /<(?:@&?|#)\w+>/g;

/** Puts names in place of mention tokens, for text that is kept or shown as text. */
export function spellMentions(text: string, mentions: Mentions | undefined): string {
  return text.replace(MENTION_TOKEN, (token) => {
    const [person, place] = [mentions?.people[token] ?? mentions?.groups?.[token], mentions?.channels[token]];
    return person ? `@${person.name}` : place ? `#${place.channel.name}` : token;
  });
}
