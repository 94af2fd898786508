import type { PropertyValues } from '@lit/reactive-element';
import { CldElement } from '../../base/cld-element.js';
import { create, createIcon } from '../../base/create.js';
import { emit } from '../../base/events.js';
import { declareProperties, flag, number, text } from '../../base/properties.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { compareStyles } from './compare.styles.js';
import { compareStrings } from './strings.js';

/**
 * Two pictures or videos, one over the other, under a divider that can be dragged.
 *
 * @tag cld-compare
 * @slot - Two children: before, then after. A second video follows the first.
 * @slot handle - The icon on the handle.
 * @fires {CldChangeEvent} cld-change - The user moved the divider to `detail.position`.
 * @csspart frame - All of it.
 * @csspart divider - The line.
 * @csspart handle - The knob on it.
 * @csspart label - Each side's label.
 * @csspart before - The first side's.
 * @csspart after - The second side's.
 */
export class CldCompare extends CldElement {
  static override styles = compareStyles;

  static {
    declareProperties(this, { position: number, vertical: flag, beforeLabel: text, afterLabel: text, label: text });
  }

  /** How much of the first child shows, from 0 to 100: 50 by default. */
  declare position: number;
  /** Puts the first child above the second. */
  declare vertical?: boolean;
  /** Words over the first child. */
  declare beforeLabel?: string | null;
  /** Words over the second child. */
  declare afterLabel?: string | null;
  /** The divider's name, for screen readers. */
  declare label?: string | null;

  readonly #labels = [create('span'), create('span')] as const;
  readonly #handle = create(
    'div',
    { part: 'handle', role: 'slider', tabIndex: 0 },
    create('slot', { name: 'handle' }, createIcon('M9 7l-5 5 5 5m6-10l5 5-5 5')),
  );
  readonly #frame = create(
    'div',
    { part: 'frame' },
    create('slot'),
    create('div', { part: 'label before' }, this.#labels[0]),
    create('div', { part: 'label after' }, this.#labels[1]),
    create('div', { part: 'divider' }, this.#handle),
  );
  #press?: PointerEvent;

  constructor() {
    super();
    this.position = 50;
    const frame = this.#frame;
    frame.ondragstart = () => false;
    frame.onpointerdown = (event) => {
      const path = event.composedPath();
      // A video's own controls keep working.
      const onControl = path.some((node) => node instanceof Element && node.matches('button, input, select, a'));
      this.#press = event.button || onControl ? undefined : event;
      // A finger may mean to scroll, so it moves nothing until it has shown otherwise.
      if (this.#press && (event.pointerType !== 'touch' || (this.vertical && path.includes(this.#handle))))
        this.#drag(event);
    };
    frame.onpointermove = (event) => {
      const press = this.#press;
      if (!press) return;
      const across = !this.vertical && Math.abs(event.x - press.x) > Math.max(4, Math.abs(event.y - press.y));
      if (across || frame.hasPointerCapture(event.pointerId)) this.#drag(event);
    };
    frame.onpointerup = frame.onpointercancel = () => (this.#press = undefined);
    this.#handle.onkeydown = (event) => this.#onKey(event);
    // Media events do not bubble.
    for (const type of ['play', 'pause', 'seeking', 'ratechange', 'timeupdate']) {
      this.addEventListener(type, ({ target }) => this.#follow(type, target), true);
    }
  }

  get #at(): number {
    return Number.isFinite(this.position) ? Math.min(100, Math.max(0, this.position)) : 50;
  }

  #moveTo(wanted: number): void {
    const position = Math.round(Math.min(100, Math.max(0, wanted)) * 10) / 10;
    if (position === this.#at) return;
    this.position = position;
    emit(this, 'cld-change', { position });
  }

  #drag(event: PointerEvent): void {
    const { left, right, top, width, height } = this.#frame.getBoundingClientRect();
    this.#frame.setPointerCapture(event.pointerId);
    // Or the press would take the focus away again.
    event.preventDefault();
    this.#handle.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    const across = this.matches(':dir(rtl)') ? right - event.x : event.x - left;
    this.#moveTo(100 * (this.vertical ? (event.y - top) / height : across / width));
  }

  #onKey(event: KeyboardEvent): void {
    // Each key moves the handle the way that it points.
    const [right, up] = [this.matches(':dir(rtl)') && !this.vertical ? -1 : 1, this.vertical ? -1 : 1];
    const by = {
      ArrowRight: right,
      ArrowLeft: -right,
      ArrowUp: up,
      ArrowDown: -up,
      PageUp: 5 * up,
      PageDown: -5 * up,
      Home: -50,
      End: 50,
    }[event.key];
    if (!by || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#moveTo(this.#at + by * (event.shiftKey ? 10 : 2));
  }

  /** Keeps two videos together. Either can start or stop both, and the first keeps the time. */
  #follow(type: string, target: EventTarget | null): void {
    const pair = [...this.children].filter(({ slot }) => !slot) as HTMLVideoElement[];
    const [leader, other] = target === pair[0] ? pair : target === pair[1] ? [pair[1], pair[0]] : [];
    if (!leader || !other?.play || (type === 'timeupdate' && leader !== pair[0])) return;
    if (type === 'play' && !leader.paused) other.play().catch(Boolean);
    if (type === 'pause' && leader.paused && !leader.ended) other.pause();
    if (type === 'ratechange') other.playbackRate = leader.playbackRate;
    const drifted = Math.abs(other.currentTime - leader.currentTime) > 0.25 && !(leader.currentTime > other.duration);
    if (drifted && !other.seeking && /^(seeking|timeupdate)$/.test(type)) other.currentTime = leader.currentTime;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const at = this.#at;
    if (!this.hasUpdated) this.renderRoot.append(this.#frame);
    this.#frame.classList.toggle('vertical', !!this.vertical);
    this.#frame.style.setProperty('--_at', `${at}%`);
    const labels = [this.beforeLabel, this.afterLabel];
    this.#labels.forEach((span, side) => Object.assign(span, { textContent: labels[side], hidden: !labels[side] }));
    Object.assign(this.#handle, {
      ariaLabel: this.label || translator(languageOf(this), compareStrings)('compare'),
      ariaOrientation: this.vertical ? 'vertical' : 'horizontal',
      ariaValueNow: at,
      ariaValueText: `${labels[0] ?? ''} ${Math.round(at)}%`.trim(),
    });
  }
}
