import { fail } from '../error.js';

/** One upload under an asset's name, as the server gives it or a CMS stored it. */
export interface AssetVersion {
  version: number | string;
  version_id?: string;
  created_at?: string;
  bytes?: number;
  format?: string | null;
  /** Shown when there is no backup to fetch. Cloudinary answers it with the latest upload. */
  secure_url?: string;
  restorable?: boolean;
  current?: boolean;
}

/** What the `versions` route answers. */
export interface VersionsReport {
  versions: AssetVersion[];
  /** Whether Cloudinary keeps copies of this asset. */
  backups?: boolean;
  stale?: boolean;
}

/** Newest first, each once, with the newest marked as current, unless the list says which is, or that none is. */
export function orderVersions(given: readonly AssetVersion[]): AssetVersion[] {
  const numbered = given.map((entry, index) => {
    const version = Number(/^v?(\d{1,12})$/.exec(`${entry?.version}`)?.[1]);
    if (isNaN(version)) fail('invalid-option', `Entry ${index + 1} of the history needs a numeric version.`);
    // A version is the Unix time of its upload.
    const time = Date.parse(entry.created_at ?? '') || version * 1000;
    return { ...entry, version, created_at: new Date(time).toISOString() };
  });
  const versions = [...new Map(numbered.map((entry) => [entry.version_id ?? entry.version, entry])).values()].sort(
    (a, b) => b.version - a.version,
  );
  const current = versions.find((entry) => entry.current) ?? (versions[0]?.current === false ? undefined : versions[0]);
  return versions.map((entry) => ({ ...entry, current: entry === current }));
}
