// What a player loads for typed steps, signatures, a failure, a preview, thumbnails or the lock screen.
import { planVideo } from '@cld-elements/core';
import { withSignatures } from '../../controllers/signed-urls.js';
import { imageUrls } from '../image/image-urls.js';
import type { CldVideo } from './video.js';

export const withSteps = withSignatures<CldVideo>((options, { poster, posterTime, placeholder }) => {
  const { widths, sources, frame } = planVideo(options);
  const files = widths.flatMap((width) => sources(width).map(({ url }) => url));
  return poster ? files : [...files, ...imageUrls(frame(posterTime === '' ? null : posterTime), placeholder)];
});
export * from './extras.js';
export { Retries } from '@cld-elements/core';

// As in the image's on-demand module, this keeps the code that loads at first in one file.
export * from './controls/all.js';
export { CldVideo } from './video.js';
