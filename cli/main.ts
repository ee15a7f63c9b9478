#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Command, Option } from 'commander';
import { SetupError } from '../db/setup-error.ts';
import { createLog, type Log } from '../src/engine/host/log.ts';
import type { BackupOptions, RestoreOptions } from './backup.ts';
import type { ChatOptions } from './chat.ts';
import { hasPlatform, loadConfig } from './config.ts';
import type { DoctorOptions } from './doctor.ts';
import { Lifetime } from './lifetime.ts';
import type { Run } from './run.ts';

// Left alone, V8 lets garbage reach several times what is in use, which a large import turns into half a gigabyte.
setFlagsFromString('--heap-growing-percent=50');
// The only WebAssembly here parses HTTP headers for `fetch`. Optimising it takes tens of megabytes, and not all come back.
setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');

/** Gives a subcommand its configuration, and stops whatever it started however it ends. */
const action =
  <Options>(work: (run: Run, options: Options) => Promise<void>) =>
  async (options: Options): Promise<void> => {
    const lifetime = new Lifetime();
    let log: Log | undefined;
    try {
      const config = loadConfig();
      log = createLog(config.LOG_LEVEL);
      await work({ config, log, lifetime }, options);
    } catch (error) {
      process.exitCode = 1;
      if (error instanceof SetupError) console.error(error.message);
      else (log ?? createLog('error')).fatal({ error }, 'Deskhand stopped on an unexpected error');
    }
    await lifetime.end(log);
    // The SDKs leave timers and sockets behind.
    process.stdout.write('', () => process.exit());
  };

const serve = async (run: Run): Promise<void> => (await import('./serve.ts')).serve(run);
const chat = async (run: Run, options: ChatOptions): Promise<void> => (await import('./chat.ts')).chat(run, options);

async function migrate(run: Run): Promise<void> {
  const { applied } = await (await import('./database.ts')).openDatabase('real', run);
  console.log(applied.length > 0 ? `Applied ${applied.join(', ')}.` : 'The database is up to date.');
}

const withChatOptions = (command: Command): Command =>
  command
    .option('--scratch', 'use a throwaway database, whose clock can be moved')
    .option('--sample', 'open the sample office')
    .option('--json', 'write JSON lines, for programs')
    .option('--as <name>', 'speak as this staff member');

const { version, description } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const program = new Command('deskhand').description(description).version(version).showHelpAfterError();

program.command('serve').description('run the configured platforms and deliver messages').action(action(serve));
withChatOptions(program.command('chat').description('give commands from the terminal')).action(action(chat));
withChatOptions(
  program.command('start').description('serve if a platform is configured, else chat in the sample office'),
).action(
  action((run, options: ChatOptions) =>
    hasPlatform(run.config) ? serve(run) : chat(run, { ...options, sample: true }),
  ),
);
program.command('migrate').description('bring the database up to date').action(action(migrate));
program
  .command('backup')
  .description('back up every office')
  .addOption(new Option('--to <place>', 'where to send encrypted copies').choices(['folder', 'gist']))
  .option('--new-key', 'print a new pair of keys instead')
  .action(action(async (run, options: BackupOptions) => (await import('./backup.ts')).backup(run, options)));
program
  .command('restore [file]')
  .description('restore an office from an encrypted copy, also onto an empty database')
  .addOption(new Option('--from <place>', 'take the newest copy there, or the one named').choices(['folder', 'gist']))
  .option('--yes', 'do not ask first')
  .action((file: string | undefined, options: RestoreOptions) =>
    action(async (run) => (await import('./backup.ts')).restore(run, { ...options, file }))(undefined),
  );
program
  .command('manifest')
  .description('print the Slack app’s manifest')
  .action(action(async (run) => (await import('./manifest.ts')).manifest(run)));
// Not through `action`, because a bad configuration is one of its findings.
program
  .command('doctor')
  .description('check the configuration, the database, the platforms and mail')
  .option('--live <channel>', 'also post, edit, upload and clean up in the Slack or Discord channel with this id')
  .action(async (options: DoctorOptions) => (await import('./doctor.ts')).doctor(options));

await program.parseAsync();
