import type { ReactiveElement } from '@lit/reactive-element';
import { repeat } from 'lit/directives/repeat.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { extensionOf, formatBytes } from '@cld-elements/core';
import { check, close, icon, pause, play, retry, warning } from '../../base/icon.js';
import type { Translate } from '../../controllers/localizer.js';
import { isProblem, isUnfinished, type Entry } from './entry.js';
import { previewOf } from './previews.js';
import { limitOf, type UploadQueue } from './queue.js';
import type { UploaderStrings } from './strings.js';

export interface ListView {
  queue: UploadQueue;
  t: Translate<UploaderStrings>;
  language: string;
  disabled: boolean;
  /** How many rows are rendered. The rest wait for a scroll, which keeps a long list responsive. */
  shown: number;
  showMore(): void;
  host: ReactiveElement;
}

function statusOf(entry: Entry, { t, language }: ListView): string {
  const { status, rejection, error, waiting, loaded, size } = entry;
  const bytes = (count: number): string => formatBytes(count, language);
  if (rejection) return t(rejection[0], { limit: limitOf(rejection, language) });
  if (error) return t('uploadFailed', { reason: error.code === 'network' ? t('uploadNetwork') : error.message });
  if (status === 'uploading') {
    if (waiting) return t(waiting === 'offline' ? 'uploadOffline' : 'uploadRetrying');
    return loaded < size ? t('uploadProgress', { loaded: bytes(loaded), size: bytes(size) }) : t('uploadFinishing');
  }
  const keys = {
    checking: 'uploadChecking',
    pending: 'uploadPending',
    queued: 'uploadQueued',
    paused: 'uploadPaused',
  } as const;
  return t(keys[status as keyof typeof keys] ?? 'uploadDone') + (size ? ` · ${bytes(size)}` : '');
}

function row(entry: Entry, view: ListView): TemplateResult {
  const { queue, t, disabled } = view;
  const { name, status, loaded, size } = entry;
  const isThis = (other: Entry): boolean => other === entry;
  const button = (key: keyof UploaderStrings, path: string, act: () => void): TemplateResult => {
    const label = t(key, { name });
    return html`<button
      class="icon-button"
      part="button"
      aria-label=${label}
      title=${label}
      ?disabled=${disabled}
      @click=${act}
    >
      ${icon(path)}
    </button>`;
  };
  const requeue = (): void => queue.requeue(isThis);

  return html`<li part="item" class=${status}>
    <span part="preview" aria-hidden="true">
      ${extensionOf(name).slice(0, 4) || icon('M6 3h8l4 4v14H6z')} ${previewOf(entry, view.host)}
    </span>
    <span class="text">
      <bdi part="name" title=${name}>${name}</bdi>
      <span part="status" class="muted">
        ${isProblem(entry) ? icon(warning) : status === 'done' ? icon(check) : nothing}${statusOf(entry, view)}
      </span>
      ${
        status === 'uploading' || status === 'paused'
          ? html`<progress part="progress" aria-label=${name} value=${size ? loaded / size : nothing}></progress>`
          : nothing
      }
    </span>
    ${
      status === 'failed'
        ? button('uploadRetry', retry, requeue)
        : status === 'paused'
          ? button('uploadResume', play, requeue)
          : status === 'uploading' || status === 'queued'
            ? button('uploadPause', pause, () => queue.pause(isThis))
            : nothing
    }
    ${button(isUnfinished(entry) ? 'uploadCancel' : 'uploadRemove', close, () => queue.remove(isThis))}
  </li>`;
}

/** How the whole list stands, in words. */
export function summaryOf(entries: Entry[], t: ListView['t']): string {
  const problems = entries.filter(isProblem).length;
  const done = entries.filter(({ status }) => status === 'done').length;
  return (
    t('uploadSummary', { done, count: entries.length }) +
    (problems ? ` · ${t('uploadProblems', { count: problems })}` : '')
  );
}

function footer({ queue, t, disabled }: ListView): TemplateResult {
  const { entries } = queue;
  const sending = entries.filter((entry) => !isProblem(entry));
  const sum = (key: 'loaded' | 'size'): number => sending.reduce((total, entry) => total + entry[key], 0);
  const has = (status: string): boolean => entries.some((entry) => entry.status === status);
  const button = (shown: boolean, key: keyof UploaderStrings, act: () => unknown, kind = ''): unknown =>
    shown
      ? html`<button class="button ${kind}" part="button" ?disabled=${disabled} @click=${act}>${t(key)}</button>`
      : nothing;
  const several = entries.length > 1;

  return html`<div part="summary" ?hidden=${!several && !has('pending')}>
    <span class="text">
      <span class="muted">${summaryOf(entries, t)}</span>
      ${
        has('uploading') || has('paused')
          ? html`<progress
              part="progress"
              aria-label=${t('uploadList')}
              value=${sum('loaded') / sum('size') || 0}
            ></progress>`
          : nothing
      }
    </span>
    ${button(has('failed'), 'uploadRetryAll', () => queue.requeue(({ status }) => status === 'failed'))}
    ${button(entries.some(isUnfinished), 'uploadCancelAll', () => queue.remove(isUnfinished))}
    ${button(has('pending'), 'uploadStart', () => queue.start(), 'primary')}
  </div>`;
}

export function listView(view: ListView): TemplateResult | typeof nothing {
  const { queue, t, shown, showMore } = view;
  const { entries } = queue;
  if (!entries.length) return nothing;
  // In a list too long to see whole, what needs attention comes first.
  const ordered =
    entries.length > shown ? [...entries.filter(isProblem), ...entries.filter((entry) => !isProblem(entry))] : entries;
  const onScroll = ({ target }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = target as Element;
    if (entries.length > shown && scrollHeight - scrollTop < clientHeight * 2) showMore();
  };
  return html`<div class="files">
    <ul part="list" aria-label=${t('uploadList')} @scroll=${onScroll}>
      ${repeat(
        ordered.slice(0, shown),
        (entry) => entry,
        (entry) => row(entry, view),
      )}
      ${
        entries.length > shown
          ? html`<li>
              <button class="button" part="button" @click=${showMore}>
                ${t('uploadShowMore', { count: entries.length - shown })}
              </button>
            </li>`
          : nothing
      }
    </ul>
    ${footer(view)}
  </div>`;
}
