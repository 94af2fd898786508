import { html, type ReactiveController, type TemplateResult } from 'lit';
import type { Host } from '../../../base/basics.js';
import { icon } from '../../../base/icon.js';
import type { PlayerAction, PlayerState } from '../player-state.js';
import type { ControlTranslate } from './strings.js';
import type { ControlView, Request } from './views.js';

interface Menu {
  label: string;
  face: TemplateResult;
  action: PlayerAction;
  choices: { value: number; text: string }[];
  chosen: number;
  /** For `:state(on)`. */
  isOn?: boolean;
}

type MenuFor = (player: PlayerState, t: ControlTranslate) => Menu;

const speeds = [0.5, 0.75, 1, 1.25, 1.5, 2];

export const menus = {
  speed({ playbackRate, hasFixedSpeed, live, duration }, t) {
    const isFixed = hasFixedSpeed || (live && !duration);
    const rates = [...new Set([...(isFixed ? [] : speeds), playbackRate])].sort((a, b) => a - b);
    return {
      label: t('videoSpeed'),
      face: html`<span>${playbackRate}×</span>`,
      action: 'speed',
      choices: rates.map((rate) => ({ value: rate, text: `${rate}×` })),
      chosen: playbackRate,
    };
  },
  quality({ qualities, quality }, t) {
    const renditions = qualities.map((height, index) => ({ value: index, text: `${height}p` }));
    return {
      label: t('videoQuality'),
      face: icon('M4 8h16M4 16h16M15 5v6m-6 2v6'),
      action: 'quality',
      choices: [{ value: -1, text: t('videoAuto') }, ...renditions.reverse()],
      chosen: quality,
    };
  },
  captions({ captions, caption }, t) {
    return {
      label: t('videoCaptions'),
      face: icon('M3 5h18v14H3zm4 10h6m3 0h1M7 11h1m3 0h6'),
      action: 'captions',
      choices: [{ value: -1, text: t('videoOff') }, ...captions.map((text, index) => ({ value: index, text }))],
      chosen: caption,
      isOn: caption >= 0,
    };
  },
  chapters({ chapters, currentTime }, t) {
    return {
      label: t('videoChapters'),
      face: icon('M4 6h0m5 0h11M4 12h0m5 0h11M4 18h0m5 0h11'),
      action: 'seek',
      choices: chapters.map(({ start, title }) => ({ value: start, text: title })),
      // A seek may land a hair before the time that was asked for.
      chosen: chapters.findLast(({ start }) => start <= currentTime + 0.01)?.start ?? -1,
    };
  },
} satisfies Record<string, MenuFor>;

/** A face with the browser's own menu on top, which brings the keyboard, touch and screen readers with it. */
export class MenuView implements ControlView, ReactiveController {
  #menu?: Menu;
  /** The choice as it was last written, with the values to choose from. */
  #shown = '';

  constructor(
    private readonly host: Host,
    private readonly request: Request,
    private readonly menuFor: MenuFor,
  ) {
    host.addController(this);
  }

  render(player: PlayerState, t: ControlTranslate): TemplateResult {
    this.#menu = this.menuFor(player, t);
    const { label, face, action, choices } = this.#menu;
    const onChange = ({ target }: Event): void => this.request(action, Number((target as HTMLSelectElement).value));
    return html`<slot name="icon" aria-hidden="true">${face}</slot>
      <select part="menu" aria-label=${label} title=${label} @change=${onChange}>
        ${choices.map(({ value, text }) => html`<option value=${value}>${text}</option>`)}
      </select>`;
  }

  hostUpdated(): void {
    const select = this.host.renderRoot.querySelector('select');
    if (!select || !this.#menu) return;
    const { choices, chosen, isOn = false } = this.#menu;
    this.host.toggleState('unavailable', choices.length < 2);
    this.host.toggleState('on', isOn);
    // An open menu would close if its value were written on every time update.
    const shown = [chosen, choices.map(({ value }) => value)].join();
    if (shown !== this.#shown) select.value = `${chosen}`;
    this.#shown = shown;
  }
}
