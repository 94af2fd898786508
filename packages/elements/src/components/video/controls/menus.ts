import { create, createIcon } from '../../../base/create.js';
import type { PlayerAction, PlayerState } from '../player-state.js';
import { Control, type VideoTranslate } from './control.js';

type Choice = [value: number, label: string];

/** A face with the browser's own menu on top, which brings the keyboard, touch and screen readers with it. */
export class MenuControl extends Control {
  readonly #select = create('select', { part: 'menu' });
  readonly #face = create('slot', { name: 'icon', ariaHidden: 'true' });
  #shown = '';

  /**
   * `face` is an icon's path, or else text. With nothing to choose between, the menu hides.
   * @internal
   */
  protected present(label: string, face: string, action: PlayerAction, choices: Choice[], chosen: number): void {
    const select = this.#select;
    // An open menu would close if it were touched on every time update.
    const shown = [label, face, choices, chosen].join();
    if (shown === this.#shown) return;
    if (!this.#shown) this.renderRoot.append(this.#face, select);
    this.#shown = shown;
    this.toggleState('unavailable', choices.length < 2);
    this.#face.replaceChildren(/^M\d/.test(face) ? createIcon(face) : create('span', {}, face));
    select.replaceChildren(...choices.map(([value, text]) => new Option(text, `${value}`)));
    Object.assign(select, {
      ariaLabel: label,
      title: label,
      value: chosen,
      onchange: () => this.request(action, +select.value),
    });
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
  protected override show({ playbackRate }: PlayerState, t: VideoTranslate): void {
    const rates = [...new Set([0.5, 0.75, 1, 1.25, 1.5, 2, playbackRate])].sort((a, b) => a - b);
    this.present(
      t('videoSpeed'),
      `${playbackRate}×`,
      'speed',
      rates.map((rate) => [rate, `${rate}×`]),
      playbackRate,
    );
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
  protected override show({ qualities, quality }: PlayerState, t: VideoTranslate): void {
    const choices = qualities.map((height, index): Choice => [index, `${height}p`]).reverse();
    this.present(
      t('videoQuality'),
      'M4 8h16M4 16h16M15 5v6m-6 2v6',
      'quality',
      [[-1, t('videoAuto')], ...choices],
      quality,
    );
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
  protected override show({ captions, caption }: PlayerState, t: VideoTranslate): void {
    this.toggleState('on', caption >= 0);
    const choices: Choice[] = [[-1, t('videoOff')], ...captions.entries()];
    this.present(t('videoCaptions'), 'M3 5h18v14H3zm4 10h6m3 0h1M7 11h1m3 0h6', 'captions', choices, caption);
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
  protected override show({ chapters, currentTime }: PlayerState, t: VideoTranslate): void {
    const choices = chapters.map(({ start, title }): Choice => [start, title]);
    const current = chapters.findLast(({ start }) => start <= currentTime + 0.01)?.start ?? -1;
    this.present(t('videoChapters'), 'M4 6h0m5 0h11M4 12h0m5 0h11M4 18h0m5 0h11', 'seek', choices, current);
  }
}
