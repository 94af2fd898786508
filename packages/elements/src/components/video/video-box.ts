import { shapeOf, type FramingOptions } from '@cld-elements/core';
import { fillStyle, fitsInside, sizeStyle } from '../../controllers/host-style.js';

/** The shape that is held for a video until its own is known. */
export const defaultVideoRatio = 16 / 9;

/** The declarations for a player's own box. `videoRatio` counts where its attributes give no shape. */
export function videoBox(player: FramingOptions, framing: FramingOptions, videoRatio: number | undefined): string {
  const [, ownRatio] = shapeOf(framing);
  const ratio = ownRatio ?? videoRatio;
  // A stream comes without its crop or its padding.
  const isWhole = fitsInside(framing.crop) || framing.crop?.endsWith('pad');
  const fit = ownRatio && !isWhole ? 'cover' : 'contain';
  // An upright video as wide as a desktop's column would be taller than its window.
  const uprightSize = ratio && ratio < 1 ? `width:min(100%,${90 * ratio}svh)` : '';
  const size = sizeStyle(framing) + fillStyle(player) || uprightSize;
  return `aspect-ratio:${ratio || `var(--_sent-shape,${defaultVideoRatio})`};--_fit:${fit};${size}`;
}
