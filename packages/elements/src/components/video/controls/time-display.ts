import { html, type TemplateResult } from 'lit';
import { formatTime } from '@cld-elements/core';
import { Control } from './control.js';

/**
 * Shows the time and the duration.
 *
 * @tag cld-time-display
 * @csspart time - The text.
 */
export class CldTimeDisplay extends Control {
  protected override render(): TemplateResult {
    const { currentTime, duration } = this.player;
    const time = formatTime(currentTime, duration);
    return html`<span part="time" dir="ltr">${duration ? `${time} / ${formatTime(duration)}` : time}</span>`;
  }
}
