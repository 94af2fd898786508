import { Control } from './control.js';

/**
 * Sets the volume.
 *
 * @tag cld-volume-slider
 * @csspart slider - The `<input>`.
 * @csspart track - The line that it runs along.
 * @fires {CldRequestEvent} cld-request - It was used.
 */
export class CldVolumeSlider extends Control {
  /** @internal */
  protected override readonly viewName = 'volume';
}
