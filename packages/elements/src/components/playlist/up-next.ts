import { css, html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { addStyles } from '../../base/add-styles.js';
import { Dismissal } from '../../controllers/dismissal.js';
import { translator } from '../../controllers/localizer.js';
import type { Player } from '../video/player.js';
import { playlistStrings } from './strings.js';

/** They go into the player, since only what is inside that shows in full screen. */
const upNextStyles = css`
  .up-next {
    position: absolute;
    inset: 0;
    z-index: 2;
    display: flex;
    flex-flow: row wrap;
    place-content: center;
    gap: 0.5em;
    padding: 0.5em;
    border-radius: inherit;
    background: #000d;
    color: #fff;
    text-align: center;
  }

  .up-next p {
    width: 100%;
    margin: 0;
  }

  .up-next bdi {
    display: block;
    overflow: hidden;
    font-size: 1.2em;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .up-next button {
    min-height: 2.5em;
    padding: 0 1.2em;
    border: 1px solid #fff8;
    border-radius: 2em;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  .up-next button:last-child {
    background: #fff;
    color: #111;
  }
`;

interface Countdown {
  player: Player;
  title: string;
  secondsLeft: number;
  onEnd(): void;
}

/** Counts down to a playlist's next item over its player, until the viewer cancels. */
export class UpNext implements ReactiveController {
  #countdown?: Countdown;
  #timer?: ReturnType<typeof setTimeout>;
  #listening?: AbortController;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
    new Dismissal(host, () => this.cancel());
  }

  async start(countdown: Countdown): Promise<void> {
    const { player } = countdown;
    this.cancel();
    this.#countdown = countdown;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    for (const type of ['play', 'seeking']) player.addEventListener(type, () => this.cancel(), { signal });
    player.addEventListener('keydown', (event) => this.#onKey(event), { signal });
    addStyles(player, upNextStyles);
    this.#tick(countdown);
    await player.updateComplete;
    // It covers the controls, so a keyboard that was on those goes to its own.
    if (player.shadowRoot?.activeElement) player.renderRoot.querySelector<HTMLElement>('.up-next button')?.focus();
  }

  cancel(): void {
    const player = this.#countdown?.player;
    clearTimeout(this.#timer);
    this.#listening?.abort();
    this.#countdown = undefined;
    if (!player) return;
    const root = player.renderRoot as ShadowRoot;
    if (root.activeElement?.closest('.up-next')) root.querySelector<HTMLElement>('[part=frame]')?.focus();
    player.overlay = undefined;
  }

  hostDisconnected(): void {
    this.cancel();
  }

  #tick(countdown: Countdown): void {
    if (countdown.secondsLeft <= 0) return this.#end(countdown);
    countdown.player.overlay = this.#render(countdown);
    this.#timer = setTimeout(() => {
      countdown.secondsLeft--;
      this.#tick(countdown);
    }, 1000);
  }

  #end({ onEnd }: Countdown): void {
    this.cancel();
    onEnd();
  }

  #render(countdown: Countdown): TemplateResult {
    const t = translator(this.host, playlistStrings);
    const { title, secondsLeft } = countdown;
    return html`<div class="up-next" role="group" aria-label=${t('playlistUpNext', { title })}>
      <p role="timer">${t('playlistCountdown', { seconds: secondsLeft })}<bdi>${title}</bdi></p>
      <button @click=${() => this.cancel()}>${t('playlistCancel')}</button>
      <button @click=${() => this.#end(countdown)}>${t('playlistPlayNow')}</button>
    </div>`;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.cancel();
  }
}
