import { fail } from '../error.js';
import { toPlain } from '../plain-options.js';
import { changeable, type AssetOptions } from '../url/asset.js';
import { escapeText } from '../url/escape.js';
import { componentOf } from '../url/syntax.js';
import { shapeOf } from './framing.js';
import { planImage } from './image-plan.js';
import { lookUp } from './recipes.js';

/** Zoom to centre, left or right; out from centre, left or right; pan left to right, or right to left. */
export type ZoompanMode = 'ztc' | 'ztl' | 'ztr' | 'ofc' | 'ofl' | 'ofr' | 'plr' | 'prl';

export interface ZoompanOptions {
  mode?: ZoompanMode | null;
  /** 1.1 to 8. */
  zoom?: number | null;
  /** Seconds, 1 to 30. */
  duration?: number | null;
  /** 5 to 60. */
  fps?: number | null;
}

export interface BannerOptions extends AssetOptions, Omit<ZoompanOptions, 'mode'> {
  /** 3:1 by default. */
  aspectRatio?: string | number | null;
  /** What a crop keeps, or where the original sits in a fill. */
  gravity?: string | null;
  generativeFill?: boolean;
  prompt?: string | null;
  seed?: number | null;
  /** A mode, or `true` for Cloudinary's default. */
  zoompan?: ZoompanMode | boolean | '' | null;
  /** `video` by default. */
  motionFormat?: 'video' | 'gif' | 'webp' | null;
  /** For a GIF or a WebP. True by default. */
  loop?: boolean;
}

const widest = 1920;

const zoompanModes: Record<ZoompanMode, string> = {
  ztc: 'mode_ztc',
  ztl: 'mode_ztl',
  ztr: 'mode_ztr',
  ofc: 'mode_ofc',
  ofl: 'mode_ofl',
  ofr: 'mode_ofr',
  plr: 'mode_plr',
  prl: 'mode_prl',
};

function inRange(name: string, value: number, min: number, max: number): number {
  if (value >= min && value <= max) return Number(value);
  fail('invalid-option', `${name} must be from ${min} to ${max}, not "${value}".`);
}

/** An attribute without a value gives empty text, which asks for the default motion. */
const isMoving = (zoompan: BannerOptions['zoompan']): boolean => zoompan === '' || Boolean(zoompan);

/** The step that moves across a picture. It throws for a value outside Cloudinary's ranges. */
export function zoompanStep({ mode, zoom, duration, fps }: ZoompanOptions = {}): string {
  const settings: string[] = [];
  if (mode) settings.push(lookUp(zoompanModes, 'zoompan', mode));
  if (zoom != null) settings.push(`maxzoom_${inRange('zoom', zoom, 1.1, 8)}`);
  if (duration != null) settings.push(`du_${inRange('duration', duration, 1, 30)}`);
  if (fps != null) settings.push(`fps_${Math.round(inRange('fps', fps, 5, 60))}`);
  return settings.length ? `e_zoompan:${settings.join(';')}` : 'e_zoompan';
}

/** The step that brings a picture to a banner's shape, by cropping or by generating the rest. */
export function bannerStep({ aspectRatio, gravity, generativeFill, prompt, seed, zoompan }: BannerOptions): string {
  const [ar, ratio = 1, written] = shapeOf({ aspectRatio: aspectRatio || '3:1' });
  // Neither padding nor zoompan can go with automatic gravity.
  const g = gravity?.startsWith('auto') && (generativeFill || isMoving(zoompan)) ? null : gravity;
  if (!generativeFill) return componentOf({ ar, c: 'fill', g });
  // These two signs separate the effect's own settings.
  const text = prompt?.replace(/[;:\s]+/g, ' ').trim();
  // With a seed and a size that are fixed, every width, and the still and the motion, ask for the same painting.
  const settings = [
    text && `prompt_${escapeText(text)}`,
    `seed_${Math.round(inRange('seed', seed ?? 1, 0, 2 ** 31 - 1))}`,
  ];
  return componentOf({
    // Another spelling would be another painting, in place of one that has been paid for.
    ar: written,
    b: `gen_fill:${settings.filter(Boolean).join(';')}`,
    c: 'pad',
    g,
    w: Math.round(widest * Math.min(1, ratio)),
  });
}

/** The URL of a banner, at most `width` wide: a still, or with `zoompan` a video or an animation. */
export function bannerUrl(options: BannerOptions & { width?: number }): string {
  const { zoompan, motionFormat, loop = true, width = widest, aspectRatio, gravity, ...asset } = options;
  const sizing = [bannerStep(options), `c_limit,w_${width}`];
  const plain = changeable(toPlain(asset));
  if (!isMoving(zoompan)) return planImage(plain).url(0, sizing);

  const outputs = {
    video: { format: 'mp4', flags: [] },
    gif: { format: 'gif', flags: [loop && 'e_loop'] },
    webp: { format: 'webp', flags: [loop && 'e_loop', 'fl_animated,fl_awebp'] },
  };
  const { format, flags } = lookUp(outputs, 'motion-format', motionFormat || 'video');
  const motion = zoompanStep({ ...options, mode: zoompan === true ? null : zoompan || null });
  return planImage({ ...plain, format }).url(0, [sizing, motion, flags]);
}
