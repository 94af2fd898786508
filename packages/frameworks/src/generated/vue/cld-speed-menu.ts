// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldSpeedMenuProps = WrapperProps<'cld-speed-menu'>;

/** Chooses the speed. */
export const CldSpeedMenu: Wrapper<'cld-speed-menu'> = wrap('cld-speed-menu', attributes);
