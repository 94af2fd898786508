import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { extensionOf, formatBytes, formatWait } from '@cld-elements/core';
import { check, close, icon, pause, play, retry, warning } from '../../base/icon.js';
import type { UploadStatus } from '../../base/upload-events.js';
import type { Message } from '../../controllers/localizer.js';
import { OnDemand } from '../../controllers/on-demand.js';
import { reasonFor } from '../../controllers/reasons/reason.js';
import { isProblem, isUnfinished, limitOf, type Entry } from './entry.js';
import { previewOf } from './previews.js';
import type { UploadQueue } from './queue.js';
import type { Reordering } from './reordering.js';
import type { UploaderStrings, UploaderTranslate } from './strings.js';

const reorderingCode = new OnDemand('the code that reorders files', () => import('./reordering.js'));

type Key = keyof UploaderStrings;

export interface ListContext {
  t: UploaderTranslate;
  isDisabled: boolean;
  /** The files have an order, which the user can change. */
  isOrdered: boolean;
  hasTiles: boolean;
}

/** What shows of one file, for a layout to arrange. */
export interface EntryParts {
  entry: Entry;
  preview: TemplateResult;
  words: string;
  progress: TemplateResult | typeof nothing;
  buttons: TemplateResult;
}

/** Further rows wait for a scroll, which keeps a long list responsive. */
const rowsAtOnce = 40;

const fileIcon = 'M6 3h8l4 4v14H6z';

const keysByStatus: Partial<Record<UploadStatus, Key>> = {
  checking: 'uploadChecking',
  pending: 'uploadPending',
  queued: 'uploadQueued',
  paused: 'uploadPaused',
};

const iconsByStatus: Partial<Record<UploadStatus, string>> = { done: check, failed: warning, rejected: warning };

function progressOf({ waiting, loaded, size, pace }: Entry, t: UploaderTranslate): string {
  if (waiting) return t(waiting === 'offline' ? 'uploadOffline' : 'uploadRetrying');
  if (loaded >= size) return t('uploadFinishing');
  const { language } = t;
  const progress = t('uploadProgress', { loaded: formatBytes(loaded, language), size: formatBytes(size, language) });
  const speed = pace?.bytesPerSecond;
  if (!speed) return progress;
  const time = formatWait((size - loaded) / speed, language);
  return `${progress} · ${t('uploadRate', { speed: formatBytes(Math.round(speed), language), time })}`;
}

function stateOf(host: Element, entry: Entry, t: UploaderTranslate): string {
  const { status, rejection, error, size } = entry;
  if (rejection) return rejection.words ?? t(rejection.key, { limit: limitOf(rejection, t.language) });
  if (error) {
    return t('uploadFailed', { reason: error.code === 'network' ? t('uploadNetwork') : reasonFor(host, error) });
  }
  if (status === 'uploading') return progressOf(entry, t);
  const words = t(keysByStatus[status] ?? 'uploadDone');
  return size ? `${words} · ${formatBytes(size, t.language)}` : words;
}

/** How one file stands, in words. */
function statusOf(host: Element, entry: Entry, t: UploaderTranslate): string {
  const words = stateOf(host, entry, t);
  return entry.isUncropped && !isProblem(entry) ? `${words} · ${t('uploadNotCropped')}` : words;
}

/** How the whole list stands, in words. */
export function summaryOf(entries: Entry[], t: UploaderTranslate): string {
  const done = entries.filter(({ status }) => status === 'done').length;
  const problems = entries.filter(isProblem).length;
  const summary = t('uploadSummary', { done, count: entries.length });
  return problems > 0 ? `${summary} · ${t('uploadProblems', { count: problems })}` : summary;
}

const isUnderWay = ({ status }: Entry): boolean => status === 'uploading' || status === 'paused';

/** With no share, the bar only shows that something is going on. */
const progressBar = (label: string, share: number | undefined): TemplateResult =>
  html`<progress part="progress" aria-label=${label} value=${share ?? nothing}></progress>`;

/** Shows an uploader's queue: a row for each entry, and a summary. */
export class EntryList {
  #shown = rowsAtOnce;
  #reordering?: Reordering;

  constructor(
    private readonly host: ReactiveElement,
    private readonly queue: UploadQueue,
    private readonly announce: (message: Message<UploaderStrings>) => void,
  ) {}

  get #hiddenCount(): number {
    return Math.max(0, this.queue.entries.length - this.#shown);
  }

  render(context: ListContext): TemplateResult | typeof nothing {
    const { entries } = this.queue;
    if (entries.length === 0) return nothing;
    // In a list too long to see whole, what needs attention comes first.
    const others = entries.filter((entry) => !isProblem(entry));
    const ordered = this.#hiddenCount > 0 ? [...entries.filter(isProblem), ...others] : entries;
    const shown = ordered.slice(0, this.#shown);
    const rows = repeat(
      shown,
      (entry) => entry,
      (entry) => this.#renderRow(entry, shown, context),
    );
    return html`<div class="files ${context.hasTiles ? 'tiles' : ''}">
      <ul part="list" aria-label=${context.t('uploadList')} @scroll=${this.#onScroll}>
        ${rows}${this.#renderMore(context)}
      </ul>
      ${this.#renderSummary(context)}
    </div>`;
  }

  partsOf(entry: Entry, context: ListContext): EntryParts {
    const { name, loaded, size } = entry;
    const share = size ? loaded / size : undefined;
    return {
      entry,
      preview: html`<span part="preview" aria-hidden="true">
        ${extensionOf(name).slice(0, 4) || icon(fileIcon)} ${previewOf(entry, this.host)}
      </span>`,
      words: statusOf(this.host, entry, context.t),
      progress: isUnderWay(entry) ? progressBar(name, share) : nothing,
      buttons: this.#renderRowButtons(entry, context),
    };
  }

  #renderRow(entry: Entry, rows: Entry[], context: ListContext): TemplateResult {
    const { name, status } = entry;
    const { preview, words, progress, buttons } = this.partsOf(entry, context);
    const statusIcon = iconsByStatus[status];
    return html`<li part="item" class=${status}>
      ${context.isOrdered ? this.#renderHandle(entry, rows, context) : nothing} ${preview}
      <span class="text">
        <bdi part="name" title=${name}>${name}</bdi>
        <span part="status" class="muted">${statusIcon && icon(statusIcon)}${words}</span>
        ${progress}
      </span>
      ${buttons}
    </li>`;
  }

  /** Without that code, the files keep their order. */
  #renderHandle(entry: Entry, rows: Entry[], context: ListContext): TemplateResult {
    const module = reorderingCode.get(this.host);
    if (module) this.#reordering ??= new module.Reordering(this.host, this.queue, this.announce);
    return this.#reordering?.renderHandle(entry, rows, context) ?? html`<span class="grip"></span>`;
  }

  #renderRowButtons(entry: Entry, { t, isDisabled }: ListContext): TemplateResult {
    const { queue } = this;
    const isThis = (other: Entry): boolean => other === entry;
    function button(key: Key, path: string, onClick: () => void): TemplateResult {
      const label = t(key, { name: entry.name });
      return html`<button
        class="icon-button"
        part="button"
        aria-label=${label}
        title=${label}
        ?disabled=${isDisabled}
        @click=${onClick}
      >
        ${icon(path)}
      </button>`;
    }
    function flowButton(): TemplateResult | typeof nothing {
      const { status } = entry;
      if (status === 'failed') return button('uploadRetry', retry, () => queue.requeue(isThis));
      if (status === 'paused') return button('uploadResume', play, () => queue.requeue(isThis));
      if (status === 'uploading' || status === 'queued') return button('uploadPause', pause, () => queue.pause(isThis));
      return nothing;
    }
    const removal = isUnfinished(entry) ? 'uploadCancel' : 'uploadRemove';
    return html`${flowButton()}${button(removal, close, () => queue.remove(isThis))}`;
  }

  #renderMore({ t }: ListContext): TemplateResult | typeof nothing {
    if (this.#hiddenCount === 0) return nothing;
    return html`<li>
      <button class="button" part="button" @click=${this.#showMore}>
        ${t('uploadShowMore', { count: this.#hiddenCount })}
      </button>
    </li>`;
  }

  #renderSummary({ t, isDisabled }: ListContext): TemplateResult {
    const { queue } = this;
    const { entries } = queue;
    const sending = entries.filter((entry) => !isProblem(entry));
    const total = (key: 'loaded' | 'size'): number => sending.reduce((sum, entry) => sum + entry[key], 0);
    const hasFailed = ({ status }: Entry): boolean => status === 'failed';
    const awaitsStart = entries.some(({ status }) => status === 'pending');
    const button = (key: Key, onClick: () => unknown, kind = ''): TemplateResult =>
      html`<button class="button ${kind}" part="button" ?disabled=${isDisabled} @click=${onClick}>${t(key)}</button>`;

    return html`<div part="summary" ?hidden=${entries.length === 1 && !awaitsStart}>
      <span class="text">
        <span class="muted">${summaryOf(entries, t)}</span>
        ${entries.some(isUnderWay) ? progressBar(t('uploadList'), total('loaded') / total('size') || 0) : nothing}
      </span>
      ${entries.some(hasFailed) ? button('uploadRetryAll', () => queue.requeue(hasFailed)) : nothing}
      ${entries.some(isUnfinished) ? button('uploadCancelAll', () => queue.remove(isUnfinished)) : nothing}
      ${awaitsStart ? button('uploadStart', () => queue.start(), 'primary') : nothing}
    </div>`;
  }

  readonly #showMore = (): void => {
    this.#shown += rowsAtOnce;
    this.host.requestUpdate();
  };

  readonly #onScroll = ({ target }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = target as Element;
    if (this.#hiddenCount > 0 && scrollHeight - scrollTop < clientHeight * 2) this.#showMore();
  };
}
