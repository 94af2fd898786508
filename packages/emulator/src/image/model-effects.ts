import { createHash } from 'node:crypto';
import { badRequest } from '../refusal.js';
import { BLACK, parseOptionColor, WHITE, type Color } from './color.js';
import { compose } from './compose.js';
import { guessBackground } from './cutout.js';
import type { EffectCall } from './effect-call.js';
import { subjectRegion } from './gravity.js';
import { erased, painted, type Mask } from './mask.js';
import { blur, patched } from './obscure.js';
import { Picture } from './picture.js';
import { isOpaque, scaled, toRaster, toSharp } from './raster.js';
import { recolor } from './recolor.js';

const MAX_UPSCALE_PIXELS = 2048 * 2048;

type Draw = (picture: Picture, recipe: string) => Promise<Picture>;

/** A colour that follows from the prompt and the seed, so that changing either changes the result. */
function colorOf(recipe: string): Color {
  const [r = 0, g = 0, b = 0] = createHash('md5').update(recipe).digest();
  return { r, g, b, alpha: 1 };
}

const removeBackground = async (picture: Picture): Promise<Picture> =>
  Picture.of(erased(await picture.pixels(), await guessBackground(picture)));

async function extract(picture: Picture, recipe: string): Promise<Picture> {
  const isBackground = await guessBackground(picture);
  const inverts = recipe.includes('invert_true');
  const isDropped: Mask = (pixel) => isBackground(pixel) !== inverts;
  if (!recipe.includes('mode_mask')) return Picture.of(erased(await picture.pixels(), isDropped));
  return Picture.of(await compose(picture, WHITE, [{ raster: painted(picture, isDropped, BLACK), x: 0, y: 0 }]));
}

async function replaceBackground(picture: Picture, recipe: string): Promise<Picture> {
  const subject = isOpaque(await picture.pixels()) ? await removeBackground(picture) : picture;
  return Picture.of(await compose(picture, colorOf(recipe), [{ raster: await subject.pixels(), x: 0, y: 0 }]));
}

async function repaintSubject(picture: Picture, recipe: string): Promise<Picture> {
  const named = /to-color_([^;]+)/.exec(recipe)?.[1];
  const { r, g, b } = named ? await parseOptionColor(named) : colorOf(recipe);
  return patched(picture, await subjectRegion(picture), (part) => recolor(part, 0.6, () => [r, g, b]));
}

const smudgeSubject: Draw = async (picture) =>
  patched(picture, await subjectRegion(picture), (part) => blur(part, 2000));

const enhance: Draw = async (picture) =>
  Picture.of(
    await toRaster(
      toSharp(await picture.pixels())
        .modulate({ saturation: 1.1 })
        .normalise()
        .sharpen(),
    ),
  );

async function upscale(picture: Picture): Promise<Picture> {
  if (picture.width * picture.height > MAX_UPSCALE_PIXELS) {
    throw badRequest(`e_upscale takes an image of up to 4.2 Megapixels, not ${picture.width}x${picture.height}`);
  }
  return picture.resized(scaled(picture, 4));
}

interface Rules {
  /** Each pattern must start one of the effect's options. */
  needs?: string[];
  /** Whether Cloudinary offers it for fetched images too. */
  takesFetched?: boolean;
}

const standIn =
  (draw: Draw, { needs = [], takesFetched = false }: Rules = {}) =>
  ({ stage, name, options }: EffectCall): Promise<Picture> => {
    const recipe = options.join(':');
    const missing = needs.find((option) => !new RegExp(`(^|[;:])(${option})_.`).test(recipe));
    if (missing) throw badRequest(`e_${name} needs the option ${missing.replace('|', ' or ')}`);
    if (stage.asset.type === 'fetch' && !stage.parent && !takesFetched) {
      throw badRequest(`e_${name} is not available for fetched images`);
    }
    stage.approximate();
    return draw(stage.picture, recipe);
  };

/** The effects that need Cloudinary's models. Each gives a visibly changed picture of the right size. */
export const STAND_INS: Record<string, (call: EffectCall) => Promise<Picture>> = {
  background_removal: standIn(removeBackground),
  bgremoval: standIn(removeBackground, { takesFetched: true }),
  extract: standIn(extract, { needs: ['prompt'] }),
  gen_background_replace: standIn(replaceBackground),
  gen_recolor: standIn(repaintSubject, { needs: ['prompt'] }),
  gen_replace: standIn(repaintSubject, { needs: ['from', 'to'] }),
  gen_remove: standIn(smudgeSubject, { needs: ['prompt|region'] }),
  gen_restore: standIn(enhance),
  enhance: standIn(enhance, { takesFetched: true }),
  auto_enhance: standIn(enhance, { takesFetched: true }),
  improve: standIn(enhance, { takesFetched: true }),
  upscale: standIn(upscale),
};
