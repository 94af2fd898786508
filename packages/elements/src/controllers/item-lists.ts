import type { GalleryObject } from '@cld-elements/core';

/** For an element that makes an image of each item only when it is needed: all of its items, so that they can be signed ahead. */
export const itemLists = new WeakMap<Node, () => GalleryObject[]>();
