'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/playlist';
import type { CldPlaylist as Host } from '@cld-elements/elements/playlist';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { items: 'items', tag: 'tag', index: 'index', countdown: 'countdown', loop: 'loop', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldChange: 'cld-change', onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldPlaylistProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A list of videos or sounds beside one player, which moves on to the next by itself. */
export const CldPlaylist = wrap<Host, CldPlaylistProps>('cld-playlist', attributes, events);
