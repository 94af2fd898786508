// Written by `npm run manifest`.
import '@cld-elements/elements/versions';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { publicId: 'public-id', resourceType: 'resource-type', type: 'type', apiBase: 'api-base', readonly: 'readonly', data: null, server: 'server', headers: null, poll: 'poll', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldVersionsProps = WrapperProps<'cld-versions'>;

/** An asset's history: its versions, any two of them compared, restoring one, and uploading a replacement. */
export const CldVersions: Wrapper<'cld-versions'> = wrap('cld-versions', attributes);
