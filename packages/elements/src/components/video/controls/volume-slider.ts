import { DeferredControl } from './deferred-control.js';

/**
 * Sets the volume.
 *
 * @tag cld-volume-slider
 * @csspart slider - The `<input>`.
 * @csspart track - The line that it runs along.
 * @fires {CldRequestEvent} cld-request - It was used.
 */
export class CldVolumeSlider extends DeferredControl {
  /** @internal */
  protected override readonly viewName = 'volume';
}
