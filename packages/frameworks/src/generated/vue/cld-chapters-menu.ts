// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldChaptersMenuProps = WrapperProps<'cld-chapters-menu'>;

/** Jumps to a chapter. Hidden when there are none. */
export const CldChaptersMenu: Wrapper<'cld-chapters-menu'> = wrap('cld-chapters-menu', attributes);
