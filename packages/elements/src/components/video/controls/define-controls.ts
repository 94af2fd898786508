import { define } from '../../../base/define.js';
import * as controls from './all.js';

export function defineControls(): void {
  define('cld-scrubber', controls.CldScrubber);
  define('cld-play-button', controls.CldPlayButton);
  define('cld-skip-button', controls.CldSkipButton);
  define('cld-mute-button', controls.CldMuteButton);
  define('cld-volume-slider', controls.CldVolumeSlider);
  define('cld-time-display', controls.CldTimeDisplay);
  define('cld-chapters-menu', controls.CldChaptersMenu);
  define('cld-captions-menu', controls.CldCaptionsMenu);
  define('cld-speed-menu', controls.CldSpeedMenu);
  define('cld-quality-menu', controls.CldQualityMenu);
  define('cld-caption-settings', controls.CldCaptionSettings);
  define('cld-live-button', controls.CldLiveButton);
  define('cld-cast-button', controls.CldCastButton);
  define('cld-pip-button', controls.CldPipButton);
  define('cld-fullscreen-button', controls.CldFullscreenButton);
}
