import type { WebClient } from '@slack/web-api';
import { LRUCache } from 'lru-cache';
import type { Installations } from './installations.ts';
import { Team } from './team.ts';

/** The workspaces that the bot serves: that of the configured token, and those that installed it. */
export class Teams {
  readonly #configured: Team | undefined;
  readonly #installations: Installations | undefined;
  readonly #connect: (token: string) => WebClient;
  readonly #known = new LRUCache<string, Team>({ max: 1_000 });

  constructor(
    configured: Team | undefined,
    installations: Installations | undefined,
    connect: (token: string) => WebClient,
  ) {
    this.#configured = configured;
    this.#installations = installations;
    this.#connect = connect;
  }

  /** The row is read every time, so that every process follows an uninstall or a new token at once. */
  async find(id = ''): Promise<Team | undefined> {
    if (!this.#installations || id === this.#configured?.workspace.id) return this.#configured;
    const installed = await this.#installations.find(id);
    if (!installed) return undefined;
    const { token, teamName, botUserId } = installed;
    if (this.#known.get(id)?.client.token !== token)
      this.#known.set(id, new Team(this.#connect(token), { platform: 'slack', id, name: teamName }, botUserId));
    return this.#known.get(id);
  }

  /** Drops a workspace's token. Its office stays, and is there again if the app is installed again. */
  async forget(id: string | undefined, asOfSeconds: number | undefined): Promise<void> {
    if (!id) return;
    await this.#installations?.remove(id, asOfSeconds);
    this.#known.delete(id);
  }
}
