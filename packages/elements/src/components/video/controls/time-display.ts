import { Control } from './control.js';

/**
 * Shows the time and the duration.
 *
 * @tag cld-time-display
 * @csspart time - The text.
 */
export class CldTimeDisplay extends Control {
  /** @internal */
  protected override readonly viewName = 'time';
}
