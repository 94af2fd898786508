import type { ReactiveController } from 'lit';
import type { Activity } from './activity.js';
import type { Request } from './controls/views.js';
import type { AnyPlayer } from './player.js';

/** A second tap within this many milliseconds makes a double one. */
const doubleTapTime = 300;
const skipSeconds = 10;

/** A click on the picture plays or pauses, and a double one toggles full screen. A double tap at a side skips. */
export class PictureGestures implements ReactiveController {
  /** The last tap on the picture: -1 on the left third, 1 on the right, and 0 between. */
  #tap?: { side: number; time: number; hasSkipped: boolean };
  #lateToggle?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly player: AnyPlayer,
    private readonly activity: Activity,
    private readonly request: Request,
  ) {
    const { media } = player;
    player.addController(this);
    media.addEventListener('pointerup', (event) => this.#onRelease(event));
    media.addEventListener('click', () => this.#onClick());
    media.addEventListener('dblclick', () => {
      if (this.#hasOurControls && !this.#tap) request('fullscreen');
    });
  }

  hostDisconnected(): void {
    clearTimeout(this.#lateToggle);
  }

  get #hasOurControls(): boolean {
    return this.player.controls === true && !this.player.media.controls;
  }

  #sideOf({ offsetX }: PointerEvent): number {
    const { media } = this.player;
    const canSkip = this.#hasOurControls && media.duration > 0;
    return canSkip ? Math.round((offsetX / media.clientWidth) * 3 - 1.5) : 0;
  }

  #onRelease(event: PointerEvent): void {
    const earlier = this.#tap;
    this.#tap = undefined;
    if (event.pointerType !== 'touch') return;
    const side = Math.sign(this.#sideOf(event));
    const hasSkipped = side !== 0 && earlier?.side === side && event.timeStamp - earlier.time < doubleTapTime;
    this.#tap = { side, time: event.timeStamp, hasSkipped };
    if (!hasSkipped) return;
    clearTimeout(this.#lateToggle);
    this.request('skip', side * skipSeconds);
  }

  #onClick(): void {
    const { controls, preview, media } = this.player;
    if (this.activity.wasWokenByTouch || media.controls || this.#tap?.hasSkipped) return;
    // A tap at a side may yet turn out to be the first of two.
    if (this.#tap?.side) this.#lateToggle = setTimeout(() => this.request('toggle'), doubleTapTime);
    else if (controls || preview != null) this.request('toggle');
  }
}
