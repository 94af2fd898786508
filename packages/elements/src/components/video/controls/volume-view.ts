import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { style } from '../../../base/style-directive.js';
import type { PlayerState } from '../player-state.js';
import type { ControlTranslate } from './strings.js';
import type { ControlView, Request } from './views.js';
import { addSliderStyles } from './slider.styles.js';

/** What a `<cld-volume-slider>` shows. */
export class VolumeView implements ControlView {
  constructor(
    host: ReactiveElement,
    private readonly request: Request,
  ) {
    addSliderStyles(host);
  }

  render({ muted, volume }: PlayerState, t: ControlTranslate): TemplateResult {
    const level = muted ? 0 : volume;
    return html`<div part="track" ${style({ '--_share': `${level * 100}%` })}></div>
      <input
        part="slider"
        type="range"
        max="1"
        step="0.05"
        aria-label=${t('videoVolume')}
        aria-valuetext="${Math.round(level * 100)}%"
        .value=${live(`${level}`)}
        @input=${({ target }: Event) => this.request('volume', (target as HTMLInputElement).valueAsNumber)}
      />`;
  }
}
