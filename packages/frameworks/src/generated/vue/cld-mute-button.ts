// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldMuteButtonProps = WrapperProps<'cld-mute-button'>;

/** Mutes and unmutes. */
export const CldMuteButton: Wrapper<'cld-mute-button'> = wrap('cld-mute-button', attributes);
