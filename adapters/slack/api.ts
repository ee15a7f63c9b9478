import { type Logger, LogLevel, WebAPIPlatformError, WebAPIRateLimitedError, WebClient } from '@slack/web-api';
import { CALL_TIMEOUT_MS } from '../../src/delivery/lease.ts';
import { RateLimited, Undeliverable } from '../../src/delivery/transport.ts';
import { type Log, scrub } from '../../src/engine/host/log.ts';
import { lightFetch } from './light-fetch.ts';

/** Errors that time, or the operator, can fix. Any other is final. */
const PASSING =
  /^(internal_error|fatal_error|service_unavailable|request_timeout|invalid_auth|not_authed|token_expired|token_revoked|account_inactive|team_added_to_org|org_login_required)$/;

const REASONS: Record<string, string> = {
  channel_not_found: 'the channel is gone, or I am not in it',
  not_in_channel: 'I am not in the channel',
  is_archived: 'the channel is archived',
  restricted_action: 'the workspace does not let me post there',
  user_not_found: 'Slack does not know that user',
  user_disabled: 'their Slack account is deactivated',
  cannot_dm_bot: 'that user is a bot',
  messages_tab_disabled: 'the app’s direct messages are turned off',
};

export class SlackRefusal extends Undeliverable {
  readonly code: string;

  constructor(code: string) {
    super(REASONS[code] ?? `Slack answered ${code}`);
    this.code = code;
  }
}

/** Puts a failed call in delivery's terms. */
export function translate(error: unknown): never {
  if (error instanceof WebAPIRateLimitedError) throw new RateLimited(error.retryAfter);
  if (!(error instanceof WebAPIPlatformError) || PASSING.test(error.data.error)) throw error;
  throw /^rate_?limited$/.test(error.data.error) ? new RateLimited(1) : new SlackRefusal(error.data.error);
}

/** For `catch`, after `translate`: these refusals become undefined. */
export const ifRefusedWith =
  (...codes: string[]) =>
  (error: unknown): undefined => {
    if (error instanceof SlackRefusal && codes.includes(error.code)) return undefined;
    throw error;
  };

/** The SDK's warnings, without the payloads that it passes along with them. */
export function sdkLogger(log: Log): Logger {
  const ignore = (): void => {};
  const warn = (message: unknown): void =>
    log.warn(typeof message === 'string' ? scrub(message) : 'The Slack SDK reported an error');
  return {
    debug: ignore,
    info: ignore,
    warn,
    error: warn,
    setLevel: ignore,
    setName: ignore,
    getLevel: () => LogLevel.WARN,
  };
}

/** A client that tries each call once. The SDK's own retries would post a message twice. */
export const createClient = (token: string, slackApiUrl: string | undefined, log: Log): WebClient =>
  new WebClient(token, {
    ...(slackApiUrl && { slackApiUrl }),
    fetch: lightFetch,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    timeout: CALL_TIMEOUT_MS,
    logger: sdkLogger(log),
  });
