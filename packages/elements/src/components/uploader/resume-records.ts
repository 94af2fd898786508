import { isCheckpoint, type Checkpoint, type UploadTarget } from '@cld-elements/core';

const prefix = 'cld-elements:upload:';
const keptFor = 7 * 24 * 3_600_000;

/** Storage can be blocked, full or corrupt. An upload then works all the same, and only cannot outlive a reload. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const read = (key: string): { savedAt?: number } | undefined => attempt(() => JSON.parse(localStorage[key]));

/** Names a file together with its destination, since chunks that went to one cannot finish an upload to another. */
export function recordKey({ name, size, lastModified }: File, target: UploadTarget): string {
  const { apiBase, cloudName, uploadPreset, signatureEndpoint, resourceType, folder, publicId } = target;
  const destination = [apiBase, cloudName, uploadPreset, signatureEndpoint, resourceType, folder, publicId];
  return prefix + JSON.stringify([name, size, lastModified, ...destination]);
}

export function readRecord(key: string, size: number): Checkpoint | undefined {
  const record = read(key);
  return isCheckpoint(record, size) ? record : undefined;
}

/** Stores a checkpoint, and clears out those that have been abandoned. */
export function writeRecord(key: string, checkpoint: Checkpoint): void {
  attempt(() => {
    for (const other of Object.keys(localStorage)) {
      if (other.startsWith(prefix) && Date.now() - Number(read(other)?.savedAt) > keptFor) dropRecord(other);
    }
    localStorage.setItem(key, JSON.stringify({ ...checkpoint, savedAt: Date.now() }));
  });
}

export function dropRecord(key?: string): void {
  if (key) attempt(() => localStorage.removeItem(key));
}
