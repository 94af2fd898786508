export { CldFullscreenButton, CldMuteButton, CldPipButton, CldPlayButton, CldSkipButton } from './buttons.js';
export { CldCaptionsMenu, CldChaptersMenu, CldQualityMenu, CldSpeedMenu } from './menus.js';
export { CldScrubber, CldTimeDisplay, CldVolumeSlider } from './sliders.js';
