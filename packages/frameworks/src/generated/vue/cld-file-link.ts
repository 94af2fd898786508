// Written by `npm run manifest`.
import '@cld-elements/elements/file-link';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { resourceType: 'resource-type', filename: 'filename', shareUrl: 'share-url', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldFileLinkProps = WrapperProps<'cld-file-link'>;

/** A card that shows a file's name, type and size, downloads it under that name, and copies a link to share. */
export const CldFileLink: Wrapper<'cld-file-link'> = wrap('cld-file-link', attributes);
