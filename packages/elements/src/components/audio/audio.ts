import { html, nothing, type TemplateResult } from 'lit';
import { planAudio } from '@cld-elements/core';
import { keyword, type Converter } from '../../base/converters.js';
import { property } from '../../base/property.js';
import { themeStyles } from '../../base/theme.styles.js';
import { translator } from '../../controllers/localizer.js';
import { controlsKind } from '../video/converters.js';
import { Player } from '../video/player.js';
import { audioStyles } from './audio.styles.js';
import { audioStrings, type AudioTranslate } from './strings.js';

const controlsByDefault: Converter = (value, complain) => value == null || controlsKind(value, complain);

const standardControls = html`
  <cld-scrubber part="control scrubber"></cld-scrubber>
  <cld-play-button part="control play-button"></cld-play-button>
  <cld-skip-button part="control skip-button" seconds="-10"></cld-skip-button>
  <cld-skip-button part="control skip-button"></cld-skip-button>
  <cld-time-display part="control time-display"></cld-time-display>
  <cld-chapters-menu part="control chapters-menu"></cld-chapters-menu>
  <cld-speed-menu part="control speed-menu"></cld-speed-menu>
  <cld-cast-button part="control cast-button"></cld-cast-button>
  <cld-mute-button part="control mute-button"></cld-mute-button>
  <cld-volume-slider part="control volume-slider"></cld-volume-slider>
`;

/**
 * A player for sound, with the properties, methods and events of `<audio>`. Its scrubber is the sound's waveform, and it
 * fetches no sound until someone wants it.
 *
 * @tag cld-audio
 * @slot - `<track>` and `<cld-transformation>` children. Anything else shows when the sound fails.
 * @slot controls - Controls to show, in place of the standard ones.
 * @fires {CldLoadEvent} cld-load - The waveform or the sound's metadata has loaded, whichever came first.
 * @fires {CldErrorEvent} cld-error - The sound cannot be played, or a track is wrong.
 * @csspart frame - All of the player.
 * @csspart label - Its title.
 * @csspart status - The notice while it is being processed or has failed.
 * @csspart bar - The waveform and the controls.
 * @csspart control - Each standard control. It is also a part named like its tag without `cld-`.
 * @cssprop [--cld-waveform-height=4em] - The height of the waveform.
 * @cssprop [--cld-control-size=2.5em] - The size of each control.
 * @cssstate loading - The waveform has been requested.
 * @cssstate processing - Cloudinary is still rendering it.
 * @cssstate ready - It can be played.
 * @cssstate failed - It cannot.
 * @cssstate playing - It is not paused.
 * @cssstate buffering - It is waiting for data.
 */
export class CldAudio extends Player {
  static override styles = [themeStyles, audioStyles];

  /** On by default. `native` shows the browser's controls, and `"false"` shows nothing. */
  @property({ converter: controlsByDefault }) override controls?: boolean | 'native' = true;
  /** `mp3` by default; another, such as `m4a` or `ogg`; or `none` for the file as it was uploaded. */
  @property({ converter: keyword }) format?: string | null;

  /** @internal */
  protected override createMedia(): HTMLMediaElement {
    return document.createElement('audio');
  }

  /** @internal */
  protected override updateSource(hasChanged: boolean): void {
    const options = this.readOptions({ format: this.format });
    // The browser's controls have no use until the element has a file, and it has no large play button.
    if (options && this.controls === 'native' && !this.currentSrc && !this.error) this.deck.prepare();
    this.loadSource(options && planAudio(options), planAudio, hasChanged);
  }

  protected override render(): TemplateResult {
    const t = translator(this, audioStrings);
    const hasOwnControls = this.querySelector(':scope > [slot=controls]') !== null;
    const hasBar = (this.controls === true && !this.media.controls) || (!this.controls && hasOwnControls);
    return html`<div
      part="frame"
      class="container"
      role="group"
      aria-label=${this.label || t('audioPlayer')}
      tabindex=${hasBar ? 0 : -1}
      ?hidden=${!this.controls && !hasOwnControls}
      @slotchange=${() => this.requestUpdate()}
    >
      ${this.label ? html`<bdi part="label">${this.label}</bdi>` : nothing} ${this.media}
      <div part="bar" ?hidden=${!hasBar} ?inert=${this.state === 'failed'}>
        <slot name="controls">${standardControls}</slot>
      </div>
      ${this.renderStatus(this.#statusIn(t))}${this.overlay}
    </div>`;
  }

  #statusIn(t: AudioTranslate): string {
    if (this.state === 'failed') return t('audioFailed');
    return this.state === 'processing' ? t('audioProcessing') : '';
  }
}
