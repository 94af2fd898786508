import { html, type TemplateResult } from 'lit';
import type { Host } from '../../../base/basics.js';
import { icon, playIcon, retry, silence, sound } from '../../../base/icon.js';
import type { PlayerAction, PlayerState } from '../player-state.js';
import type { ControlTranslate } from './strings.js';
import type { ControlView, Request } from './views.js';

const icons = {
  pause: 'M7 5h2v14H7zm8 0h2v14h-2z',
  forward: 'M20 5v5h-5m4.5 0A8 8 0 1 0 19 16',
  pip: 'M9 19H3V5h18v5m-8 4h8v5h-8z',
  cast: 'M3 8V5h18v14h-7M3 12a7 7 0 0 1 7 7m-7-3a3 3 0 0 1 3 3',
  enterFullscreen: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  exitFullscreen: 'M4 9h5V4m6 0v5h5m0 6h-5v5m-6 0v-5H4',
};

interface Face {
  label: string;
  /** The slot that replaces what it shows. */
  slot: string;
  content: TemplateResult;
  action: PlayerAction;
  value?: number;
  isUnavailable?: boolean;
  /** For `:state(on)`. */
  isOn?: boolean;
}

type ButtonHost = Host & { seconds?: number | null };

type FaceFor = (player: PlayerState, t: ControlTranslate, host: ButtonHost) => Face;

export const buttons = {
  play: ({ paused }, t) => ({
    label: t(paused ? 'videoPlay' : 'videoPause'),
    slot: paused ? 'play' : 'pause',
    content: icon(paused ? playIcon : icons.pause),
    action: 'toggle',
  }),
  skip({ live, duration }, t, host) {
    const seconds = Number(host.seconds) || 10;
    return {
      label: t(seconds < 0 ? 'videoBack' : 'videoForward', { seconds: Math.abs(seconds) }),
      slot: 'icon',
      content: icon(seconds < 0 ? retry : icons.forward),
      action: 'skip',
      value: seconds,
      isUnavailable: live && !duration,
    };
  },
  mute({ muted, volume }, t) {
    const isSilent = muted || volume === 0;
    return {
      label: t(isSilent ? 'videoUnmute' : 'videoMute'),
      slot: isSilent ? 'unmute' : 'mute',
      content: icon(isSilent ? silence : sound),
      action: 'mute',
    };
  },
  live: ({ live }, t) => ({
    label: live?.isAtEdge ? t('videoLive') : t('videoGoLive'),
    slot: 'label',
    content: html`<span class="badge">${t('videoLive')}</span>`,
    action: 'live',
    isUnavailable: !live,
    isOn: live?.isAtEdge,
  }),
  cast: ({ casting }, t) => ({
    label: t('videoCast'),
    slot: 'icon',
    content: icon(icons.cast),
    action: 'cast',
    isUnavailable: casting === undefined,
    isOn: casting,
  }),
  pip: ({ pip }, t) => ({
    label: t('videoPip'),
    slot: 'icon',
    content: icon(icons.pip),
    action: 'pip',
    isUnavailable: pip === undefined,
    isOn: pip,
  }),
  fullscreen: ({ fullscreen }, t) => ({
    label: t(fullscreen ? 'videoExitFullscreen' : 'videoFullscreen'),
    slot: fullscreen ? 'exit' : 'enter',
    content: icon(fullscreen ? icons.exitFullscreen : icons.enterFullscreen),
    action: 'fullscreen',
    isUnavailable: fullscreen === undefined,
  }),
} satisfies Record<string, FaceFor>;

/** A button whose face follows the player. */
export class ButtonView implements ControlView {
  constructor(
    private readonly host: ButtonHost,
    private readonly request: Request,
    private readonly faceFor: FaceFor,
  ) {}

  render(player: PlayerState, t: ControlTranslate): TemplateResult {
    const {
      label,
      slot,
      content,
      action,
      value,
      isUnavailable = false,
      isOn = false,
    } = this.faceFor(player, t, this.host);
    this.host.toggleState('unavailable', isUnavailable);
    this.host.toggleState('on', isOn);
    return html`<button
      part="button"
      class=${action}
      aria-label=${label}
      title=${label}
      @click=${() => this.request(action, value)}
    >
      <slot name=${slot}>${content}</slot>
    </button>`;
  }
}
