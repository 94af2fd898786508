'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/thumbnail';
import type { CldThumbnail as Host } from '@cld-elements/elements/thumbnail';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { alt: 'alt', loading: 'loading', headline: 'headline', time: 'time', fontFamily: 'font-family', fontSize: 'font-size', fontWeight: 'font-weight', color: 'color', bandColor: 'band-color', position: 'position', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation' };
const events = { onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldThumbnailProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A 1280 × 720 thumbnail for YouTube, from a picture or a frame of a video and a headline, with a preview and downloads. */
export const CldThumbnail = wrap<Host, CldThumbnailProps>('cld-thumbnail', attributes, events);
