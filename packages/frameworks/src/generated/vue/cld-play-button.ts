// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldPlayButtonProps = WrapperProps<'cld-play-button'>;

/** Plays and pauses. */
export const CldPlayButton: Wrapper<'cld-play-button'> = wrap('cld-play-button', attributes);
