'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/banner';
import type { CldBanner as Host } from '@cld-elements/elements/banner';
import { bannerShell } from '#shell-makers';
import { withShell } from '../../react/with-shell.js';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { alt: 'alt', loading: 'loading', aspectRatio: 'aspect-ratio', gravity: 'gravity', generativeFill: 'generative-fill', prompt: 'prompt', seed: 'seed', zoompan: 'zoompan', zoom: 'zoom', duration: 'duration', fps: 'fps', motionFormat: 'motion-format', loop: 'loop', widths: 'widths', quality: 'quality', priority: 'priority', placeholder: 'placeholder', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation' };
const events = { onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldBannerProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** One picture as a banner of any shape: cropped, or extended by generative fill, and optionally in slow motion. */
export const CldBanner = withShell(wrap<Host, CldBannerProps>('cld-banner', attributes, events), bannerShell);
