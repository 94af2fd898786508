import { define } from '../../base/define.js';
import * as controls from './controls/all.js';
import { CldVideo } from './video.js';

define('cld-video', CldVideo);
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
define('cld-pip-button', controls.CldPipButton);
define('cld-fullscreen-button', controls.CldFullscreenButton);

export { CldVideo };
export * from './controls/all.js';
export type { CldRequestEvent, PlayerAction, PlayerState } from './player-state.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-video': CldVideo;
    'cld-scrubber': controls.CldScrubber;
    'cld-play-button': controls.CldPlayButton;
    'cld-skip-button': controls.CldSkipButton;
    'cld-mute-button': controls.CldMuteButton;
    'cld-volume-slider': controls.CldVolumeSlider;
    'cld-time-display': controls.CldTimeDisplay;
    'cld-chapters-menu': controls.CldChaptersMenu;
    'cld-captions-menu': controls.CldCaptionsMenu;
    'cld-speed-menu': controls.CldSpeedMenu;
    'cld-quality-menu': controls.CldQualityMenu;
    'cld-pip-button': controls.CldPipButton;
    'cld-fullscreen-button': controls.CldFullscreenButton;
  }
}
