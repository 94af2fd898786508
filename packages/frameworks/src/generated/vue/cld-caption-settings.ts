// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldCaptionSettingsProps = WrapperProps<'cld-caption-settings'>;

/** Sets the size and the background of captions. Hidden while none show. */
export const CldCaptionSettings: Wrapper<'cld-caption-settings'> = wrap('cld-caption-settings', attributes);
