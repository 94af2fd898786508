import { define } from '../../base/define.js';
import type * as controls from './controls/all.js';
import { defineControls } from './controls/define-controls.js';
import { CldVideo } from './video.js';

defineControls();
define('cld-video', CldVideo);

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
    'cld-caption-settings': controls.CldCaptionSettings;
    'cld-live-button': controls.CldLiveButton;
    'cld-cast-button': controls.CldCastButton;
    'cld-pip-button': controls.CldPipButton;
    'cld-fullscreen-button': controls.CldFullscreenButton;
  }
}
