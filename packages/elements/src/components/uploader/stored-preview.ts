import type { ReactiveElement } from 'lit';
import { imageUrl } from '@cld-elements/core';
import { deliverySettings } from '../../controllers/settings.js';
import { signedUrl } from '../../controllers/signed-url.js';

async function load(image: HTMLImageElement, host: ReactiveElement, publicId: string): Promise<void> {
  try {
    image.src = await signedUrl(host, imageUrl({ ...deliverySettings(host), publicId, width: 96, height: 96 }));
  } catch {
    // The value is the app's to judge. The row keeps its plain badge.
  }
}

/** A thumbnail for an asset of the starting value. It stays hidden unless the asset turns out to be an image. */
export function storedPreview(host: ReactiveElement, publicId: string): HTMLImageElement {
  const image = new Image();
  image.alt = '';
  image.hidden = true;
  image.onload = () => image.removeAttribute('hidden');
  void load(image, host, publicId);
  return image;
}
