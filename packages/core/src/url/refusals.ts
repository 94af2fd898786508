import { fail } from '../error.js';
import type { Asset } from './asset.js';
import { parametersOf } from './syntax.js';

/** The crop modes that keep the whole picture, and so have no use for `g_auto`. */
export const keepsAll = /^(scale|m?fit|limit|[lm]?pad)$/;

/** Throws the reason, if there is one, why Cloudinary would refuse a component. */
export const refuse = (component: string, reason: unknown): unknown =>
  reason && fail('invalid-transformation', `Cloudinary refuses "${component}": ${reason}.`);

/**
 * Throws for what Cloudinary is documented to refuse, so that the mistake is named before any request. Anything that
 * these rules do not know passes.
 */
export function checkComponents(components: readonly string[], asset: Asset): void {
  for (const component of components) {
    const { c = '', g = '', w, h, ar } = parametersOf(component);
    const auto = /^auto/.test(g);
    const sizes = [w, h, ar].filter(Boolean).length;
    const has = (pattern: RegExp): boolean => pattern.test(component);
    refuse(
      component,
      ([w, h].some((size) => size && !(+size > 0 && +size < 1e6) && !/^(auto|i?[wh]$)|[$_]/.test(size)) &&
        'a size must be above 0, with no unit') ||
        (auto &&
          (c ? keepsAll.test(c) : sizes || has(/\b[lu]_|layer_apply/)) &&
          'g_auto needs a crop such as c_fill') ||
        (auto && /\be_zoompan/.test(components.join()) && 'e_zoompan cannot go with g_auto') ||
        (!auto && /_pad/.test(c) && `c_${c} needs g_auto`) ||
        (c === 'auto' && (!g || sizes < 2) && 'c_auto needs a gravity and two of w, h, ar') ||
        (has(/\bb_gen_fill/) && !/pad/.test(c) && 'b_gen_fill needs a crop such as c_pad') ||
        (has(/\b(b_gen_fill|e_background_removal|e_upscale)/) &&
          asset.type === 'fetch' &&
          'it needs an uploaded asset') ||
        (has(/\b[lu]_(video:)?(private|authenticated):/) && !asset.signature && !asset.sign && 'it needs a signature'),
    );
  }
}
