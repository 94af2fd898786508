import { createElement, useContext, useState, version, type ReactElement, type ReactNode } from 'react';
import type { CldImage } from '@cld-elements/elements/image';
import type { SentImage } from '@cld-elements/elements/shells';
import { isSimulated } from '@cld-elements/elements/simulated';
import { asText, type TextProps } from '../as-text.js';
import type { Settable } from '../bindings.js';
import { needsTestImage, wrapperImage } from '../wrapper-shell.js';
import { OuterContext, useIsServerHtml } from './server-html.js';
import { serverTagOf } from './server-tag.js';
import { extend, type Wrapper } from './wrap.js';

type ImageProps = TextProps & Settable<CldImage, 'alt'> & { children?: ReactNode };

const fetchPriority = version.startsWith('18.') ? 'fetchpriority' : 'fetchPriority';

const imgOf = (image: Partial<SentImage>, alt: ImageProps['alt']): ReactElement =>
  createElement('img', {
    alt: alt ?? '',
    loading: image.isLazy ? 'lazy' : 'eager',
    [fetchPriority]: image.priority ? 'high' : undefined,
    sizes: image.sizes,
    srcSet: image.srcset,
    src: image.src,
    width: image.width,
    height: image.height,
    // The element keeps the `sizes` of such an image up to date.
    'data-sent': '',
    suppressHydrationWarning: true,
  });

const sourcesOf = (image?: SentImage): string =>
  `${[image?.src, image?.srcset, image?.sizes, image?.width, image?.height]}`;

/**
 * Has the image's wrapper put an `<img srcset>` in a server's HTML. It stays until the picture changes. From then on, as
 * in an app without a server, the element measures its box. A unit test always gets the `<img>`, to find by its role.
 */
export function withServerImage<Props extends ImageProps>(element: Wrapper<CldImage, Props>): Wrapper<CldImage, Props> {
  return extend(element, function CldImage(props) {
    const outer = useContext(OuterContext);
    const isServerHtml = useIsServerHtml();
    const current = (): SentImage | undefined => wrapperImage(serverTagOf('cld-image', props), outer);
    const [sent, setSent] = useState(() => (isServerHtml ? current() : undefined));
    if (sent && sourcesOf(sent) !== sourcesOf(current())) setSent(undefined);

    const image = isSimulated && needsTestImage(serverTagOf('cld-image', props), outer) ? { ...current() } : sent;
    return createElement(element, { ...props, ...asText(props) }, image && imgOf(image, props.alt), props.children);
  });
}
