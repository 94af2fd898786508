import { css } from 'lit';
import { Control } from './control.js';

/**
 * Seeks, and shows what is buffered, the chapters, and a thumbnail under the pointer.
 *
 * @tag cld-scrubber
 * @csspart slider - The `<input>`.
 * @csspart track - The line that it runs along.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @csspart tooltip - What shows above the pointer.
 * @csspart thumbnail - The picture in it.
 */
export class CldScrubber extends Control {
  static override styles = [
    css`
      :host {
        flex: 1 1 4em;
        height: 1.5em;
      }
    `,
  ];

  /** @internal */
  protected override readonly viewName = 'scrubber';
}
