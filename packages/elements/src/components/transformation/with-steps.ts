import type { ReactiveElement } from '@lit/reactive-element';
import { toPlain, type ImageOptions, type Plain } from '@cld-elements/core';
// Children can be read only once their tag is defined.
import './index.js';
import { usableEffects } from './own-effects.js';
import { stepsIn } from './transformation.js';

export { reportSdkAttributes } from './sdk-attributes.js';

/** Adds the steps of an element's children to its options, and reduces all of them to URL syntax. */
export function withSteps<Options extends ImageOptions>(host: ReactiveElement, options: Options): Plain<Options> {
  const children = stepsIn(host);
  // A crop for a media query takes the place of the element's own, which would otherwise cut it again.
  const recrops = children.some(
    ({ media, step, aspectRatio, width, height }) => media && step && (aspectRatio || (width && height)),
  );
  return toPlain({
    ...options,
    ...usableEffects(host, options),
    ...(recrops && { aspectRatio: null, height: null }),
    transformation: [options.transformation, children.map(({ step }) => step)],
  });
}
