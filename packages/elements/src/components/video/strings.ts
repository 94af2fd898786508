import type { Translate } from '../../controllers/localizer.js';

export const videoStrings = {
  videoPlayer: 'Video player',
  videoPlay: 'Play',
  videoPause: 'Pause',
  videoBack: 'Back {seconds} seconds',
  videoForward: 'Forward {seconds} seconds',
  videoMute: 'Mute',
  videoUnmute: 'Unmute',
  videoVolume: 'Volume',
  videoSeek: 'Seek',
  videoPosition: '{time} of {duration}',
  videoSpeed: 'Speed',
  videoQuality: 'Quality',
  videoAuto: 'Auto',
  videoCaptions: 'Captions',
  videoOff: 'Off',
  videoChapters: 'Chapters',
  videoPip: 'Picture in picture',
  videoFullscreen: 'Full screen',
  videoExitFullscreen: 'Exit full screen',
  videoProcessing: 'Preparing the video…',
  videoFailed: 'Video unavailable',
};

export type VideoTranslate = Translate<typeof videoStrings>;
