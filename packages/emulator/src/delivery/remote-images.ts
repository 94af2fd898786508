import { rm } from 'node:fs/promises';
import type { Cloud } from '../cloud.js';
import { allowedUrl, download } from '../download.js';
import { SharedRuns } from '../scheduling.js';
import type { Asset, ResourceType } from '../store/asset.js';
import { probe } from '../store/probe.js';

const MAX_BYTES = 100 * 1024 ** 2;

/** The originals behind `fetch` URLs. As on Cloudinary, each is downloaded once and then kept as an asset. */
export class RemoteImages {
  readonly #runs = new SharedRuns<Asset>();

  async obtain(cloud: Cloud, resourceType: ResourceType, address: string): Promise<Asset> {
    allowedUrl(address, cloud.settings.fetchAllow);
    const name = { resourceType, type: 'fetch', publicId: address } as const;
    return (
      cloud.assets.find(name) ??
      this.#runs.run(`${resourceType} ${address}`, async () => {
        const file = await download(cloud, address, MAX_BYTES);
        try {
          return (await cloud.assets.put({ ...name, ...(await probe(file.path, resourceType)) }, file)).asset;
        } finally {
          await rm(file.path, { force: true });
        }
      })
    );
  }
}
