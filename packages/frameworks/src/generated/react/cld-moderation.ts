'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/moderation';
import type { CldModeration as Host } from '@cld-elements/elements/moderation';
import { withHeldMedia } from '../../react/with-held-media.js';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { publicId: 'public-id', resourceType: 'resource-type', type: 'type', review: 'review', data: null, server: 'server', headers: null, poll: 'poll', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldStatus: 'cld-status', onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldModerationProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Holds media back until Cloudinary's moderation has approved it. Until then the media makes no request. */
export const CldModeration = withHeldMedia(wrap<Host, CldModerationProps>('cld-moderation', attributes, events));
