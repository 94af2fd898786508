import { parametersOf } from '../url/syntax.js';
import { fittingCrops } from './fitting-crops.js';
import { toRatio } from './framing.js';

/** What a chain says of the picture that it ends with. What it leaves open is `NaN`. */
export interface SizeAfter {
  /** In CSS pixels. */
  width: number;
  /** The same, times any `dpr_`. */
  pixels: number;
  ratio: number;
}

/** Whether a component may change the picture's size or shape. The size in an effect on a region is that region's. */
export const reshapes = (component: string): boolean =>
  /(^|,)([wha]|ar|t|bl|bo|pg)_|e_(trim|upscale)/.test(component) && !/e_\w+_region/.test(component);

/** The components that work on the picture itself, and not on one of its layers, last first. */
function outsideLayers(components: readonly string[]): string[] {
  let openLayers = 0;
  return components.toReversed().filter((component) => {
    if (component.includes('layer_apply')) openLayers += 1;
    if (!/(^|,)[lu]_/.test(component)) return openLayers === 0;
    openLayers = Math.max(0, openLayers - 1);
    return false;
  });
}

/** A side with a decimal point is a share of the original's, and one with letters is worked out later. */
const pixelsOf = (side = ''): number => (/^\d+$/.test(side) ? Number(side) : NaN);

/** The size that a chain ends with, as far as its last resizing step tells. */
export function sizeAfter(components: readonly string[]): SizeAfter {
  const own = outsideLayers(components);
  const chain = own.join();
  const { c: crop = '', ar, w, h, a: angle, bo: border } = parametersOf(own.find(reshapes) ?? '');
  const keepsOwnShape = /fit|limit/.test(crop);
  const ratio = keepsOwnShape ? NaN : toRatio(ar ?? `${pixelsOf(w)}:${pixelsOf(h)}`);
  // A picture that is fitted into a box may end narrower than it, and one with a least size wider.
  const isOpen = angle || border || /\bif_/.test(chain) || crop.startsWith('m') || (fittingCrops.has(crop) && h);
  const width = isOpen ? NaN : pixelsOf(w) || Math.round(pixelsOf(h) * ratio);
  return { width, ratio, pixels: Math.round(width * Number(parametersOf(chain).dpr ?? 1)) };
}
