import { Refusal } from '../src/engine/refusal.ts';
import { type ChannelAccess, MENTION_TOKEN, type Mentions, type Profile } from '../src/engine/request.ts';

const MOST_MENTIONS = 50;

interface LookUp {
  person(id: string): Promise<Profile | undefined>;
  channel(id: string): Promise<ChannelAccess | undefined>;
}

/** Asks the platform about everyone and everywhere that a command names, so that its transaction need not. */
export async function gatherMentions(text: string, channelId: string | undefined, lookUp: LookUp): Promise<Mentions> {
  const tokens = [...new Set(text.match(MENTION_TOKEN))];
  if (tokens.length > MOST_MENTIONS)
    throw new Refusal('limit', `A command mentions at most ${MOST_MENTIONS} people and channels.`);

  const mentions: Mentions = { people: {}, channels: {} };
  const addChannel = async (key: string, id: string): Promise<void> => {
    const access = await lookUp.channel(id);
    if (access) mentions.channels[key] = access;
  };
  const addPerson = async (key: string, id: string): Promise<void> => {
    const profile = await lookUp.person(id);
    if (profile) mentions.people[key] = profile;
  };
  await Promise.all([
    ...tokens.map((token) => (token[1] === '@' ? addPerson : addChannel)(token, token.slice(2, -1))),
    channelId && /\bhere\b/i.test(text) && addChannel('here', channelId),
  ]);
  return mentions;
}
