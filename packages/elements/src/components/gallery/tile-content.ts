import { render } from 'lit';
import type { GalleryObject } from '@cld-elements/core';
import { icon } from '../../base/icon.js';
import type { CldImage } from '../image/image.js';
import type { Member } from './collection.js';
import type { describe, imageOf, isSameMember, snapshotOf } from './media.js';

/** The gallery hands these in, so that the tiles' code does not depend on the image's. */
export interface MemberReaders {
  describe: typeof describe;
  imageOf: typeof imageOf;
  isSameMember: typeof isSameMember;
  snapshotOf: typeof snapshotOf;
}

/** What has an image show a video's middle frame. */
const asFrame = ({ publicId, src, asset, version, type }: GalleryObject): Partial<CldImage> => ({
  format: 'jpg',
  asset: asset ?? {
    public_id: src || publicId || '',
    secure_url: src ?? undefined,
    resource_type: 'video',
    version: version ?? undefined,
    type: (src ? 'fetch' : type) ?? undefined,
  },
});

/** What has an image show an item in a tile. */
export const tileProperties = (item: GalleryObject): Partial<CldImage> => ({
  ...(item.resourceType === 'video' && asFrame(item)),
  crop: 'fill',
  aspectRatio: 1,
  gravity: 'auto',
  alt: '',
  rootMargin: '200px',
});

/** Puts a member's square picture into a tile, with a badge if it is a video. */
export function fillTile(tile: HTMLElement, member: Member, readers: MemberReaders): void {
  const item = readers.describe(member);
  tile.append(readers.imageOf(member, tileProperties(item)));
  if (item.resourceType === 'video') render(icon('M9 7v10l8-5z'), tile);
}
