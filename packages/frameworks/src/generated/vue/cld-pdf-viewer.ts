// Written by `npm run manifest`.
import '@cld-elements/elements/pdf-viewer';
import { pdfViewerShell } from '#shell-makers';
import { withShell } from '../../vue/additions.js';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { page: 'page', pages: 'pages', layout: 'layout', fit: 'fit', zoom: 'zoom', thumbnails: 'thumbnails', watermark: 'watermark', label: 'label', secure: 'secure', imageWidths: 'image-widths', quality: 'quality', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldPdfViewerProps = WrapperProps<'cld-pdf-viewer'>;

/** Shows a PDF as images of its pages, so that the first page costs one small picture and no PDF engine. */
export const CldPdfViewer: Wrapper<'cld-pdf-viewer'> = wrap('cld-pdf-viewer', attributes, withShell(pdfViewerShell));
