import { html, type TemplateResult } from 'lit';
import { query } from 'lit/decorators/query.js';
import { clamp } from '@cld-elements/core';
import { percentage } from '../../base/amounts.js';
import { CldElement } from '../../base/cld-element.js';
import { flag } from '../../base/converters.js';
import { emit } from '../../base/events.js';
import { icon } from '../../base/icon.js';
import { shortcutKey } from '../../base/keys.js';
import { property } from '../../base/property.js';
import { removeShell } from '../../base/remove-shell.js';
import { style } from '../../base/style-directive.js';
import { isOnControl } from '../../base/tree.js';
import { keptProperty } from '../../controllers/kept-state.js';
import { translator } from '../../controllers/localizer.js';
import { compareStyles } from './compare.styles.js';
import { compareStrings } from './strings.js';
import { keepInStep } from './video-pair.js';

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

  /** How much of the first child shows, from 0 to 100: 50 by default. */
  @property({ converter: percentage }) position = 50;
  /** Puts the first child above the second. */
  @property({ converter: flag }) vertical?: boolean;
  /** Words over the first child. */
  @property({ attribute: 'before-label' }) beforeLabel?: string | null;
  /** Words over the second child. */
  @property({ attribute: 'after-label' }) afterLabel?: string | null;
  /** The divider's name, for screen readers. */
  @property() label?: string | null;

  @query('[part=frame]') private readonly frame!: HTMLElement;
  @query('[part=handle]') private readonly handle!: HTMLElement;

  readonly #kept = keptProperty(this, 'position');
  #press?: PointerEvent;

  constructor() {
    super();
    keepInStep(this);
  }

  protected override render(): TemplateResult {
    const { beforeLabel, afterLabel, vertical } = this;
    const position = this.#position;
    return html`<div
      part="frame"
      class=${vertical ? 'vertical' : ''}
      ${style({ '--_at': `${position}%` })}
      @dragstart=${(event: Event) => event.preventDefault()}
      @pointerdown=${this.#onPress}
      @pointermove=${this.#onMove}
      @pointerup=${this.#onRelease}
      @pointercancel=${this.#onRelease}
    >
      <slot></slot>
      <div part="label before"><span ?hidden=${!beforeLabel}>${beforeLabel}</span></div>
      <div part="label after"><span ?hidden=${!afterLabel}>${afterLabel}</span></div>
      <div part="divider">
        <div
          part="handle"
          role="slider"
          tabindex="0"
          aria-label=${this.label || translator(this, compareStrings)('compare')}
          aria-orientation=${vertical ? 'vertical' : 'horizontal'}
          aria-valuenow=${position}
          aria-valuetext=${`${beforeLabel ?? ''} ${Math.round(position)}%`.trim()}
          @keydown=${this.#onKey}
        >
          <slot name="handle">${icon('M9 7l-5 5 5 5m6-10l5 5-5 5')}</slot>
        </div>
      </div>
    </div>`;
  }

  protected override firstUpdated(): void {
    removeShell(this.renderRoot);
  }

  /** `position`, brought into its range. */
  get #position(): number {
    return Number.isFinite(this.position) ? clamp(this.position, 0, 100) : 50;
  }

  #moveTo(wanted: number): void {
    const position = Math.round(clamp(wanted, 0, 100) * 10) / 10;
    if (position === this.#position) return;
    this.position = position;
    this.#kept.keep();
    emit(this, 'cld-change', { position });
  }

  #onPress(event: PointerEvent): void {
    const isOnHandle = event.composedPath().includes(this.handle);
    const counts = event.button === 0 && (isOnHandle || !isOnControl(event));
    this.#press = counts ? event : undefined;
    // A finger may mean to scroll, so it moves nothing until it has shown otherwise.
    const isClear = event.pointerType !== 'touch' || (this.vertical && isOnHandle);
    if (counts && isClear) this.#drag(event);
  }

  #onMove(event: PointerEvent): void {
    const press = this.#press;
    if (!press) return;
    const goesAcross = !this.vertical && Math.abs(event.x - press.x) > Math.max(4, Math.abs(event.y - press.y));
    if (goesAcross || this.frame.hasPointerCapture(event.pointerId)) this.#drag(event);
  }

  #onRelease(): void {
    this.#press = undefined;
  }

  #drag(event: PointerEvent): void {
    const { left, right, top, width, height } = this.frame.getBoundingClientRect();
    this.frame.setPointerCapture(event.pointerId);
    // Or the press would take the focus away again.
    event.preventDefault();
    this.handle.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    const across = this.matches(':dir(rtl)') ? right - event.x : event.x - left;
    this.#moveTo(100 * (this.vertical ? (event.y - top) / height : across / width));
  }

  /** Each key moves the handle the way that it points. */
  #onKey(event: KeyboardEvent): void {
    const right = this.matches(':dir(rtl)') && !this.vertical ? -1 : 1;
    const up = this.vertical ? -1 : 1;
    const steps: Record<string, number> = {
      ArrowRight: right,
      ArrowLeft: -right,
      ArrowUp: up,
      ArrowDown: -up,
      PageUp: 5 * up,
      PageDown: -5 * up,
      Home: -Infinity,
      End: Infinity,
    };
    const by = steps[shortcutKey(event)];
    if (!by) return;
    event.preventDefault();
    this.#moveTo(this.#position + by * (event.shiftKey ? 10 : 2));
  }
}
