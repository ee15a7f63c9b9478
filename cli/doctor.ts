import { codeOf, type Finding, fault, sound } from '../adapters/finding.ts';
import { SetupError } from '../db/setup-error.ts';
import { counted } from '../src/values/words.ts';
import { type Config, hasPlatform, loadConfig } from './config.ts';
import { checkDatabase } from './doctor-database.ts';
import { checkMail } from './doctor-mail.ts';
import { Lifetime } from './lifetime.ts';

type Sections = Record<string, Finding[] | Promise<Finding[]>>;

const MARKS: Record<Finding['verdict'], string> = { ok: 'ok', note: 'note', fault: 'FAULT' };

function checkConfig(config: Config): Finding[] {
  if (hasPlatform(config)) return [sound('Every variable is well formed.')];
  const remedy = 'Set SLACK_BOT_TOKEN or DISCORD_TOKEN, as docs/slack.md and docs/discord.md say.';
  return [fault('No platform is configured, so only `deskhand chat` can run.', remedy)];
}

// Each SDK is loaded only if its platform is configured.
function checkPlatforms(config: Config): Sections {
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_API_URL: apiUrl, DISCORD_TOKEN: token } = config;
  const sections: Sections = {};
  if (appToken || config.SLACK_SIGNING_SECRET) {
    sections.Slack = import('../adapters/slack/doctor.ts').then(({ checkSlack }) =>
      checkSlack({ botToken, appToken, apiUrl }),
    );
  }
  if (token) {
    sections.Discord = import('../adapters/discord/doctor.ts').then(({ checkDiscord }) =>
      checkDiscord(token, config.DISCORD_API_URL),
    );
  }
  return sections;
}

/** A bad configuration ends the checks: without a mistyped address, a token would go to the default one. */
function startChecks(lifetime: Lifetime): Sections {
  let config: Config;
  try {
    config = loadConfig();
  } catch (error) {
    const causes =
      error instanceof SetupError ? error.message.split('\n') : [`.env cannot be read (${codeOf(error)}).`];
    const remedy = 'Correct that in the environment or in .env. The other checks wait until then.';
    return { Configuration: causes.map((cause) => fault(cause, remedy)) };
  }
  return {
    Configuration: checkConfig(config),
    Database: checkDatabase(config, lifetime),
    ...checkPlatforms(config),
    Mail: checkMail(config.SMTP_URL),
  };
}

/** Prints what is sound and what is not, and ends the process: with 1 if anything is wrong. */
export async function doctor(): Promise<void> {
  const lifetime = new Lifetime();
  let faults = 0;
  try {
    for (const [title, findings] of Object.entries(startChecks(lifetime))) {
      console.log(title);
      for (const { verdict, text, remedy } of await findings) {
        console.log(`  ${MARKS[verdict].padEnd(6)}${text}${remedy ? `\n        To mend: ${remedy}` : ''}`);
        if (verdict === 'fault') faults++;
      }
    }
  } finally {
    await lifetime.end(undefined);
  }
  // The SDKs leave timers and sockets behind.
  const summary = faults > 0 ? `${counted(faults, 'fault')} to mend.` : 'Nothing is wrong.';
  process.stdout.write(`\n${summary}\n`, () => process.exit(faults > 0 ? 1 : 0));
}
