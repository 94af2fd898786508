import { html, type TemplateResult } from 'lit';
import { icon } from '../../../base/icon.js';
import type { PlayerAction } from '../player-state.js';
import { Control } from './control.js';

export interface Menu {
  label: string;
  face: TemplateResult;
  action: PlayerAction;
  choices: { value: number; text: string }[];
  chosen: number;
}

const speeds = [0.5, 0.75, 1, 1.25, 1.5, 2];

/** A face with the browser's own menu on top, which brings the keyboard, touch and screen readers with it. */
export class MenuControl extends Control {
  #menu?: Menu;
  /** The choice as it was last written, with the values to choose from. */
  #shown = '';

  /** @internal */
  protected renderMenu(menu: Menu): TemplateResult {
    this.#menu = menu;
    const { label, face, action, choices } = menu;
    const onChange = ({ target }: Event): void => this.request(action, Number((target as HTMLSelectElement).value));
    return html`<slot name="icon" aria-hidden="true">${face}</slot>
      <select part="menu" aria-label=${label} title=${label} @change=${onChange}>
        ${choices.map(({ value, text }) => html`<option value=${value}>${text}</option>`)}
      </select>`;
  }

  protected override updated(): void {
    const select = this.renderRoot.querySelector('select');
    if (!select || !this.#menu) return;
    const { choices, chosen } = this.#menu;
    this.toggleState('unavailable', choices.length < 2);
    // An open menu would close if its value were written on every time update.
    const shown = [chosen, choices.map(({ value }) => value)].join();
    if (shown !== this.#shown) select.value = `${chosen}`;
    this.#shown = shown;
  }
}

/**
 * Chooses the speed.
 *
 * @tag cld-speed-menu
 * @csspart menu - The `<select>`.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - In place of the current speed.
 */
export class CldSpeedMenu extends MenuControl {
  protected override render(): TemplateResult {
    const { playbackRate } = this.player;
    const rates = [...new Set([...speeds, playbackRate])].sort((a, b) => a - b);
    return this.renderMenu({
      label: this.t('videoSpeed'),
      face: html`<span>${playbackRate}×</span>`,
      action: 'speed',
      choices: rates.map((rate) => ({ value: rate, text: `${rate}×` })),
      chosen: playbackRate,
    });
  }
}

/**
 * Chooses a stream's rendition. Hidden unless hls.js is playing.
 *
 * @tag cld-quality-menu
 * @csspart menu - The `<select>`.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldQualityMenu extends MenuControl {
  protected override render(): TemplateResult {
    const { player, t } = this;
    const renditions = player.qualities.map((height, index) => ({ value: index, text: `${height}p` }));
    return this.renderMenu({
      label: t('videoQuality'),
      face: icon('M4 8h16M4 16h16M15 5v6m-6 2v6'),
      action: 'quality',
      choices: [{ value: -1, text: t('videoAuto') }, ...renditions.reverse()],
      chosen: player.quality,
    });
  }
}

/**
 * Chooses captions. Hidden when there are none.
 *
 * @tag cld-captions-menu
 * @csspart menu - The `<select>`.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldCaptionsMenu extends MenuControl {
  protected override willUpdate(): void {
    this.toggleState('on', this.player.caption >= 0);
  }

  protected override render(): TemplateResult {
    const { player, t } = this;
    const tracks = player.captions.map((text, index) => ({ value: index, text }));
    return this.renderMenu({
      label: t('videoCaptions'),
      face: icon('M3 5h18v14H3zm4 10h6m3 0h1M7 11h1m3 0h6'),
      action: 'captions',
      choices: [{ value: -1, text: t('videoOff') }, ...tracks],
      chosen: player.caption,
    });
  }
}

/**
 * Jumps to a chapter. Hidden when there are none.
 *
 * @tag cld-chapters-menu
 * @csspart menu - The `<select>`.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldChaptersMenu extends MenuControl {
  protected override render(): TemplateResult {
    const { chapters, currentTime } = this.player;
    return this.renderMenu({
      label: this.t('videoChapters'),
      face: icon('M4 6h0m5 0h11M4 12h0m5 0h11M4 18h0m5 0h11'),
      action: 'seek',
      choices: chapters.map(({ start, title }) => ({ value: start, text: title })),
      // A seek may land a hair before the time that was asked for.
      chosen: chapters.findLast(({ start }) => start <= currentTime + 0.01)?.start ?? -1,
    });
  }
}
