import { html, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { clamp, formatTime } from '@cld-elements/core';
import type { Host } from '../../../base/basics.js';
import { style } from '../../../base/style-directive.js';
import { initialState, type PlayerState } from '../player-state.js';
import type { ControlTranslate } from './strings.js';
import type { ControlView, Request } from './views.js';
import { addSliderStyles } from './slider.styles.js';

/** By themselves, the arrows would move by a hundredth of the video. */
const secondsByKey: Record<string, number | undefined> = { ArrowLeft: -5, ArrowDown: -5, ArrowRight: 5, ArrowUp: 5 };

/** Background layers for the track: a gap at each chapter, and a band for each part that is buffered. */
function marksOf({ duration, chapters, buffered }: PlayerState): string {
  if (!duration) return '';
  const at = (seconds: number): string => `${(seconds / duration) * 100}%`;
  const gaps = chapters.slice(1).map(({ start }) => `#0000 ${at(start)},#000 0 calc(${at(start)} + 2px)`);
  const bands = buffered.map(([start, end]) => `#0000 ${at(start)},var(--_buffered,#fff6) 0 ${at(end)}`);
  return [...gaps, ...bands].map((stops) => `linear-gradient(90deg,${stops},#0000 0)`).join();
}

/** What a `<cld-scrubber>` shows, and how it answers the pointer and the keys. */
export class ScrubberView implements ControlView, ReactiveController {
  #player = initialState;
  /** Where the pointer is, from 0 to 1. */
  #pointer?: number;
  /** Under a finger the thumb is the user's, whatever playback does. This is where they hold it. */
  #heldAt?: number;

  constructor(
    private readonly host: Host,
    private readonly request: Request,
  ) {
    addSliderStyles(host);
    host.addController(this);
  }

  render(player: PlayerState, t: ControlTranslate): TemplateResult {
    this.#player = player;
    const { duration, startShare, waveform } = player;
    this.host.toggleState('unavailable', Boolean(player.live) && !duration);
    const time = duration ? (this.#heldAt ?? player.currentTime) : player.currentTime;
    // Until the duration is known, the slider runs from 0 to 1.
    const share = duration ? Math.min(1, time / duration) : (startShare ?? 0);
    const look = {
      '--_share': `${share * 100}%`,
      '--_marks': marksOf(player),
      '--_waveform': waveform && `url(${JSON.stringify(waveform)})`,
    };
    return html`<div part="track" class=${waveform ? 'waveform' : ''} ${style(look)}></div>
      <input
        part="slider"
        type="range"
        step="any"
        max=${duration || 1}
        aria-label=${t('videoSeek')}
        aria-valuetext=${t('videoPosition', { time: formatTime(time), duration: formatTime(duration) })}
        ?disabled=${!duration && startShare === undefined}
        .value=${live(`${duration ? time : share}`)}
        @input=${this.#onInput}
        @keydown=${this.#onKey}
        @pointerenter=${() => this.request('thumbnails')}
        @pointerdown=${this.#onPointer}
        @pointermove=${this.#onPointer}
        @pointerup=${this.#onPointer}
        @pointercancel=${this.#onPointer}
        @pointerleave=${this.#onPointer}
      />
      ${this.#renderTooltip()}`;
  }

  #renderTooltip(): TemplateResult {
    const { duration, chapters, thumbnails } = this.#player;
    const shows = this.#pointer !== undefined && duration > 0;
    const time = (this.#pointer ?? 0) * duration;
    const hasBegun = ({ start }: { start: number }): boolean => shows && start <= time;
    const label = this.#player.live ? `−${formatTime(duration - time)}` : formatTime(time, duration);
    const caption = [label, chapters.findLast(hasBegun)?.title].filter(Boolean).join(' · ');
    const thumbnail = thumbnails.findLast(hasBegun);
    const [x, y, width, height] = thumbnail?.box ?? [0, 0, 0, 0];
    const background = thumbnail && `url(${JSON.stringify(thumbnail.url)}) ${-x}px ${-y}px`;
    return html`<div part="tooltip" aria-hidden="true" ?hidden=${!shows}>
      <div part="thumbnail" ${style({ width: `${width}px`, height: `${height}px`, background })}></div>
      <span>${caption}</span>
    </div>`;
  }

  /** The tooltip is centred on the pointer and kept inside the track, which takes its width as rendered. */
  hostUpdated(): void {
    const tooltip = this.host.renderRoot.querySelector<HTMLElement>('[part=tooltip]');
    if (!tooltip || this.#pointer === undefined) return;
    const width = tooltip.offsetWidth;
    tooltip.style.left = `clamp(0px, ${this.#pointer * 100}% - ${width / 2}px, 100% - ${width}px)`;
  }

  readonly #onInput = ({ target }: Event): void => {
    const time = (target as HTMLInputElement).valueAsNumber;
    if (!this.#player.duration) return this.request('seekShare', time);
    if (this.#heldAt !== undefined) this.#heldAt = time;
    this.host.requestUpdate();
    this.request('seek', time);
  };

  readonly #onPointer = ({ type, clientX, buttons }: PointerEvent): void => {
    const { left, width } = (this.host.renderRoot.querySelector('[part=track]') as Element).getBoundingClientRect();
    const hasLeft = type === 'pointerleave' || type === 'pointercancel';
    this.#pointer = hasLeft ? undefined : clamp((clientX - left) / width, 0, 1);
    if (type === 'pointerdown' && this.#player.duration) this.#heldAt = this.#player.currentTime;
    // A release may have been missed, as when it came in another window.
    const isReleased = type === 'pointerup' || type === 'pointercancel' || (type === 'pointermove' && buttons === 0);
    if (isReleased) this.#heldAt = undefined;
    this.host.requestUpdate();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const seconds = secondsByKey[event.key];
    if (!seconds || !this.#player.duration || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    this.request('skip', seconds);
  };
}
