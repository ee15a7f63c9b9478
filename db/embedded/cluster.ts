import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { SetupError } from '../setup-error.ts';
import { handToServer, makePrivateFolder, serverAccount } from './account.ts';
import { type Address, addressOf, SUPERUSER } from './address.ts';
import { prepareBinaries } from './binaries.ts';

/** One Postgres data directory, and the programs that create, start and stop it. */
export class Cluster {
  readonly address: Address;
  readonly #folder: string;
  readonly #binaries: string;
  readonly #data: string;

  private constructor(folder: string, binaries: string, address: Address) {
    this.address = address;
    this.#folder = folder;
    this.#binaries = binaries;
    this.#data = join(folder, 'postgres');
  }

  static async in(folder: string): Promise<Cluster> {
    return new Cluster(folder, await prepareBinaries(folder, serverAccount !== undefined), await addressOf(folder));
  }

  /** Starts the server, unless one left by another process is running. */
  async start(durable: boolean): Promise<void> {
    if (!existsSync(this.#data)) await this.#create(durable);
    if (await this.isRunning()) return;

    const { socketFolder, port } = this.address;
    if (socketFolder) await makePrivateFolder(socketFolder);
    const settings = {
      port,
      listen_addresses: socketFolder ? '' : '127.0.0.1',
      unix_socket_directories: socketFolder ? `"${socketFolder}"` : '',
      fsync: durable ? 'on' : 'off',
      max_connections: 200,
      // The server's log would otherwise quote the records in a refused statement.
      log_min_messages: 'fatal',
      log_min_error_statement: 'panic',
      log_checkpoints: 'off',
    };
    const lines = Object.entries(settings).map(([key, value]) => `${key} = '${String(value).replaceAll("'", "''")}'\n`);
    await writeFile(join(this.#data, 'postgresql.auto.conf'), lines.join(''));

    const log = join(this.#data, 'server.log');
    if (await this.#control('start', '--wait', '--log', log)) return;
    const lastLines = (await readFile(log, 'utf8').catch(() => '')).trim().split('\n').slice(-5);
    throw new SetupError(`The embedded Postgres did not start. Its log, ${log}, ends:\n${lastLines.join('\n')}`);
  }

  async isRunning(): Promise<boolean> {
    await this.#dropStaleLock();
    return this.#control('status');
  }

  async stop(mode: 'fast' | 'immediate' = 'fast'): Promise<void> {
    await this.#dropStaleLock();
    await this.#control('stop', '--wait', '--mode', mode);
  }

  /** After a power cut or a container's restart, the process id in the lock file may be another program's. */
  async #dropStaleLock(): Promise<void> {
    const lockFile = join(this.#data, 'postmaster.pid');
    const pid = Number.parseInt(await readFile(lockFile, 'utf8').catch(() => ''), 10);
    const program = await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => undefined);
    if (program === undefined || program.includes('postgres')) return;
    const { socketFolder, port } = this.address;
    if (socketFolder) await rm(join(socketFolder, `.s.PGSQL.${port}.lock`), { force: true });
    await rm(lockFile, { force: true });
  }

  /** Builds the directory under another name first, so that an interrupted start leaves no half of one. */
  async #create(durable: boolean): Promise<void> {
    const unfinished = `${this.#data}.part`;
    await rm(unfinished, { recursive: true, force: true });
    await makePrivateFolder(unfinished);
    const passwordFile = join(this.#folder, 'first-password');
    await writeFile(passwordFile, this.address.password, { mode: 0o600 });
    await handToServer(passwordFile);

    const child = spawn(
      join(this.#binaries, 'bin', 'initdb'),
      [
        ...['--pgdata', unfinished, '--username', SUPERUSER, '--pwfile', passwordFile, '--auth', 'scram-sha-256'],
        ...['--encoding', 'UTF8', '--locale', process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8'],
        ...(durable ? [] : ['--no-sync']),
      ],
      { ...this.#processOptions(), stdio: ['ignore', 'ignore', 'pipe'] },
    );
    const [complaint, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    await rm(passwordFile);
    if (status !== 0) throw new SetupError(`The embedded Postgres could not be created:\n${complaint.trim()}`);
    await rename(unfinished, this.#data);
  }

  async #control(...words: string[]): Promise<boolean> {
    const child = spawn(join(this.#binaries, 'bin', 'pg_ctl'), [...words, '--pgdata', this.#data], {
      ...this.#processOptions(),
      stdio: 'ignore',
    });
    const [status] = await once(child, 'exit');
    return status === 0;
  }

  // The server inherits none of the bot's tokens.
  #processOptions(): { cwd: string; env: NodeJS.ProcessEnv } {
    const { PATH, SystemRoot, COMSPEC } = process.env;
    return { ...serverAccount, cwd: this.#folder, env: { PATH, SystemRoot, COMSPEC } };
  }
}
