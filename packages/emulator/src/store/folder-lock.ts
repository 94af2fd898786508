import { readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../refusal.js';

// A restarted container reuses process IDs, so finding our own ID in a lock file does not prove that we hold it.
const heldHere = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Claims a data folder, since two emulators would delete each other's files. Resolves to the release. */
export async function lockFolder(root: string): Promise<() => Promise<void>> {
  const path = join(await realpath(root), 'lock');
  const owner = Number(await readFile(path, 'utf8').catch(() => ''));
  if (heldHere.has(path) || (owner !== process.pid && isRunning(owner))) {
    throw new Error(
      `The data folder ${root} is in use by process ${owner || process.pid}. Stop it or use another folder. ` +
        `If that process is not an emulator, delete ${path}.`,
    );
  }
  heldHere.add(path);
  await writeFile(path, String(process.pid));
  return async () => {
    await rm(path, { force: true });
    heldHere.delete(path);
  };
}
