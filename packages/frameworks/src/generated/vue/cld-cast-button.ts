// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldCastButtonProps = WrapperProps<'cld-cast-button'>;

/** Offers AirPlay or casting. Hidden until the browser has found a device. */
export const CldCastButton: Wrapper<'cld-cast-button'> = wrap('cld-cast-button', attributes);
