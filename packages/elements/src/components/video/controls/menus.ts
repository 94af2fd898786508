import { Control } from './control.js';

/**
 * Chooses the speed.
 *
 * @tag cld-speed-menu
 * @csspart menu - The `<select>`.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - In place of the current speed.
 */
export class CldSpeedMenu extends Control {
  /** @internal */
  protected override readonly viewName = 'speed';
}

/**
 * Chooses a stream's rendition. Hidden unless hls.js is playing.
 *
 * @tag cld-quality-menu
 * @csspart menu - The `<select>`.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldQualityMenu extends Control {
  /** @internal */
  protected override readonly viewName = 'quality';
}

/**
 * Chooses captions. Hidden when there are none.
 *
 * @tag cld-captions-menu
 * @csspart menu - The `<select>`.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldCaptionsMenu extends Control {
  /** @internal */
  protected override readonly viewName = 'captions';
}

/**
 * Jumps to a chapter. Hidden when there are none.
 *
 * @tag cld-chapters-menu
 * @csspart menu - The `<select>`.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldChaptersMenu extends Control {
  /** @internal */
  protected override readonly viewName = 'chapters';
}

/**
 * Sets the size and the background of captions. Hidden while none show.
 *
 * @tag cld-caption-settings
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @csspart panel - What it opens.
 * @csspart menu - Each `<select>` in that.
 * @slot icon - The icon.
 */
export class CldCaptionSettings extends Control {
  /** @internal */
  protected override readonly viewName = 'captionSettings';
}
