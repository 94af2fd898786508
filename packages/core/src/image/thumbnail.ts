import { fail } from '../error.js';
import { toPlain } from '../plain-options.js';
import { changeable, type AssetOptions } from '../url/asset.js';
import type { Steps } from '../url/step-types.js';
import { imageUrl } from './image-url.js';
import { lookUp } from './recipes.js';

export interface ThumbnailDesign {
  headline?: string | null;
  /** Takes a frame of a video: seconds, or a share such as `25%`. */
  time?: string | number | null;
  fontFamily?: string | null;
  /** By default from 96 down, as the headline grows. */
  fontSize?: number | null;
  fontWeight?: string | null;
  color?: string | null;
  /** With its opacity, such as `#000000a6`. */
  bandColor?: string | null;
  position?: 'top' | 'center' | 'bottom' | null;
}

const longestHeadline = 300;
const padding = 22;

/** The largest size, up to 96, at which a headline still leaves most of the picture free. */
function fittingFontSize(letters: string[]): number {
  // Chinese, Japanese, Korean and emoji are about twice as wide.
  const length = letters.reduce((sum, letter) => sum + (letter > '\u2e7f' ? 2 : 1), 0);
  return Math.min(96, Math.floor(140 / Math.sqrt(length || 1)) * 4);
}

/** The steps that make a 1280 × 720 thumbnail, with the headline on a band no wider than 80% of it. */
export function thumbnailSteps(design: ThumbnailDesign): Steps {
  const { headline, time, fontFamily, fontWeight, color, bandColor, position } = design;
  const text = headline?.trim() ?? '';
  const letters = [...text];
  if (letters.length > longestHeadline) {
    fail('invalid-option', `The headline has ${letters.length} characters; the limit is ${longestHeadline}.`);
  }
  const fontSize = design.fontSize ?? fittingFontSize(letters);
  if (!(fontSize >= 8 && fontSize <= 300)) {
    fail('invalid-option', `font-size must be from 8 to 300, not "${fontSize}".`);
  }
  const background = bandColor || '#000000a6';
  const gravity = lookUp({ top: 'north', center: 'center', bottom: 'south' }, 'position', position || 'bottom');

  return [
    { startOffset: time },
    'c_fill,g_auto,h_720,w_1280/e_sharpen',
    {
      text,
      fontFamily,
      fontSize: Math.round(fontSize),
      fontWeight: fontWeight || 'bold',
      fontStyle: 'center',
      color: color || 'white',
      background,
      crop: 'fit',
      width: 1280 * 0.8 - 2 * padding,
      steps: { border: `${padding}px solid ${background}` },
      gravity,
      y: gravity === 'center' ? null : 44,
      // Without the flag, a layer that is too tall would enlarge the picture.
      flags: 'no_overflow',
    },
  ];
}

/** The URL of a thumbnail for YouTube, as a JPG unless `format` is `png`. With `time`, the asset is a video. */
export const thumbnailUrl = (options: AssetOptions & ThumbnailDesign & { format?: 'jpg' | 'png' }): string =>
  imageUrl({
    ...changeable(toPlain(options)),
    resourceType: options.time == null || options.time === '' ? options.resourceType : 'video',
    transformation: [toPlain(options).transformation, thumbnailSteps(options)],
    format: options.format ?? 'jpg',
    // Whoever asks for a PNG wants it lossless.
    quality: options.format === 'png' ? 'none' : null,
  });
