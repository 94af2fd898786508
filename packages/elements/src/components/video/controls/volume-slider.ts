import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { style } from '../../../base/style-directive.js';
import { Control } from './control.js';
import { controlStyles, sliderStyles } from './control.styles.js';

/**
 * Sets the volume.
 *
 * @tag cld-volume-slider
 * @csspart slider - The `<input>`.
 * @csspart track - The line that it runs along.
 * @fires {CldRequestEvent} cld-request - It was used.
 */
export class CldVolumeSlider extends Control {
  static override styles = [controlStyles, sliderStyles];

  protected override render(): TemplateResult {
    const level = this.player.muted ? 0 : this.player.volume;
    return html`<div part="track" ${style({ '--_share': `${level * 100}%` })}></div>
      <input
        part="slider"
        type="range"
        max="1"
        step="0.05"
        aria-label=${this.t('videoVolume')}
        aria-valuetext="${Math.round(level * 100)}%"
        .value=${live(`${level}`)}
        @input=${this.#onInput}
      />`;
  }

  #onInput({ target }: Event): void {
    this.request('volume', (target as HTMLInputElement).valueAsNumber);
  }
}
