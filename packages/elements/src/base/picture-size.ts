export type Picture = HTMLVideoElement | HTMLImageElement | HTMLCanvasElement | ImageBitmap;

/** A picture's own size in pixels, whatever size it shows at. */
export function sizeOf(picture: Picture): { width: number; height: number } {
  if (picture instanceof HTMLVideoElement) return { width: picture.videoWidth, height: picture.videoHeight };
  if (picture instanceof HTMLImageElement) return { width: picture.naturalWidth, height: picture.naturalHeight };
  return { width: picture.width, height: picture.height };
}
