import type { ReactiveElement } from 'lit';
import { imageUrl, planImage, widthFor } from '@cld-elements/core';
import { deliverySettings } from '../../controllers/settings.js';
import { signedUrl } from '../../controllers/signed-url.js';

function urlOf(host: ReactiveElement, publicId: string, isLarge: boolean): string {
  const asset = { ...deliverySettings(host), publicId };
  if (!isLarge) return imageUrl({ ...asset, width: 96, height: 96 });
  // As a gallery's tile, which a server signs without being told to.
  const { url, widths } = planImage({ ...asset, aspectRatio: 1, gravity: 'auto' });
  return url(widthFor(320, widths));
}

async function load(image: HTMLImageElement, host: ReactiveElement, publicId: string, isLarge: boolean): Promise<void> {
  try {
    image.src = await signedUrl(host, urlOf(host, publicId, isLarge));
  } catch {
    // The value is the app's to judge. The row keeps its plain badge.
  }
}

/** A thumbnail for an asset of the starting value. It stays hidden unless the asset turns out to be an image. */
export function storedPreview(
  host: ReactiveElement,
  publicId: string,
  { isLarge }: { isLarge: boolean },
): HTMLImageElement {
  const image = new Image();
  image.alt = '';
  image.hidden = true;
  image.onload = () => image.removeAttribute('hidden');
  void load(image, host, publicId, isLarge);
  return image;
}
