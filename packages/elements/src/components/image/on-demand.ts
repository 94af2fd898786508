// What an image loads when it first fails, or first meets a typed step, a url-gen object or an authenticated asset.
import { planImage } from '@cld-elements/core';
import { withSignatures } from '../../controllers/signed-urls.js';
import { imageUrls } from './image-urls.js';
import type { CldImage } from './image.js';

export const withSteps = withSignatures<CldImage>((options, { placeholder }) =>
  imageUrls(planImage(options), placeholder),
);
export { Recovery } from './recovery.js';

// With this, all of the image's code is shared with this module, so esbuild keeps it in one file. It compresses better.
export { CldImage } from './image.js';
