// Written by `npm run manifest`.
import '@cld-elements/elements/pdf-builder';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { items: 'items', pageSize: 'page-size', margin: 'margin', fit: 'fit', filename: 'filename', cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, signatureEndpoint: 'signature-endpoint', apiKey: 'api-key', signatureHeaders: null, sign: null, folder: 'folder', tags: 'tags', context: null };

export type CldPdfBuilderProps = WrapperProps<'cld-pdf-builder'>;

/** Makes one PDF of pictures, in the browser, to download or to upload. */
export const CldPdfBuilder: Wrapper<'cld-pdf-builder'> = wrap('cld-pdf-builder', attributes);
