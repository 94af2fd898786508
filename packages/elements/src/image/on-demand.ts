// What an image loads when it first fails, or first meets a typed step or a url-gen object.
export { withSteps } from '../transformation/on-demand.js';
export { Recovery } from './recovery.js';

// With this, all of the image's code is shared with this module, so esbuild keeps it in one file. It compresses better.
export { CldImage } from './image.js';
