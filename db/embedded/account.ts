import { chmod, chown, mkdir, realpath, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { SetupError } from '../setup-error.ts';

const NOBODY = 65534;
const OTHERS_MAY_ENTER = 0o001;

/** Postgres refuses to run as root, so root runs it as `nobody`. Everyone else runs it as themselves. */
export const serverAccount: { uid: number; gid: number } | undefined =
  process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

export function defaultDataFolder(): string {
  return serverAccount ? '/var/lib/deskhand' : join(homedir(), '.local', 'share', 'deskhand');
}

export async function handToServer(path: string): Promise<void> {
  if (serverAccount) await chown(path, serverAccount.uid, serverAccount.gid);
}

export async function makePrivateFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true, mode: 0o700 });
  await handToServer(path);
}

/** Creates the data folder and makes sure that the server's account can get to it. */
export async function prepareDataFolder(chosen: string): Promise<string> {
  await mkdir(chosen, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(`Cannot create the data folder ${chosen} (${error.code}). Set DESKHAND_DATA to another.`);
  });
  const folder = await realpath(chosen);
  if (!serverAccount) return folder;

  for (let above = dirname(folder); above !== dirname(above); above = dirname(above)) {
    const { mode, uid } = await stat(above);
    if (uid === serverAccount.uid || mode & OTHERS_MAY_ENTER) continue;
    throw new SetupError(
      `Postgres does not run as root, and the user it runs as (uid ${NOBODY}) cannot reach ${folder}, ` +
        `because ${above} is closed to other users. Set DESKHAND_DATA to a folder such as ${defaultDataFolder()}.`,
    );
  }
  await chmod(folder, (await stat(folder)).mode | OTHERS_MAY_ENTER);
  return folder;
}
