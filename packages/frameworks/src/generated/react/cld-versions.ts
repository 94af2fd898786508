'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/versions';
import type { CldVersions as Host } from '@cld-elements/elements/versions';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { publicId: 'public-id', resourceType: 'resource-type', type: 'type', apiBase: 'api-base', readonly: 'readonly', data: null, server: 'server', headers: null, poll: 'poll', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldLoad: 'cld-load', onCldRestore: 'cld-restore', onCldReplace: 'cld-replace', onCldError: 'cld-error' } as const;

export type CldVersionsProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** An asset's history: its versions, any two of them compared, restoring one, and uploading a replacement. */
export const CldVersions = wrap<Host, CldVersionsProps>('cld-versions', attributes, events);
