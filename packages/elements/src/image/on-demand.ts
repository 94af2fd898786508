// What an image loads when it first fails, or first meets a typed step or a url-gen object.
import { define } from '../base/define.js';
import { CldTransformation } from '../transformation/transformation.js';

define('cld-transformation', CldTransformation);

export { withSteps } from '../transformation/with-steps.js';
export { Recovery } from './recovery.js';

// With this, all of the image's code is shared with this module, so esbuild keeps it in one file. It compresses better.
export { CldImage } from './image.js';
