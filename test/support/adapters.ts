import { runBot } from './bot.ts';
import { consoleWorkspace } from './console-workspace.ts';
import { WORKSPACES } from './workspaces.ts';

/** For `describe.each`: a running bot and a workspace on every adapter. */
export const ADAPTERS = [
  ['the console', consoleWorkspace],
  ...WORKSPACES.map(([name, open]) => [
    name,
    async () => {
      const workspace = await open();
      return { workspace, bot: await runBot(workspace) };
    },
  ]),
];
