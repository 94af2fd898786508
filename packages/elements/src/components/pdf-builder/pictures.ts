import type { ReactiveElement } from 'lit';
import { assetNamed, assetUrl, fetchDelivered, imageUrl } from '@cld-elements/core';
import { contextOf, createCanvas } from '../../base/canvas.js';
import { decodeUpright } from '../../base/decode-upright.js';
import { deliverySettings } from '../../controllers/settings.js';
import { signedUrl } from '../../controllers/signed-url.js';

/** One page to be. */
export interface Picture {
  name: string;
  source: Blob | string;
  blob?: Blob;
  preview?: HTMLCanvasElement;
  isUnreadable?: boolean;
}

/** The longer side of a drawn SVG, and of a preview, in pixels. */
const svgSide = 2400;
const previewSide = 240;

async function drawSvg(blob: Blob): Promise<ImageBitmap> {
  const image = new Image();
  image.src = URL.createObjectURL(blob.slice(0, blob.size, 'image/svg+xml'));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  // One with no size of its own has a browser's default.
  const width = image.naturalWidth || 300;
  const height = image.naturalHeight || 150;
  const scale = svgSide / Math.max(width, height);
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.transferToImageBitmap();
}

/** Decodes whatever the browser can. An SVG needs an `<img>`, and its type has to be told from its text. */
export async function decode(blob: Blob): Promise<ImageBitmap> {
  try {
    return await decodeUpright(blob);
  } catch (error) {
    if (!/<svg[\s>]/.test(await blob.slice(0, 2048).text())) throw error;
    return drawSvg(blob);
  }
}

export interface Contents {
  blob: Blob;
  preview: HTMLCanvasElement;
}

async function contentsOf(blob: Blob): Promise<Contents> {
  const bitmap = await decode(blob);
  const scale = previewSide / Math.max(bitmap.width, bitmap.height);
  const preview = createCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
  const context = contextOf(preview);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, preview.width, preview.height);
  bitmap.close();
  return { blob, preview };
}

/** Gets a picture's bytes and draws its preview. It throws if it cannot be read. */
export async function read(source: Blob | string, host: ReactiveElement, signal: AbortSignal): Promise<Contents> {
  if (source instanceof Blob) return contentsOf(source);
  async function download(url: string): Promise<Blob> {
    const response = await fetchDelivered(await signedUrl(host, url, signal), signal);
    return response.blob();
  }
  const asset = { ...deliverySettings(host), ...assetNamed(`${source}`, document.baseURI) };
  const original = await download(assetUrl(asset));
  try {
    return await contentsOf(original);
  } catch {
    // Cloudinary reads more formats than a browser does.
    return contentsOf(await download(imageUrl({ ...asset, format: 'jpg', quality: 92 })));
  }
}
