'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/pdf-viewer';
import type { CldPdfViewer as Host } from '@cld-elements/elements/pdf-viewer';
import { pdfViewerShell } from '#shell-makers';
import { withShell } from '../../react/with-shell.js';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { page: 'page', pages: 'pages', layout: 'layout', fit: 'fit', zoom: 'zoom', thumbnails: 'thumbnails', watermark: 'watermark', label: 'label', secure: 'secure', imageWidths: 'image-widths', quality: 'quality', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldChange: 'cld-change', onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldPdfViewerProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Shows a PDF as images of its pages, so that the first page costs one small picture and no PDF engine. */
export const CldPdfViewer = withShell(wrap<Host, CldPdfViewerProps>('cld-pdf-viewer', attributes, events), pdfViewerShell);
