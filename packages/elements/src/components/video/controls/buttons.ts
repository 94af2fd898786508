import { css, html, type TemplateResult } from 'lit';
import { readSeconds } from '@cld-elements/core';
import { amount } from '../../../base/amounts.js';
import { icon, retry, silence, sound } from '../../../base/icon.js';
import { property } from '../../../base/property.js';
import type { PlayerAction } from '../player-state.js';
import { Control } from './control.js';
import { controlStyles } from './control.styles.js';

const signedSeconds = amount({ takes: 'seconds, such as 10 or -10s', read: readSeconds, least: -Infinity });

export const playIcon = 'M8 5v14l11-7z';

const icons = {
  pause: 'M7 5h2v14H7zm8 0h2v14h-2z',
  back: retry,
  forward: 'M20 5v5h-5m4.5 0A8 8 0 1 0 19 16',
  pip: 'M9 19H3V5h18v5m-8 4h8v5h-8z',
  enterFullscreen: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  exitFullscreen: 'M4 9h5V4m6 0v5h5m0 6h-5v5m-6 0v-5H4',
};

export interface Face {
  label: string;
  /** The slot that replaces the icon. */
  slot: string;
  path: string;
}

export class ButtonControl extends Control {
  /** @internal */
  protected renderButton({ label, slot, path }: Face, action: PlayerAction, value?: number): TemplateResult {
    return html`<button part="button" aria-label=${label} title=${label} @click=${() => this.request(action, value)}>
      <slot name=${slot}>${icon(path)}</slot>
    </button>`;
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

  protected override render(): TemplateResult {
    const face = this.player.paused
      ? { label: this.t('videoPlay'), slot: 'play', path: playIcon }
      : { label: this.t('videoPause'), slot: 'pause', path: icons.pause };
    return this.renderButton(face, 'toggle');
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
  /** How far: 10 by default, and negative to go back. */
  @property({ converter: signedSeconds })
  seconds?: number | null;

  protected override render(): TemplateResult {
    const seconds = Number(this.seconds) || 10;
    const goesBack = seconds < 0;
    const label = this.t(goesBack ? 'videoBack' : 'videoForward', { seconds: Math.abs(seconds) });
    return this.renderButton({ label, slot: 'icon', path: goesBack ? icons.back : icons.forward }, 'skip', seconds);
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
  protected override render(): TemplateResult {
    const isSilent = this.player.muted || this.player.volume === 0;
    const face = isSilent
      ? { label: this.t('videoUnmute'), slot: 'unmute', path: silence }
      : { label: this.t('videoMute'), slot: 'mute', path: sound };
    return this.renderButton(face, 'mute');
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
  protected override willUpdate(): void {
    this.toggleState('unavailable', this.player.pip === undefined);
    this.toggleState('on', this.player.pip === true);
  }

  protected override render(): TemplateResult {
    return this.renderButton({ label: this.t('videoPip'), slot: 'icon', path: icons.pip }, 'pip');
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
  protected override willUpdate(): void {
    this.toggleState('unavailable', this.player.fullscreen === undefined);
  }

  protected override render(): TemplateResult {
    const face = this.player.fullscreen
      ? { label: this.t('videoExitFullscreen'), slot: 'exit', path: icons.exitFullscreen }
      : { label: this.t('videoFullscreen'), slot: 'enter', path: icons.enterFullscreen };
    return this.renderButton(face, 'fullscreen');
  }
}
