export {
  CldCastButton,
  CldFullscreenButton,
  CldLiveButton,
  CldMuteButton,
  CldPipButton,
  CldPlayButton,
  CldSkipButton,
} from './buttons.js';
export { CldCaptionSettings, CldCaptionsMenu, CldChaptersMenu, CldQualityMenu, CldSpeedMenu } from './menus.js';
export { CldScrubber } from './scrubber.js';
export { CldTimeDisplay } from './time-display.js';
export { CldVolumeSlider } from './volume-slider.js';
