import { imageUrl } from '@cld-elements/core';
import type { Settings } from '../../base/page.js';

/** A thumbnail for an asset of the starting value. It stays hidden unless the asset turns out to be an image. */
export function storedPreview(publicId: string, { cloudName, deliveryBase }: Settings): HTMLImageElement | undefined {
  try {
    const src = imageUrl({ cloudName, deliveryBase, publicId, width: 96, height: 96 });
    const image = new Image();
    image.alt = '';
    image.hidden = true;
    image.onload = () => image.removeAttribute('hidden');
    image.src = src;
    return image;
  } catch {
    // The value is the app's to judge. The row keeps its plain badge.
    return undefined;
  }
}
