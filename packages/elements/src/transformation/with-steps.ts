import type { ImageOptions } from '../../../core/src/image/image-plan.js';
import { toPlain } from '../../../core/src/plain-options.js';
import type { Plain } from '../../../core/src/url/asset.js';
import { stepsIn } from './transformation.js';

/** Adds the steps of an element's children to its options, and reduces all of them to URL syntax. */
export function withSteps<Options extends ImageOptions>(host: Element, options: Options): Plain<Options> {
  const children = stepsIn(host);
  // A crop for a media query takes the place of the element's own, which would otherwise cut it again.
  const recrops = children.some(
    ({ media, step, aspectRatio, width, height }) => media && step && (aspectRatio || (width && height)),
  );
  return toPlain({
    ...options,
    ...(recrops && { aspectRatio: null, height: null }),
    transformation: [options.transformation, children.map(({ step }) => step)],
  });
}
