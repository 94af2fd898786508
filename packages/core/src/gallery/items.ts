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
  /** Its size, which spares a justified or a masonry layout from waiting for the picture. */
  width?: number | null;
  height?: number | null;
  /** Makes it a 360° view: its frames, or their tag. */
  spin?: readonly GalleryItem[] | string | null;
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

/** The shapes that a slide's picture is fitted into, widest first. Few shapes cost few credits. */
export const slideShapes: readonly number[] = [2, 1.5, 1];

/** A Cloudinary video that is not asked for as a picture. */
const deliveredVideo = /\/video\/(upload|private|authenticated|fetch)\/(?!.*\.(jpe?g|png|webp|avif|gif)$)/i;
const videoExtension = /\.(mp4|webm|mov|m3u8)(\?|$)/i;

const resourceTypeOfUrl = (url: string): string =>
  deliveredVideo.test(url) || videoExtension.test(url) ? 'video' : 'image';

/** Search gives context flat, and the other APIs under `custom`. */
const labelsOf = (asset?: LabelledRecord): Labels | undefined => asset?.context?.custom ?? asset?.context;

/** An item in any form as an object that says whether it is a video. */
export function readItem(item: GalleryItem): GalleryObject {
  const given: GalleryObject & { public_id?: string } = item instanceof Object ? item : assetNamed(`${item}`);
  const asset = (given.public_id ? given : given.asset) as LabelledRecord | undefined;
  const labels = labelsOf(asset);
  return {
    ...given,
    asset,
    resourceType: given.spin
      ? 'spin'
      : (given.resourceType ?? asset?.resource_type ?? resourceTypeOfUrl(given.src ?? '')),
    alt: given.alt ?? labels?.alt,
    caption: given.caption ?? labels?.caption,
  };
}

/** What names an item, wherever in a list it stands. */
export const itemId = ({ asset, src, publicId, spin }: GalleryObject): string =>
  `${asset?.public_id || src || publicId || (Array.isArray(spin) ? itemId(readItem(spin[0])) : spin)}`;
