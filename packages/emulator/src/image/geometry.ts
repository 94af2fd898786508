import { scaled, wholePixels, type Size } from './raster.js';

export const FILLING_MODES = ['fill', 'lfill', 'thumb', 'auto', 'fill_pad', 'auto_pad'] as const;
export const PADDING_MODES = ['pad', 'lpad', 'mpad'] as const;
export const CROP_MODES = ['scale', 'fit', 'limit', 'mfit', 'crop', ...FILLING_MODES, ...PADDING_MODES] as const;
export type CropMode = (typeof CROP_MODES)[number];

export interface Request {
  width?: number;
  height?: number;
  ratio?: number;
}

/** Cut `region` from the image, show it at `size`, and place that on `canvas`. */
export interface Plan {
  region: Size;
  size: Size;
  canvas?: Size;
}

/** The box that the request describes. A side that it leaves open follows the image. */
function boxOf(mode: CropMode, image: Size, { width, height, ratio }: Request): Size {
  if (width && height) return { width, height };
  const shape = ratio ?? image.width / image.height;
  const keepsOtherSide = mode === 'crop' && !ratio;
  if (width) return { width, height: keepsOtherSide ? image.height : width / shape };
  if (height) return { width: keepsOtherSide ? image.width : height * shape, height };
  // With a ratio alone, padding grows to the smallest box around the image; the rest take the largest inside it.
  const choose = mode === 'pad' || mode === 'lpad' || mode === 'mpad' ? Math.max : Math.min;
  const side = choose(image.width, image.height * shape);
  return { width: side, height: side / shape };
}

export function planResize(mode: CropMode, image: Size, request: Request): Plan {
  const whole = { width: image.width, height: image.height };
  const exact = boxOf(mode, image, request);
  const box = wholePixels(exact);
  const fit = Math.min(exact.width / image.width, exact.height / image.height);
  const cover = Math.max(exact.width / image.width, exact.height / image.height);
  switch (mode) {
    case 'scale':
      return { region: whole, size: box };
    case 'fit':
      return { region: whole, size: scaled(image, fit) };
    case 'limit':
      return { region: whole, size: scaled(image, Math.min(1, fit)) };
    case 'mfit':
      return { region: whole, size: scaled(image, Math.max(1, fit)) };
    case 'pad':
      return { region: whole, size: scaled(image, fit), canvas: box };
    case 'lpad':
      return { region: whole, size: scaled(image, Math.min(1, fit)), canvas: box };
    case 'mpad': {
      const canvas = { width: Math.max(box.width, image.width), height: Math.max(box.height, image.height) };
      return { region: whole, size: whole, canvas };
    }
    case 'crop': {
      const region = { width: Math.min(box.width, image.width), height: Math.min(box.height, image.height) };
      return { region, size: region };
    }
    default: {
      const region = scaled(exact, 1 / cover);
      return { region, size: mode === 'lfill' && cover > 1 ? region : box };
    }
  }
}
