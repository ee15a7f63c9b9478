import { App, HTTPReceiver } from '@slack/bolt';
import type { WebClient } from '@slack/web-api';
import { SetupError } from '../../db/setup-error.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { scrub } from '../../src/engine/host/log.ts';
import { dropStatusTokens, greetInstaller } from '../../src/features/directory/index.ts';
import { type Adapter, InHand } from '../adapter.ts';
import { startMemberSync } from '../member-sync.ts';
import { persist } from '../post-now.ts';
import { createClient, sdkLogger, translate } from './api.ts';
import { fileOriginsOf } from './files.ts';
import { Installations } from './installations.ts';
import { type Dispatch, listen } from './listeners.ts';
import { PATHS } from './manifest.ts';
import { slackMembers } from './members.ts';
import { type OAuthOptions, oauthRoutes } from './oauth.ts';
import { TokenSeal } from './seal.ts';
import { lastingSocket } from './socket.ts';
import { Statuses } from './status.ts';
import { Team } from './team.ts';
import { Teams } from './teams.ts';
import { slackTransport } from './transport.ts';

interface SlackOptions {
  /** For one workspace. */
  botToken?: string;
  /** An admin's user token, which sets the status of those below them. */
  userToken?: string;
  /** For any workspace that installs the app. */
  oauth?: OAuthOptions;
  /** With it, events come over Socket Mode; without, over HTTP. */
  appToken?: string;
  signingSecret?: string;
  apiUrl?: string;
  /** The only workspaces that may install the app, or go on using it. By default, any. */
  workspaceIds?: string[];
  /** How often to look for members to read and statuses to set. Without it, this process leaves those to others. */
  pollMs?: number;
}

const refusedAtStart =
  (variable: string) =>
  (error: Error): never => {
    throw new SetupError(`Could not connect to Slack with ${variable}: ${scrub(error.message)}`);
  };

export async function startSlack(
  engine: Engine,
  { botToken, userToken, oauth, appToken, signingSecret = '', apiUrl, workspaceIds, pollMs }: SlackOptions,
): Promise<Adapter> {
  const { log } = engine;
  const logger = sdkLogger(log);
  const connect = (token: string): WebClient => createClient(token, apiUrl, log);
  const configured = botToken
    ? await persist(() => Team.of(connect(botToken)).catch(translate)).catch(refusedAtStart('SLACK_BOT_TOKEN'))
    : undefined;
  const installations = oauth && new Installations(engine.database, oauth.tokenKey, workspaceIds);
  const teams = new Teams(configured, installations, connect);
  const seal = oauth && new TokenSeal(oauth.tokenKey);
  const statuses = new Statuses({ engine, teams, connect, seal, adminToken: userToken });

  const socket = appToken ? lastingSocket(appToken, apiUrl, log) : undefined;
  const receiver = socket?.receiver ?? new HTTPReceiver({ signingSecret, logger });
  const app = new App({
    receiver,
    logger,
    clientOptions: apiUrl ? { slackApiUrl: apiUrl } : {},
    convoStore: false,
    ignoreSelf: false,
    // The token is looked up after the acknowledgement, which must not wait for the database.
    authorize: async ({ teamId }) => ({ teamId }),
  });

  const failed = (error: unknown): void => log.error({ error }, 'A Slack event went unanswered');
  const inHand = new InHand(failed);
  const fileOrigins = fileOriginsOf(apiUrl);
  const dispatch: Dispatch = ({ teamId }, work) =>
    inHand.track(teams.find(teamId).then((team) => team && work({ engine, team, fileOrigins })));
  listen(app, dispatch, engine.registry.features);

  const forget = (asOfSeconds: number, teamId = ''): void => {
    log.warn({ teamId }, 'A Slack workspace removed the app, or revoked its token');
    inHand.track(teams.forget(teamId, asOfSeconds));
    inHand.track(dropStatusTokens(engine, teamId, asOfSeconds));
  };
  app.event('app_uninstalled', async ({ context, body }) => forget(body.event_time, context.teamId));
  app.event('tokens_revoked', async ({ context, body, event }) => {
    if (event.tokens.bot?.length) forget(body.event_time, context.teamId);
    const { oauth: userIds = [] } = event.tokens;
    inHand.track(dropStatusTokens(engine, context.teamId ?? '', body.event_time, userIds));
  });
  const onInstalled = (teamId: string, installerId: string): void =>
    inHand.track(
      teams
        .find(teamId)
        .then(async (team) => team && greetInstaller(engine, team.workspace, await team.profile(installerId))),
    );
  app.error(async (error) => failed(error));
  await socket?.start().catch(refusedAtStart('SLACK_APP_TOKEN'));
  const background = pollMs ? [startMemberSync(engine, slackMembers(teams), pollMs), statuses.start(pollMs)] : [];

  return {
    transport: slackTransport(teams),
    routes: {
      ...(receiver instanceof HTTPReceiver && { [`POST ${PATHS.events}`]: receiver.requestListener }),
      ...(oauth && installations && oauthRoutes(oauth, { installations, statuses, onInstalled, apiUrl, log })),
    },
    isReady: () => !socket || socket.receiver.client.websocket?.isActive() === true,
    async stop() {
      await socket?.stop();
      await Promise.all([inHand.finished(), ...background.map((running) => running.stop())]);
    },
  };
}
