import { createElement, forwardRef, useContext, useState, useSyncExternalStore, version, type ReactNode } from 'react';
import { imageAttributes, toComponents, type ImageAttributes, type ImageOptions } from '@cld-elements/core';
import type { CldImage } from '@cld-elements/elements/image';
import { page, type Settings } from '@cld-elements/elements/page';
import type { Settable } from '../bindings.js';
import { childSteps } from './child-steps.js';
import { HeldContext } from './with-held-media.js';
import { inherit, SettingsContext } from './with-settings.js';
import type { Wrapper } from './wrap.js';

type ImageProps = ImageOptions &
  Settable<CldImage, 'alt' | 'fetchFormat' | 'sizes' | 'priority' | 'loading' | 'signed'> & { children?: ReactNode };

const fetchPriority = version.startsWith('18.') ? 'fetchpriority' : 'fetchPriority';

const neverChanges = () => (): void => {};

/** True on a server and while its HTML is hydrated. */
const useIsServerHtml = (): boolean =>
  useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );

function serverImage(props: ImageProps, context: Settings): ImageAttributes | undefined {
  const steps = childSteps(props.children);
  // Only a browser knows what a relative URL is relative to.
  if (!steps || /^[./]/.test(props.src ?? '')) return;
  const { quality: defaultQuality, signed, ...settings } = inherit(props, inherit(context, page.settings));
  // Only the server package can sign, and the element asks it to.
  if (signed) return;
  try {
    const attributes = imageAttributes({
      ...props,
      format: props.format || props.fetchFormat,
      ...settings,
      defaultQuality,
      transformation: [props.transformation, steps],
    });
    // Cloudinary would refuse it as it is.
    const isUnsigned = /\/authenticated\/(?!s--)/.test(attributes.src) && !attributes.src.includes('__cld_token__');
    return isUnsigned ? undefined : attributes;
  } catch {
    // The element reports what is wrong, with cld-error, and the rest of the page still renders.
  }
}

/** Steps and widths as text. As attributes they arrive with the `<img>`, where later they would look like a change. */
function asText({ transformation, widths }: ImageProps): ImageProps {
  try {
    return {
      transformation: transformation instanceof Object ? toComponents(transformation).join('/') : transformation,
      widths: Array.isArray(widths) ? widths.join(' ') : widths,
    };
  } catch {
    // As above.
    return {};
  }
}

/**
 * Has the image's wrapper put an `<img srcset>` in a server's HTML. It stays until the picture changes. From then on, as
 * in an app without a server, the element measures its box.
 */
export function withServerImage<Props extends ImageProps>(element: Wrapper<CldImage, Props>): Wrapper<CldImage, Props> {
  return forwardRef<CldImage, ImageProps>(function CldImage(props, ref) {
    const { alt, priority, loading, children } = props;
    const context = useContext(SettingsContext);
    const isServerHtml = useIsServerHtml();
    const isHeld = useContext(HeldContext);
    const [sent, setSent] = useState(() => (isServerHtml && !isHeld ? serverImage(props, context) : undefined));
    if (sent && JSON.stringify(sent) !== JSON.stringify(serverImage(props, context))) setSent(undefined);

    const img =
      sent &&
      createElement('img', {
        alt: alt ?? '',
        loading: priority ? 'eager' : (loading ?? 'lazy'),
        [fetchPriority]: priority ? 'high' : undefined,
        sizes: sent.sizes,
        srcSet: sent.srcset,
        src: sent.src,
        width: sent.width,
        height: sent.height,
      });
    return createElement(element, { ...(props as Props), ...asText(props), ref }, img, children);
  }) as Wrapper<CldImage, Props>;
}
