// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldVolumeSliderProps = WrapperProps<'cld-volume-slider'>;

/** Sets the volume. */
export const CldVolumeSlider: Wrapper<'cld-volume-slider'> = wrap('cld-volume-slider', attributes);
