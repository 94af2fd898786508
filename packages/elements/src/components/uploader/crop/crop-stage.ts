import { CropperCanvas, CropperHandle, CropperSelection } from 'cropperjs';
import {
  clamp,
  onStage,
  openFrame,
  panned,
  pixelsOfPart,
  withPart,
  withResizedPart,
  zoomed,
  zoomOf,
  type CropFrame,
  type Extent,
  type Rectangle,
} from '@cld-elements/core';
import { shortcutKey } from '../../../base/keys.js';
import type { TurnedPhoto } from './turned-photo.js';

export const mostZoom = 5;

/** The longer side of the copy that shows. */
const longestPreview = 2000;
const keyStep = 8;
const arrows: Record<string, [right: number, down: number] | undefined> = {
  ArrowLeft: [-keyStep, 0],
  ArrowRight: [keyStep, 0],
  ArrowUp: [0, -keyStep],
  ArrowDown: [0, keyStep],
};
const corners = ['nw', 'ne', 'sw', 'se'];
const sides = ['n', 'e', 's', 'w'];

interface Gesture {
  action: string;
  scale?: number;
  startX: number;
  startY: number;
  endX: number;
  endY: number;
}

function handleFor(action: string): CropperHandle {
  return Object.assign(document.createElement('cropper-handle') as CropperHandle, {
    action,
    themeColor: action === 'move' ? 'transparent' : '#fff',
  });
}

/**
 * The photo under the part to keep. Cropper.js reads the gestures and resizes the part. Its elements are made one by one,
 * since its template breaks Trusted Types, and the photo is a canvas, since its image would need `blob:` in a policy.
 */
export class CropStage {
  readonly element: CropperCanvas;
  readonly selection: CropperSelection;

  readonly #picture = document.createElement('canvas');
  readonly #observer = new ResizeObserver(() => this.#onResize());
  #frame!: CropFrame;
  /** What the pointer is doing: `move`, or such as `nw-resize`. */
  #action = '';
  #isOnPart = false;
  #isShowing = false;

  constructor(
    private readonly photo: TurnedPhoto,
    private readonly ratio: number | undefined,
    private readonly onChange: () => void,
  ) {
    for (const element of [CropperCanvas, CropperHandle, CropperSelection]) element.$define();
    // The page may have defined these tags first, from a copy of its own.
    this.element = document.createElement('cropper-canvas') as CropperCanvas;
    this.selection = document.createElement('cropper-selection') as CropperSelection;
    const settings = { movable: true, resizable: true, precise: true, outlined: true, themeColor: '#fff' };
    Object.assign(this.selection, settings, { aspectRatio: ratio ?? NaN, tabIndex: 0, role: 'application' });
    const resizing = [...(ratio ? [] : sides), ...corners].map((place) => handleFor(`${place}-resize`));
    this.selection.append(handleFor('move'), ...resizing);
    this.element.append(this.#picture, handleFor('move'), this.selection);

    this.element.addEventListener('actionstart', (event) => this.#onGestureStart(event as CustomEvent));
    this.element.addEventListener('action', (event) => this.#onGesture((event as CustomEvent<Gesture>).detail));
    this.selection.addEventListener('change', (event) => this.#onPartChange(event as CustomEvent<Rectangle>));
    this.selection.addEventListener('keydown', (event) => this.#onKey(event));
  }

  get zoom(): number {
    return this.#frame ? zoomOf(this.#frame) : 1;
  }

  /** The part to keep, in the photo's pixels. */
  get part(): Rectangle {
    return pixelsOfPart(this.#frame, this.photo.size);
  }

  /** Shows all of the photo as it is turned now. The stage must be on the screen. */
  reset(): void {
    const { size } = this.photo;
    const scale = Math.min(1, longestPreview / Math.max(size.width, size.height));
    this.#picture.width = Math.ceil(size.width * scale);
    this.#picture.height = Math.ceil(size.height * scale);
    this.photo.draw(this.#picture, { x: 0, y: 0, ...size });
    this.#show(openFrame(this.#size, size, this.ratio));
    this.#observer.observe(this.element);
  }

  zoomTo(zoom: number): void {
    this.#show(zoomed(this.#frame, clamp(zoom, 1, mostZoom)));
  }

  end(): void {
    this.#observer.disconnect();
  }

  get #size(): Extent {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  #onResize(): void {
    const { width, height } = this.#size;
    const { stage } = this.#frame;
    if (width && (width !== stage.width || height !== stage.height)) {
      this.#show(onStage(this.#frame, { width, height }));
    }
  }

  #show(frame: CropFrame): void {
    this.#frame = frame;
    const { picture, part } = frame;
    const { style } = this.#picture;
    style.translate = `${picture.x}px ${picture.y}px`;
    style.width = `${picture.width}px`;
    style.height = `${picture.height}px`;
    this.#isShowing = true;
    this.selection.$change(part.x, part.y, part.width, part.height);
    this.#isShowing = false;
    this.onChange();
  }

  #onGestureStart({ detail }: CustomEvent<{ action: string; relatedEvent: Event }>): void {
    this.#action = detail.action;
    this.#isOnPart = this.selection.contains(detail.relatedEvent.target as Node);
  }

  #onGesture({ action, scale, startX, startY, endX, endY }: Gesture): void {
    if (scale) this.zoomTo(this.zoom * (1 + scale));
    else if (action === 'move') this.#move(endX - startX, endY - startY, { movesPart: this.#isOnPart });
  }

  /** A part that has reached an edge goes on over the picture, as far as that reaches beyond the stage. */
  #move(right: number, down: number, { movesPart }: { movesPart: boolean }): void {
    if (!movesPart) return this.#show(panned(this.#frame, right, down));
    const { part } = this.#frame;
    const moved = withPart(this.#frame, { ...part, x: part.x + right, y: part.y + down });
    this.#show(panned(moved, moved.part.x - part.x - right, moved.part.y - part.y - down));
  }

  /** The frame decides where the part is, so Cropper.js only proposes. */
  #onPartChange(event: CustomEvent<Rectangle>): void {
    if (this.#isShowing) return;
    event.preventDefault();
    if (this.#action.endsWith('resize')) this.#show(withResizedPart(this.#frame, event.detail));
  }

  #onKey(event: KeyboardEvent): void {
    const [right, down] = arrows[shortcutKey(event)] ?? [];
    if (right === undefined || down === undefined) return;
    event.preventDefault();
    if (!event.shiftKey) return this.#move(right, down, { movesPart: true });
    const { part } = this.#frame;
    // With a fixed shape, the width decides.
    const width = part.width + (this.ratio ? right + down : right);
    this.#show(withPart(this.#frame, { ...part, width, height: part.height + down }));
  }
}
