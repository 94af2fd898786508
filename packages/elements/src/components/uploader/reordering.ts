import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { clamp } from '@cld-elements/core';
import { addStyles } from '../../base/add-styles.js';
import { icon } from '../../base/icon.js';
import { shortcutKey } from '../../base/keys.js';
import type { Message } from '../../controllers/localizer.js';
import type { Entry } from './entry.js';
import type { UploadQueue } from './queue.js';
import { reorderingStyles } from './reordering.styles.js';
import { dragRow, hasTravelled } from './row-drag.js';
import type { UploaderStrings, UploaderTranslate } from './strings.js';

const gripIcon = 'M5 9h14M5 15h14';

/** How many places a key moves a row. Only tiles have others beside them. */
function distanceFor(key: string, row: Element): number | undefined {
  const { display, gridTemplateColumns } = getComputedStyle(row.parentElement as Element);
  const columns = display === 'grid' ? gridTemplateColumns.split(' ').length : 1;
  const forward = row.matches(':dir(rtl)') ? -1 : 1;
  const sideways = columns > 1 && { ArrowLeft: -forward, ArrowRight: forward };
  const distances: Record<string, number> = {
    ArrowUp: -columns,
    ArrowDown: columns,
    Home: -Infinity,
    End: Infinity,
    ...sideways,
  };
  return distances[key];
}

/** The handles with which the user orders the files: by dragging, by keys, or by pressing one and then another. */
export class Reordering {
  /** The entry whose handle has been pressed, and that waits for its place. */
  #lifted?: Entry;
  /** The last time that the pointer went down on a handle. */
  #press?: PointerEvent;

  constructor(
    private readonly host: ReactiveElement,
    private readonly queue: UploadQueue,
    private readonly announce: (message: Message<UploaderStrings>) => void,
  ) {
    addStyles(host, reorderingStyles);
  }

  /** `rows` has the entries in the order in which they show. */
  renderHandle(
    entry: Entry,
    rows: Entry[],
    { t, isDisabled }: { t: UploaderTranslate; isDisabled: boolean },
  ): TemplateResult {
    return html`<button
      class="icon-button"
      part="button handle"
      aria-label=${t('uploadMove', { name: entry.name })}
      aria-pressed=${entry === this.#lifted}
      title=${t('uploadMoveHint')}
      ?disabled=${isDisabled}
      @pointerdown=${(event: PointerEvent) => this.#onPress(event, entry, rows)}
      @click=${(event: MouseEvent) => this.#onClick(event, entry)}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, entry, rows)}
    >
      ${icon(gripIcon)}
    </button>`;
  }

  /** Gives an entry the place that another has. */
  async #moveTo(entry: Entry, other: Entry | undefined): Promise<void> {
    const { queue, host } = this;
    const index = other ? queue.entries.indexOf(other) : -1;
    if (index < 0 || other === entry) return;
    queue.move(entry, index);
    this.announce({ key: 'uploadMoved', values: { name: entry.name, number: index + 1, count: queue.entries.length } });
    await host.updateComplete;
    host.shadowRoot?.activeElement?.closest('li')?.scrollIntoView({ block: 'nearest' });
  }

  #lift(entry: Entry | undefined): void {
    this.#lifted = entry;
    this.host.requestUpdate();
  }

  async #onPress(event: PointerEvent, entry: Entry, rows: Entry[]): Promise<void> {
    if (event.button !== 0 || this.host.matches(':disabled')) return;
    this.#press = event;
    const place = await dragRow(event);
    if (place === undefined) return;
    this.#lift(undefined);
    await this.#moveTo(entry, rows[place]);
  }

  #onClick(event: MouseEvent, entry: Entry): void {
    // A drag ends with a click too. One from the keyboard has no `detail`.
    if (event.detail > 0 && this.#press && hasTravelled(this.#press, event)) return;
    const lifted = this.#lifted && this.queue.entries.includes(this.#lifted) ? this.#lifted : undefined;
    this.#lift(lifted ? undefined : entry);
    if (lifted) void this.#moveTo(lifted, entry);
  }

  #onKey(event: KeyboardEvent, entry: Entry, rows: Entry[]): void {
    const key = shortcutKey(event);
    const by = distanceFor(key, (event.currentTarget as Element).closest('li') as Element);
    if (by) void this.#moveTo(entry, rows[clamp(rows.indexOf(entry) + by, 0, rows.length - 1)]);
    else if (key === 'Escape' && this.#lifted) this.#lift(undefined);
    else return;
    event.preventDefault();
  }
}
