import { postsOf } from '../../adapters/discord/conversation.ts';
import { renderReply } from '../../adapters/slack/render.ts';
import * as discord from '../servers/discord/payloads.ts';
import * as slack from '../servers/slack/block-kit.ts';

export const NASTY = [
  'W'.repeat(200),
  '👩‍👩‍👧‍👦🎉'.repeat(40),
  'مرحبا שלום '.repeat(18),
  '*_~`|<!channel> @everyone [a](b) &'.repeat(6),
];

export const ADD_LONGEST_PERSON = `person add name:${NASTY[0]} note:${NASTY[1].repeat(7)} position:${NASTY[2]}`;

/** What Slack or Discord would refuse in it. */
export const faultsInReply = (answer) =>
  [
    ...renderReply(answer).map(slack.faultIn),
    ...postsOf(answer).map(({ files = [], ...body }) =>
      discord.faultIn(
        body,
        files.map(({ data }) => ({ content: data })),
      ),
    ),
  ].filter(Boolean);
