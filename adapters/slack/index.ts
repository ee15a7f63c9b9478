import { App, HTTPReceiver, SocketModeReceiver } from '@slack/bolt';
import { SetupError } from '../../db/setup-error.ts';
import { within } from '../../src/delivery/deadline.ts';
import { CALL_TIMEOUT_MS } from '../../src/delivery/lease.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { scrub } from '../../src/engine/log.ts';
import { type Adapter, InHand } from '../adapter.ts';
import { createClient, sdkLogger } from './api.ts';
import { converse, type Incoming } from './conversation.ts';
import { slackCourier } from './courier.ts';
import { listen } from './listeners.ts';
import { Team } from './team.ts';

export interface SlackOptions {
  botToken: string;
  /** With it, events come over Socket Mode; without, over HTTP. */
  appToken?: string;
  signingSecret?: string;
  apiUrl?: string;
}

const refusedAtStart =
  (variable: string) =>
  (error: Error): never => {
    throw new SetupError(`Could not connect to Slack with ${variable}: ${scrub(error.message)}`);
  };

/** The SDK's `respond` would wait for ever. */
function withTimeout(incoming: Incoming): Incoming {
  const { respond } = incoming;
  return respond ? { ...incoming, respond: (message) => within(CALL_TIMEOUT_MS, respond(message)) } : incoming;
}

export async function startSlack(
  engine: Engine,
  { botToken, appToken, signingSecret = '', apiUrl }: SlackOptions,
): Promise<Adapter> {
  const { log } = engine;
  const logger = sdkLogger(log);
  const team = await Team.of(createClient(botToken, apiUrl, log)).catch(refusedAtStart('SLACK_BOT_TOKEN'));

  // The SDK writes into these options, so each client gets its own.
  const clientOptions = (): { slackApiUrl?: string } => (apiUrl ? { slackApiUrl: apiUrl } : {});
  const socket = appToken
    ? new SocketModeReceiver({ appToken, logger, installerOptions: { clientOptions: clientOptions() } })
    : undefined;
  const receiver = socket ?? new HTTPReceiver({ signingSecret, logger });
  const app = new App({
    receiver,
    logger,
    clientOptions: clientOptions(),
    convoStore: false,
    authorize: async () => ({ botToken, botUserId: team.botUserId, botId: team.botId }),
  });

  const failed = (error: unknown): void => log.error({ error }, 'A Slack event went unanswered');
  const inHand = new InHand(failed);
  const connection = { engine, team, fileOrigins: [apiUrl ? new URL(apiUrl).origin : 'https://files.slack.com'] };
  listen(app, (incoming) => inHand.track(converse(connection, withTimeout(incoming))));
  app.error(async (error) => failed(error));
  await socket?.start().catch(refusedAtStart('SLACK_APP_TOKEN'));

  return {
    courier: slackCourier(team),
    routes: receiver instanceof HTTPReceiver ? { 'POST /slack/events': receiver.requestListener } : {},
    isReady: () => !socket || socket.client.websocket?.isActive() === true,
    async stop() {
      await socket?.stop();
      await inHand.finished();
    },
  };
}
