import { render } from 'lit';
import type { GalleryObject } from '@cld-elements/core';
import { icon } from '../../base/icon.js';
import { frameOf } from '../../base/video-frame.js';
import type { CldImage } from '../image/image.js';
import type { Member } from './collection.js';
import type { describe, imageOf, isSameMember, lateMediaOf, snapshotOf } from './media.js';
import type { Scene } from './scene.js';

/** The gallery hands these in, so that the tiles' code does not depend on the image's. */
export interface MemberReaders {
  describe: typeof describe;
  imageOf: typeof imageOf;
  isSameMember: typeof isSameMember;
  lateMediaOf: typeof lateMediaOf;
  snapshotOf: typeof snapshotOf;
}

/** What has an image show an item in a tile. */
export const tileProperties = (item: GalleryObject): Partial<CldImage> => ({
  ...(item.resourceType === 'video' && { format: 'jpg', asset: frameOf(item) }),
  crop: 'fill',
  aspectRatio: 1,
  gravity: 'auto',
  alt: '',
  rootMargin: '200px',
});

const badges: Record<string, string | undefined> = {
  video: 'M9 7v10l8-5z',
  spin: 'M8 16.5C4.5 15.7 2 14 2 12c0-2.8 4.5-5 10-5s10 2.2 10 5-4 4.7-9 5m2.5-3L13 17l3 2.5',
};

export interface TileContent {
  member: Member;
  steps: Scene['steps'];
  /** In place of those for a square. */
  properties?: Partial<CldImage>;
}

/** Puts a member's picture into a tile, with a badge if it is a video or a spin. */
export function fillTile(tile: HTMLElement, { member, steps, properties }: TileContent, readers: MemberReaders): void {
  const item = readers.describe(member);
  // Only a spin knows its first frame, since that may have to be listed.
  const spin = item.resourceType === 'spin' && readers.lateMediaOf(member, steps);
  if (spin) tile.append(Object.assign(spin, { isStill: true, inert: true }));
  else tile.append(readers.imageOf(member, { ...tileProperties(item), ...properties }, steps));
  const badge = badges[`${item.resourceType}`];
  if (badge) render(icon(badge), tile);
}
