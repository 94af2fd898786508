// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldPipButtonProps = WrapperProps<'cld-pip-button'>;

/** Enters and leaves picture in picture. Hidden where the browser lacks it. */
export const CldPipButton: Wrapper<'cld-pip-button'> = wrap('cld-pip-button', attributes);
