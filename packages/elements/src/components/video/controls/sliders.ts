import { css } from '@lit/reactive-element';
import { formatTime } from '@cld-elements/core';
import { create } from '../../../base/create.js';
import { initialState, type PlayerState } from '../player-state.js';
import { Control, type VideoTranslate } from './control.js';
import { controlStyles, sliderStyles } from './control.styles.js';

export class SliderControl extends Control {
  static override styles = [controlStyles, sliderStyles];

  /** @internal */
  protected readonly input = create('input', { part: 'slider', type: 'range', step: 'any' });
  /** @internal */
  protected readonly track = create('div', { part: 'track' });

  /** @internal */
  protected present(label: string, value: number, max: number, spoken: string): void {
    if (!this.hasUpdated) this.renderRoot.append(this.track, this.input);
    Object.assign(this.input, { ariaLabel: label, max, value, ariaValueText: spoken });
    this.track.style.setProperty('--_share', `${(value / max) * 100 || 0}%`);
  }
}

/**
 * Sets the volume.
 *
 * @tag cld-volume-slider
 * @csspart slider - The `<input>`.
 * @csspart track - The line that it runs along.
 * @fires {CldRequestEvent} cld-request - It was used.
 */
export class CldVolumeSlider extends SliderControl {
  protected override show({ volume, muted }: PlayerState, t: VideoTranslate): void {
    const level = muted ? 0 : volume;
    Object.assign(this.input, { step: 0.05, oninput: () => this.request('volume', +this.input.value) });
    this.present(t('videoVolume'), level, 1, `${Math.round(level * 100)}%`);
  }
}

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
export class CldScrubber extends SliderControl {
  static override styles = [
    controlStyles,
    sliderStyles,
    css`
      :host {
        flex: 1 1 4em;
        height: 1.5em;
      }
    `,
  ];

  readonly #thumbnail = create('div', { part: 'thumbnail' });
  readonly #caption = create('span');
  readonly #tooltip = create(
    'div',
    { part: 'tooltip', hidden: true, ariaHidden: 'true' },
    this.#thumbnail,
    this.#caption,
  );
  #dragging = false;
  /** Where the pointer is, from 0 to 1. */
  #pointer?: number;

  protected override firstUpdated(): void {
    const { input } = this;
    const point = (event?: PointerEvent, dragging = this.#dragging): void => {
      const { left, width } = this.track.getBoundingClientRect();
      this.#pointer = event && Math.min(1, Math.max(0, (event.clientX - left) / width));
      this.#dragging = dragging;
      this.requestUpdate();
    };
    this.renderRoot.append(this.#tooltip);
    input.oninput = () => this.request('seek', +input.value);
    input.onpointerenter = () => this.request('thumbnails');
    input.onpointermove = (event) => point(event, this.#dragging && !!event.buttons);
    input.onpointerdown = (event) => point(event, true);
    input.onpointerup = (event) => point(event, false);
    input.onpointercancel = () => point(undefined, false);
    input.onpointerleave = () => point();
    // The arrows would move by a hundredth of the video.
    input.onkeydown = (event) => {
      const seconds = { ArrowLeft: -5, ArrowDown: -5, ArrowRight: 5, ArrowUp: 5 }[event.key];
      if (!seconds || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.request('skip', seconds);
    };
  }

  protected override show(
    { currentTime, duration, buffered, chapters, thumbnails } = initialState,
    t: VideoTranslate,
  ): void {
    // Under a finger the thumb is the user's, whatever playback does.
    const time = this.#dragging ? +this.input.value : currentTime;
    this.present(
      t('videoSeek'),
      time,
      duration,
      t('videoPosition', { time: formatTime(time), duration: formatTime(duration) }),
    );
    this.input.disabled = !duration;
    const at = (seconds: number): string => `${(seconds / duration) * 100}%`;
    const bands = [
      ...chapters.slice(1).map(({ start }) => `#0000 ${at(start)},#000 0 calc(${at(start)} + 2px)`),
      ...buffered.map(([start, end]) => `#0000 ${at(start)},#fff6 0 ${at(end)}`),
    ];
    this.track.style.setProperty(
      '--_marks',
      duration ? bands.map((band) => `linear-gradient(90deg,${band},#0000 0)`).join() : '',
    );

    const share = this.#pointer;
    this.#tooltip.hidden = share === undefined || !duration;
    if (share === undefined) return;
    const passed = ({ start }: { start: number }): boolean => start <= share * duration;
    const { url, box: [x, y, width, height] = [0, 0, 0, 0] } = thumbnails.findLast(passed) ?? {};
    this.#caption.textContent = [formatTime(share * duration, duration), chapters.findLast(passed)?.title]
      .filter(Boolean)
      .join(' · ');
    Object.assign(this.#thumbnail.style, {
      width: `${width}px`,
      height: `${height}px`,
      background: url ? `url(${JSON.stringify(url)}) ${-x}px ${-y}px` : '',
    });
    const half = this.#tooltip.offsetWidth / 2;
    this.#tooltip.style.left = `clamp(0px, ${share * 100}% - ${half}px, 100% - ${half * 2}px)`;
  }
}

/**
 * Shows the time and the duration.
 *
 * @tag cld-time-display
 * @csspart time - The text.
 */
export class CldTimeDisplay extends Control {
  protected override show({ currentTime, duration }: PlayerState): void {
    const text = formatTime(currentTime, duration) + (duration ? ` / ${formatTime(duration)}` : '');
    this.renderRoot.replaceChildren(create('span', { part: 'time', dir: 'ltr' }, text));
  }
}
