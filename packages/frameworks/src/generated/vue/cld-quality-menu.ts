// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldQualityMenuProps = WrapperProps<'cld-quality-menu'>;

/** Chooses a stream's rendition. Hidden unless hls.js is playing. */
export const CldQualityMenu: Wrapper<'cld-quality-menu'> = wrap('cld-quality-menu', attributes);
