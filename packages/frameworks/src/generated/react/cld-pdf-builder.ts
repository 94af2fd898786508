'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/pdf-builder';
import type { CldPdfBuilder as Host } from '@cld-elements/elements/pdf-builder';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { items: 'items', pageSize: 'page-size', margin: 'margin', fit: 'fit', filename: 'filename', cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, signatureEndpoint: 'signature-endpoint', apiKey: 'api-key', signatureHeaders: null, sign: null, folder: 'folder', tags: 'tags', context: null };
const events = { onCldUploadSuccess: 'cld-upload-success', onCldError: 'cld-error' } as const;

export type CldPdfBuilderProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Makes one PDF of pictures, in the browser, to download or to upload. */
export const CldPdfBuilder = wrap<Host, CldPdfBuilderProps>('cld-pdf-builder', attributes, events);
