import type { Translate } from '../../controllers/localizer.js';

export const videoStrings = {
  videoPlayer: 'Video player',
  videoPlay: 'Play',
  videoProcessing: 'Preparing the video…',
  videoNotBegun: 'The stream has not begun yet.',
  videoFailed: 'Video unavailable',
};

export type VideoTranslate = Translate<typeof videoStrings>;
