import { assetNamed } from '../url/asset-name.js';
import type { AssetRecord } from '../url/asset.js';
import type { Steps } from '../url/step-types.js';

/** One picture or video. Name it by `publicId`, `src` or `asset`. */
export interface GalleryObject {
  publicId?: string | null;
  src?: string | null;
  asset?: AssetRecord | null;
  resourceType?: string;
  version?: string | number | null;
  type?: string | null;
  transformation?: Steps;
  alt?: string | null;
  caption?: string | null;
}

type Labels = { alt?: string; caption?: string };
type LabelledRecord = AssetRecord & Labels & { context?: Labels & { custom?: Labels } };

/** A public ID, a URL, an object, or an Upload or Admin API result. */
export type GalleryItem = string | GalleryObject | LabelledRecord;

/** Some items, and where the next ones start. */
export interface GalleryPage {
  items: readonly GalleryItem[];
  nextCursor?: string | null;
}

/** An item in any form as an object that says whether it is a video. */
export function readItem(item: GalleryItem): GalleryObject {
  const given: GalleryObject & { public_id?: string } = item instanceof Object ? item : assetNamed(`${item}`);
  const asset = (given.public_id ? given : given.asset) as LabelledRecord | undefined;
  // Search gives context flat, and the other APIs under `custom`.
  const labels = asset?.context?.custom ?? asset?.context;
  const isVideo =
    /\/video\/(upload|private|authenticated|fetch)\/(?!.*\.(jpe?g|png|webp|avif|gif)$)|\.(mp4|webm|mov|m3u8)(\?|$)/i.test(
      given.src ?? '',
    );
  return {
    ...given,
    asset,
    resourceType: given.resourceType ?? asset?.resource_type ?? (isVideo ? 'video' : 'image'),
    alt: given.alt ?? labels?.alt,
    caption: given.caption ?? labels?.caption,
  };
}
