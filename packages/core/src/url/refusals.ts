import { keepsAll } from '../image/fitting-crops.js';
import type { Asset } from './asset.js';
import { refuse } from './refuse.js';
import { parametersOf } from './syntax.js';

function isValidSize(size: string): boolean {
  const isWorkedOutLater = /^(auto|i?[wh]$)|[$_]/.test(size);
  return isWorkedOutLater || (Number(size) > 0 && Number(size) < 1e6);
}

function checkSize(component: string): void {
  const { w: width, h: height } = parametersOf(component);
  if ([width, height].some((size) => size && !isValidSize(size))) {
    refuse(component, 'a size must be above 0, with no unit');
  }
}

function checkGravity(component: string, chain: readonly string[]): void {
  const { c: crop = '', g: gravity = '', w, h, ar } = parametersOf(component);
  const sizeCount = [w, h, ar].filter(Boolean).length;
  if (gravity.startsWith('auto')) {
    const sizesOrPlaces = sizeCount > 0 || /\b[lu]_|layer_apply/.test(component);
    const cropsNothing = crop ? keepsAll.has(crop) : sizesOrPlaces;
    if (cropsNothing) refuse(component, 'g_auto needs a crop such as c_fill');
    if (/\be_zoompan/.test(chain.join())) refuse(component, 'e_zoompan cannot go with g_auto');
  } else if (crop.includes('_pad')) {
    refuse(component, `c_${crop} needs g_auto`);
  }
  if (crop === 'auto' && (!gravity || sizeCount < 2)) refuse(component, 'c_auto needs a gravity and two of w, h, ar');
}

function checkGenerativeEffects(component: string, asset: Asset): void {
  const { c: crop = '' } = parametersOf(component);
  if (/\bb_gen_fill/.test(component) && !crop.includes('pad')) {
    refuse(component, 'b_gen_fill needs a crop such as c_pad');
  }
  if (/\b(b_gen_fill|e_background_removal|e_upscale)/.test(component) && asset.type === 'fetch') {
    refuse(component, 'it needs an uploaded asset');
  }
}

function checkLayerAccess(component: string, { signature, sign }: Asset): void {
  const hasProtectedLayer = /\b[lu]_(video:)?(private|authenticated):/.test(component);
  if (hasProtectedLayer && !signature && !sign) refuse(component, 'it needs a signature');
}

/**
 * Throws for what Cloudinary is documented to refuse, so that the mistake is named before any request. Anything that
 * these rules do not know passes.
 */
export function checkComponents(components: readonly string[], asset: Asset): void {
  for (const component of components) {
    checkSize(component);
    checkGravity(component, components);
    checkGenerativeEffects(component, asset);
    checkLayerAccess(component, asset);
  }
}
