import type { Translate } from '../../../controllers/localizer.js';

export const controlStrings = {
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
  videoLive: 'Live',
  videoGoLive: 'Back to live',
  videoCast: 'Play on another device',
  videoCaptionSettings: 'Caption style',
  videoCaptionSize: 'Size',
  videoCaptionBackground: 'Background',
};

export type ControlTranslate = Translate<typeof controlStrings>;
