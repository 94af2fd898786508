// Written by `npm run manifest`.
import '@cld-elements/elements/playlist';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { items: 'items', tag: 'tag', index: 'index', countdown: 'countdown', loop: 'loop', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldPlaylistProps = WrapperProps<'cld-playlist'>;

/** A list of videos or sounds beside one player, which moves on to the next by itself. */
export const CldPlaylist: Wrapper<'cld-playlist'> = wrap('cld-playlist', attributes);
