import { assetUrl, fetchDelivered, imageUrl, type AssetOptions } from '@cld-elements/core';
import { create } from '../../base/create.js';

/** One page to be. */
export interface Picture {
  name: string;
  source: Blob | string;
  blob?: Blob;
  preview?: HTMLCanvasElement;
  unreadable?: boolean;
}

/** Decodes whatever the browser can. An SVG needs an `<img>`, and its type has to be told from its text. */
export async function decode(blob: Blob): Promise<ImageBitmap> {
  try {
    return await createImageBitmap(blob);
  } catch (error) {
    if (!/<svg[\s>]/.test(await blob.slice(0, 2048).text())) throw error;
    const image = create('img', { src: URL.createObjectURL(blob.slice(0, blob.size, 'image/svg+xml')) });
    await image.decode().finally(() => URL.revokeObjectURL(image.src));
    const scale = 2400 / Math.max(image.naturalWidth || 300, image.naturalHeight || 150);
    const canvas = new OffscreenCanvas((image.naturalWidth || 300) * scale, (image.naturalHeight || 150) * scale);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.transferToImageBitmap();
  }
}

const fetchBlob = async (url: string, signal: AbortSignal): Promise<Blob> => (await fetchDelivered(url, signal)).blob();

/** Gets a picture's bytes and draws its preview. It throws if it cannot be read. */
export async function prepare(picture: Picture, settings: AssetOptions, signal: AbortSignal): Promise<void> {
  const { source } = picture;
  const asset = {
    ...settings,
    ...(/^(https?|data|blob):/.test(`${source}`) ? { src: `${source}` } : { publicId: `${source}` }),
  };
  let blob = source instanceof Blob ? source : await fetchBlob(assetUrl(asset), signal);
  const bitmap = await decode(blob).catch(async (error: unknown) => {
    if (source instanceof Blob) throw error;
    // Cloudinary reads more formats than a browser does.
    return decode((blob = await fetchBlob(imageUrl({ ...asset, format: 'jpg', quality: 92 }), signal)));
  });
  const scale = 240 / Math.max(bitmap.width, bitmap.height);
  const preview = create('canvas', {
    width: Math.ceil(bitmap.width * scale),
    height: Math.ceil(bitmap.height * scale),
  });
  Object.assign(preview.getContext('2d') ?? {}, { imageSmoothingQuality: 'high' });
  preview.getContext('2d')?.drawImage(bitmap, 0, 0, preview.width, preview.height);
  bitmap.close();
  Object.assign(picture, { blob, preview });
}
