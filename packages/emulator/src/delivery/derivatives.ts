import { hexDigest } from '../digest.js';
import type { Asset } from '../store/asset.js';
import type { DeliveryUrl } from './delivery-url.js';
import type { Derived } from './derived-cache.js';

export interface Derivative {
  id: string;
  /** As the URL has it. */
  transformation: string;
  /** The format that was delivered. */
  format: string;
  /** The extension that was asked for. */
  extension?: string;
  bytes: number;
}

// Two media files with the same bytes have the same version ID.
const versionOf = ({ assetId, versionId }: Asset): string => `${assetId}/${versionId}`;

/** The derivatives that this run has delivered. As on Cloudinary, each spelling of a chain is one, in each format. */
export class Derivatives {
  /** By the version of the asset, so that a new upload starts with none. */
  readonly #byVersion = new Map<string, Map<string, Derivative>>();

  note(asset: Asset, { transformation, format: extension }: DeliveryUrl, { format, extents }: Derived): void {
    const version = versionOf(asset);
    const known = this.#byVersion.get(version) ?? new Map<string, Derivative>();
    this.#byVersion.set(version, known);
    const id = hexDigest('md5', JSON.stringify([version, transformation, extension, format]));
    const bytes = Object.values(extents).reduce((total, { length }) => total + length, 0);
    known.set(id, { id, transformation, format, extension, bytes });
  }

  /** Oldest first. */
  of(asset: Asset): Derivative[] {
    return [...(this.#byVersion.get(versionOf(asset))?.values() ?? [])];
  }
}
