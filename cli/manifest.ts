import { slackManifest } from '../adapters/slack/manifest.ts';
import { features } from '../src/features/index.ts';
import type { Run } from './run.ts';

/** Prints the Slack app's manifest: for HTTP if there is a public address and no app token, else for Socket Mode. */
export async function manifest({ config }: Run): Promise<void> {
  const options = { publicUrl: config.PUBLIC_URL, isSocketMode: !config.PUBLIC_URL || Boolean(config.SLACK_APP_TOKEN) };
  console.log(JSON.stringify(slackManifest(features, options), null, 2));
}
