import { readdir, rm } from 'node:fs/promises';
import { hexDigest, randomId } from '../digest.js';
import { Turns } from '../scheduling.js';
import { backupsOf, keyOf, lastSegment, type Asset, type AssetName, type MediaFacts } from './asset.js';
import { readJson, type DataFolder, type Spooled } from './data-folder.js';

/** What the caller decides about a new asset. The store adds the rest. */
export type Draft = AssetName &
  MediaFacts &
  Partial<Pick<Asset, 'versionId' | 'tags' | 'context' | 'assetFolder' | 'displayName' | 'originalFilename'>> &
  Pick<Asset, 'moderation' | 'notificationUrl' | 'backup'>;

export interface Stored {
  asset: Asset;
  outcome: 'created' | 'overwritten' | 'existing';
}

/** The record of a new upload. It takes over the ID and the backups of the one that it replaces. */
function recordOf(draft: Draft, file: Spooled, previous?: Asset): Asset {
  const history = previous ? backupsOf(previous) : [];
  return {
    ...draft,
    history: history.length > 0 ? history : undefined,
    assetId: previous?.assetId ?? randomId(),
    versionId: draft.versionId ?? randomId(),
    // Two uploads within a second still need different URLs.
    version: Math.max(Math.floor(Date.now() / 1000), (previous?.version ?? 0) + 1),
    createdAt: new Date().toISOString(),
    bytes: file.bytes,
    etag: file.etag,
    tags: draft.tags ?? [],
    context: draft.context ?? {},
    assetFolder: draft.assetFolder ?? '',
    displayName: draft.displayName ?? lastSegment(draft.publicId),
  };
}

/** Every asset, indexed in memory. The record on disk is written last, and is what makes an upload exist. */
export class AssetStore {
  /** In order of arrival. */
  readonly #assets = new Map<string, Asset>();
  readonly #turns = new Turns();

  private constructor(private readonly folder: DataFolder) {}

  static async open(folder: DataFolder): Promise<AssetStore> {
    const store = new AssetStore(folder);
    const assets: Asset[] = [];
    for (const name of await readdir(folder.path('assets'))) {
      const asset = name.endsWith('.json') && (await readJson<Asset>(folder.path('assets', name)));
      if (asset) assets.push(asset);
    }
    assets.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
    for (const asset of assets) store.#assets.set(keyOf(asset), asset);
    // An original without a record is an upload that was cut short, or one that was since replaced.
    const wanted = new Set(assets.flatMap((asset) => [asset, ...backupsOf(asset)]).map(({ versionId }) => versionId));
    for (const name of await readdir(folder.path('originals'))) {
      if (!wanted.has(name)) await rm(folder.path('originals', name), { force: true });
    }
    return store;
  }

  find(name: AssetName): Asset | undefined {
    return this.#assets.get(keyOf(name));
  }

  all(): Asset[] {
    return [...this.#assets.values()];
  }

  originalPath(asset: Asset): string {
    return asset.mediaPath ?? this.folder.path('originals', asset.versionId);
  }

  /** Serves a file from where it lies. An upload under the same name takes precedence. */
  mount(asset: Asset): void {
    if (!this.find(asset)) this.#assets.set(keyOf(asset), asset);
  }

  /** Moves the file into the store, unless the name is taken and `overwrite` is false. */
  put(draft: Draft, file: Spooled, overwrite = true): Promise<Stored> {
    return this.#turns.run(keyOf(draft), async () => {
      const previous = this.find(draft);
      if (previous && !overwrite) return { asset: previous, outcome: 'existing' };
      const asset = recordOf(draft, file, previous);
      await this.folder.commit(file.path, this.originalPath(asset));
      await this.folder.writeJson(this.#recordPath(asset), asset);
      this.#assets.delete(keyOf(asset));
      this.#assets.set(keyOf(asset), asset);
      if (previous && !previous.backup && previous.versionId !== asset.versionId) await this.#discardOriginal(previous);
      return { asset, outcome: previous ? 'overwritten' : 'created' };
    });
  }

  /** Changes the record of this very version. Resolves to nothing if it is gone, or `change` gives nothing. */
  amend(version: Asset, change: (asset: Asset) => Partial<Asset> | undefined): Promise<Asset | undefined> {
    return this.#turns.run(keyOf(version), async () => {
      const found = this.find(version);
      const changes = found?.versionId === version.versionId && change(found);
      if (!changes) return undefined;
      const asset = { ...found, ...changes };
      if (!asset.mediaPath) await this.folder.writeJson(this.#recordPath(asset), asset);
      this.#assets.set(keyOf(asset), asset);
      return asset;
    });
  }

  /** Resolves to whether there was such an asset. With `versionId`, only that version counts. */
  remove(name: AssetName, versionId?: string): Promise<boolean> {
    return this.#turns.run(keyOf(name), async () => {
      const asset = this.find(name);
      if (!asset || (versionId && asset.versionId !== versionId)) return false;
      await rm(this.#recordPath(asset), { force: true });
      this.#assets.delete(keyOf(asset));
      for (const version of [asset, ...(asset.history ?? [])]) await this.#discardOriginal(version);
      return true;
    });
  }

  #recordPath(name: AssetName): string {
    return this.folder.path('assets', `${hexDigest('sha256', keyOf(name))}.json`);
  }

  async #discardOriginal(asset: Asset): Promise<void> {
    if (!asset.mediaPath) await rm(this.originalPath(asset), { force: true });
  }
}
