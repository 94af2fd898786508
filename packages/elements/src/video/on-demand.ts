// What a player loads for typed steps, a failure, a preview, thumbnails or the lock screen.
export { withSteps } from '../transformation/on-demand.js';
export * from './extras.js';
export { Retries } from '../../../core/src/retries.js';

// As in the image's on-demand module, this keeps the code that loads at first in one file.
export * from './controls/all.js';
export { CldVideo } from './video.js';
