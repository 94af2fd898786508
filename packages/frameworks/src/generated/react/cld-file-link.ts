'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/file-link';
import type { CldFileLink as Host } from '@cld-elements/elements/file-link';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { resourceType: 'resource-type', filename: 'filename', shareUrl: 'share-url', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldFileLinkProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A card that shows a file's name, type and size, downloads it under that name, and copies a link to share. */
export const CldFileLink = wrap<Host, CldFileLinkProps>('cld-file-link', attributes, events);
