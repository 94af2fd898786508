import type { ReactiveController } from 'lit';
import type { Host } from '../../base/basics.js';

const fadesAfter = 2500;

/** Gives a player that is left alone while it plays the `inactive` state, in which its controls fade. */
export class Activity implements ReactiveController {
  /** The last press was a finger's on faded controls. Such a tap only brings them back. */
  wasWokenByTouch = false;

  /** The last press was a pointer's, and no key's. */
  isByPointer = false;

  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly player: Host & { paused: boolean },
    private readonly options: { fades: boolean },
  ) {
    player.addController(this);
    player.addEventListener('pointerdown', ({ pointerType }) => {
      this.wasWokenByTouch = pointerType === 'touch' && player.internals.states.has('inactive');
      this.isByPointer = true;
    });
    player.addEventListener('keydown', () => {
      this.isByPointer = false;
    });
    player.addEventListener('touchend', (event) => this.#onTouchEnd(event));
    for (const type of ['pointerdown', 'pointermove', 'keydown', 'focusin', 'play', 'pause']) {
      player.addEventListener(type, () => this.#wake());
    }
    this.#wake();
  }

  /** The browser follows a tap with a click, which would land on the controls that the tap has just brought back. */
  #onTouchEnd(event: TouchEvent): void {
    const hasBar = this.player.renderRoot.querySelector('[part=bar]:not([hidden])') !== null;
    if (this.wasWokenByTouch && hasBar && event.cancelable) event.preventDefault();
  }

  /** Shows the controls, and lets them fade again while the video plays. */
  #wake(): void {
    const { player } = this;
    clearTimeout(this.#timer);
    player.toggleState('inactive', false);
    if (player.paused || !player.isConnected || !this.options.fades) return;
    this.#timer = setTimeout(() => player.toggleState('inactive', true), fadesAfter);
  }

  hostUpdated(): void {
    if (!this.player.isConnected) this.#wake();
  }
}
