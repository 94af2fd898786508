import { afterPaint } from '../../base/after-paint.js';
import { create, createIcon } from '../../base/create.js';
import type { Translate } from '../../controllers/localizer.js';
import { playIcon } from './controls/buttons.js';
import type { videoStrings } from './strings.js';
import type { CldVideo } from './video.js';

const standardControls =
  'scrubber play-button skip-button skip-button mute-button volume-slider time-display chapters-menu captions-menu speed-menu quality-menu pip-button fullscreen-button';

/** All that surrounds the picture: the start button, the bar, the notice, and when they show. */
export class Chrome {
  readonly frame: HTMLElement;
  readonly #start = create('button', { part: 'start' }, create('slot', { name: 'start' }, createIcon(playIcon)));
  readonly #controls = create('slot', { name: 'controls' });
  readonly #bar = create('div', { part: 'bar' }, this.#controls);
  readonly #message = create('span', { role: 'status' });
  readonly #fallback = create('slot');
  #hasControls = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly player: CldVideo,
    private readonly states: CustomStateSet,
    toggle: () => void,
  ) {
    const notice = create('div', { part: 'status' }, this.#message, this.#fallback);
    const frame = (this.frame = create(
      'div',
      { part: 'frame', role: 'group' },
      player.media,
      notice,
      this.#start,
      this.#bar,
    ));
    let wakesOnly = false;
    // On a touch screen, the first tap only brings the controls back.
    frame.addEventListener(
      'pointerdown',
      ({ pointerType }) => (wakesOnly = pointerType === 'touch' && states.has('inactive')),
    );
    for (const type of ['pointerdown', 'pointermove', 'keydown', 'focusin'])
      frame.addEventListener(type, () => this.wake());
    player.media.onclick = () =>
      !wakesOnly && !player.media.controls && (player.controls || player.preview != null) && toggle();
    this.#start.onclick = () => {
      // The button is about to go.
      frame.focus({ preventScroll: true });
      toggle();
    };
  }

  /** Shows the bar, and lets it fade again while the video plays. */
  wake(): void {
    clearTimeout(this.#timer);
    this.states.delete('inactive');
    if (!this.player.paused && this.player.isConnected)
      this.#timer = setTimeout(() => this.states.add('inactive'), 2500);
  }

  update(t: Translate<typeof videoStrings>, offersStart: boolean): void {
    const { controls, state, label, paused, media } = this.player;
    const custom = controls === true;
    const hasSlotted = this.#controls.assignedElements().length > 0;
    if (custom && !this.#hasControls) {
      this.#hasControls = true;
      // The browser asks for a video only once this task is over, and thirteen controls would double its length.
      if (this.player.autoplay) afterPaint(() => this.#addControls());
      else this.#addControls();
    }
    Object.assign(this.frame, {
      ariaLabel: label || t('videoPlayer'),
      tabIndex: custom || (!controls && !paused && offersStart) ? 0 : -1,
    });
    this.#bar.hidden = !(custom || (hasSlotted && !controls)) || state === 'failed';
    this.#start.hidden = !offersStart || !paused || media.controls || state === 'failed';
    this.#start.ariaLabel = t('videoPlay');
    this.#fallback.hidden = state !== 'failed';
    const message = state === 'failed' ? t('videoFailed') : state === 'processing' ? t('videoProcessing') : '';
    if (this.#message.textContent !== message) this.#message.textContent = message;
    this.states[paused ? 'delete' : 'add']('playing');
    this.states[!paused && media.readyState < 3 && !message ? 'add' : 'delete']('buffering');
  }

  #addControls(): void {
    const made = standardControls
      .split(' ')
      .map((name) => Object.assign(document.createElement(`cld-${name}`), { part: `control ${name}` }));
    made[2]?.setAttribute('seconds', '-10');
    this.#controls.append(...made);
  }
}
