import { css, html, type TemplateResult } from 'lit';
import { addStyles } from '../../../base/add-styles.js';
import type { Host } from '../../../base/basics.js';
import { icon } from '../../../base/icon.js';
import type { PlayerAction, PlayerState } from '../player-state.js';
import type { ControlTranslate } from './strings.js';
import type { ControlView, Request } from './views.js';

const sizes = [0.75, 1, 1.5, 2];
const backgrounds = [0, 0.5, 0.8, 1];
/** What browsers show by themselves. */
const usualBackground = 0.8;

const lettersIcon = 'M3 19L8 5l5 14M5 14h6m3 5l3.5-9 3.5 9m-6-3h5';

const panelStyles = css`
  button {
    position: relative;
    width: var(--_size);
  }

  [part='panel']:not([hidden]) {
    position: absolute;
    inset: auto 0.5em calc(var(--_size) + 0.5em) auto;
    z-index: 1;
    display: grid;
    grid-template-columns: auto auto;
    align-items: center;
    gap: 0.4em 0.8em;
    padding: 0.6em 0.8em;
    border: 1px solid #fff4;
    border-radius: 0.5em;
    background: #111;
    color: #fff;
    font-size: max(0.85em, 12px);
  }

  select {
    position: static;
    min-height: 24px;
    border-radius: 0.3em;
    appearance: auto;
    -webkit-text-fill-color: currentColor;
  }
`;

interface Setting {
  action: PlayerAction;
  label: string;
  values: number[];
  chosen: number;
}

/** A button that opens a panel with the size and the background of captions. */
export class CaptionSettingsView implements ControlView {
  #isOpen = false;

  constructor(
    private readonly host: Host,
    private readonly request: Request,
  ) {
    addStyles(host, panelStyles, 1);
    host.addEventListener('keydown', (event) => this.#onKey(event));
    // After a press of the mouse, the player takes the focus from a control that is still in use.
    host.addEventListener('focusout', () => {
      if (!host.matches(':hover')) this.#setOpen(false);
    });
    const onPress = (event: Event): void => {
      if (this.#isOpen && !event.composedPath().includes(host)) this.#setOpen(false);
    };
    host.addController({
      hostConnected: () => document.addEventListener('pointerdown', onPress),
      hostDisconnected: () => document.removeEventListener('pointerdown', onPress),
    });
  }

  render(
    { caption, captionSize = 1, captionBackground = usualBackground }: PlayerState,
    t: ControlTranslate,
  ): TemplateResult {
    this.#isOpen &&= caption >= 0;
    this.host.toggleState('unavailable', caption < 0);
    this.host.toggleState('open', this.#isOpen);
    const label = t('videoCaptionSettings');
    const settings: Setting[] = [
      { action: 'captionSize', label: t('videoCaptionSize'), values: sizes, chosen: captionSize },
      {
        action: 'captionBackground',
        label: t('videoCaptionBackground'),
        values: backgrounds,
        chosen: captionBackground,
      },
    ];
    return html`<button
        part="button"
        aria-label=${label}
        title=${label}
        aria-expanded=${this.#isOpen}
        @click=${() => this.#setOpen(!this.#isOpen)}
      >
        <slot name="icon">${icon(lettersIcon)}</slot>
      </button>
      <div part="panel" role="group" aria-label=${label} ?hidden=${!this.#isOpen}>
        ${settings.map((setting) => this.#renderSetting(setting, t))}
      </div>`;
  }

  #renderSetting({ action, label, values, chosen }: Setting, t: ControlTranslate): TemplateResult {
    const option = (value: number): TemplateResult =>
      html`<option value=${value} .selected=${value === chosen}>
        ${value.toLocaleString(t.language, { style: 'percent' })}
      </option>`;
    const onChange = ({ target }: Event): void => this.request(action, Number((target as HTMLSelectElement).value));
    return html`<label for=${action}>${label}</label>
      <select id=${action} part="menu" @change=${onChange}>
        ${values.map(option)}
      </select>`;
  }

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.host.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.#isOpen) return;
    event.preventDefault();
    this.#setOpen(false);
    this.host.renderRoot.querySelector('button')?.focus();
  }
}
