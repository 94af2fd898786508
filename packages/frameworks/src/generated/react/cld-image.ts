'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/image';
import type { CldImage as Host } from '@cld-elements/elements/image';
import { withServerImage } from '../../react/with-server-image.js';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', alt: 'alt', width: 'width', height: 'height', aspectRatio: 'aspect-ratio', crop: 'crop', gravity: 'gravity', background: 'background', format: 'format', fetchFormat: 'fetch-format', quality: 'quality', effect: 'effect', angle: 'angle', radius: 'radius', border: 'border', opacity: 'opacity', sizes: 'sizes', widths: 'widths', priority: 'priority', accessibility: 'accessibility', vectorize: 'vectorize', fallback: 'fallback', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold', placeholder: 'placeholder' };
const events = { onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldImageProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A responsive image. It measures its own box and downloads one fitting width, in the best format for the browser. */
export const CldImage = withServerImage(wrap<Host, CldImageProps>('cld-image', attributes, events));
