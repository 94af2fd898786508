import { css } from '@lit/reactive-element';
import { create, createIcon } from '../../../base/create.js';
import { declareProperties, number } from '../../../base/properties.js';
import type { PlayerAction, PlayerState } from '../player-state.js';
import { Control, type VideoTranslate } from './control.js';
import { controlStyles } from './control.styles.js';

export const playIcon = 'M8 5v14l11-7z';
const speaker = 'M4 9v6h3l5 4V5L7 9z';

export class ButtonControl extends Control {
  readonly #button = create('button', { part: 'button' });
  #icon = '';

  /**
   * Shows an icon, which the slot named `slot` replaces, and makes a press send this request.
   * @internal
   */
  protected present(label: string, slot: string, path: string, action: PlayerAction, value?: number): void {
    const button = this.#button;
    Object.assign(button, { ariaLabel: label, title: label, onclick: () => this.request(action, value) });
    if (this.#icon === path) return;
    if (!this.#icon) this.renderRoot.append(button);
    button.replaceChildren(create('slot', { name: slot }, createIcon((this.#icon = path))));
  }
}

/**
 * Plays and pauses.
 *
 * @tag cld-play-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot play - The icon while paused.
 * @slot pause - The icon while playing.
 */
export class CldPlayButton extends ButtonControl {
  static override styles = [
    controlStyles,
    css`
      svg {
        fill: currentColor;
      }
    `,
  ];

  protected override show({ paused }: PlayerState, t: VideoTranslate): void {
    if (paused) this.present(t('videoPlay'), 'play', playIcon, 'toggle');
    else this.present(t('videoPause'), 'pause', 'M7 5h2v14H7zm8 0h2v14h-2z', 'toggle');
  }
}

/**
 * Skips back or forward.
 *
 * @tag cld-skip-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldSkipButton extends ButtonControl {
  static {
    declareProperties(this, { seconds: number });
  }

  /** How far: 10 by default, and negative to go back. */
  declare seconds?: number | null;

  protected override show(_: PlayerState, t: VideoTranslate): void {
    const seconds = Number(this.seconds) || 10;
    const path = seconds < 0 ? 'M4 5v5h5m-4.5 0A8 8 0 1 1 5 16' : 'M20 5v5h-5m4.5 0A8 8 0 1 0 19 16';
    this.present(
      t(seconds < 0 ? 'videoBack' : 'videoForward', { seconds: Math.abs(seconds) }),
      'icon',
      path,
      'skip',
      seconds,
    );
  }
}

/**
 * Mutes and unmutes.
 *
 * @tag cld-mute-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot mute - The icon while there is sound.
 * @slot unmute - The icon while muted.
 */
export class CldMuteButton extends ButtonControl {
  protected override show({ muted, volume }: PlayerState, t: VideoTranslate): void {
    if (muted || !volume) this.present(t('videoUnmute'), 'unmute', `${speaker}M16 10l4 4m0-4l-4 4`, 'mute');
    else this.present(t('videoMute'), 'mute', `${speaker}M16 9a4 4 0 0 1 0 6m3-9a8 8 0 0 1 0 12`, 'mute');
  }
}

/**
 * Enters and leaves picture in picture. Hidden where the browser lacks it.
 *
 * @tag cld-pip-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot icon - The icon.
 */
export class CldPipButton extends ButtonControl {
  protected override show({ pip }: PlayerState, t: VideoTranslate): void {
    this.toggleState('unavailable', pip === undefined);
    this.toggleState('on', pip);
    this.present(t('videoPip'), 'icon', 'M9 19H3V5h18v5m-8 4h8v5h-8z', 'pip');
  }
}

/**
 * Enters and leaves full screen. Hidden where the browser lacks it.
 *
 * @tag cld-fullscreen-button
 * @csspart button - The button.
 * @fires {CldRequestEvent} cld-request - It was used.
 * @slot enter - The icon while in the page.
 * @slot exit - The icon while in full screen.
 */
export class CldFullscreenButton extends ButtonControl {
  protected override show({ fullscreen }: PlayerState, t: VideoTranslate): void {
    this.toggleState('unavailable', fullscreen === undefined);
    if (fullscreen) this.present(t('videoExitFullscreen'), 'exit', 'M4 9h5V4m6 0v5h5m0 6h-5v5m-6 0v-5H4', 'fullscreen');
    else this.present(t('videoFullscreen'), 'enter', 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5', 'fullscreen');
  }
}
