// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldCaptionsMenuProps = WrapperProps<'cld-captions-menu'>;

/** Chooses captions. Hidden when there are none. */
export const CldCaptionsMenu: Wrapper<'cld-captions-menu'> = wrap('cld-captions-menu', attributes);
