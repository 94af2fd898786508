import { readSeconds } from '@cld-elements/core';
import { amount } from '../../../base/amounts.js';
import { property } from '../../../base/property.js';
import { Control } from './control.js';

const signedSeconds = amount({ takes: 'seconds, such as 10 or -10s', read: readSeconds, least: -Infinity });

/**
 * Plays and pauses.
 *
 * @tag cld-play-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot play - The icon while paused.
 * @slot pause - The icon while playing.
 */
export class CldPlayButton extends Control {
  /** @internal */
  protected override readonly viewName = 'play';
}

/**
 * Skips back or forward.
 *
 * @tag cld-skip-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldSkipButton extends Control {
  /** How far: 10 by default, and negative to go back. */
  @property({ converter: signedSeconds }) seconds?: number | null;

  /** @internal */
  protected override readonly viewName = 'skip';
}

/**
 * Mutes and unmutes.
 *
 * @tag cld-mute-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot mute - The icon while there is sound.
 * @slot unmute - The icon while muted.
 */
export class CldMuteButton extends Control {
  /** @internal */
  protected override readonly viewName = 'mute';
}

/**
 * Says that a stream is live, and goes back to its edge. Hidden for any other.
 *
 * @tag cld-live-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot label - In place of the badge.
 */
export class CldLiveButton extends Control {
  /** @internal */
  protected override readonly viewName = 'live';
}

/**
 * Offers AirPlay or casting. Hidden until the browser has found a device.
 *
 * @tag cld-cast-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldCastButton extends Control {
  /** @internal */
  protected override readonly viewName = 'cast';
}

/**
 * Enters and leaves picture in picture. Hidden where the browser lacks it.
 *
 * @tag cld-pip-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldPipButton extends Control {
  /** @internal */
  protected override readonly viewName = 'pip';
}

/**
 * Enters and leaves full screen. Hidden where the browser lacks it.
 *
 * @tag cld-fullscreen-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot enter - The icon while in the page.
 * @slot exit - The icon while in full screen.
 */
export class CldFullscreenButton extends Control {
  /** @internal */
  protected override readonly viewName = 'fullscreen';
}
