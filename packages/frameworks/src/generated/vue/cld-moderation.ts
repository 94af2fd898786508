// Written by `npm run manifest`.
import '@cld-elements/elements/moderation';
import { withHeldMedia } from '../../vue/additions.js';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { publicId: 'public-id', resourceType: 'resource-type', type: 'type', review: 'review', data: null, server: 'server', headers: null, poll: 'poll', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldModerationProps = WrapperProps<'cld-moderation'>;

/** Holds media back until Cloudinary's moderation has approved it. Until then the media makes no request. */
export const CldModeration: Wrapper<'cld-moderation'> = wrap('cld-moderation', attributes, withHeldMedia);
