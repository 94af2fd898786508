import { html, nothing, type TemplateResult } from 'lit/html.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { formatBytes, type AssetVersion } from '@cld-elements/core';
import { download, icon } from '../../base/icon.js';
import type { Translate } from '../../controllers/localizer.js';
import type { FetchedFile } from './fetched-files.js';
import type { versionsStrings } from './strings.js';

/** A version as it is shown. */
export interface Entry extends AssetVersion {
  /** Counted from the oldest. */
  number: number;
  /** Where its bytes are. */
  url?: string;
}

export interface Words {
  language: string;
  t: Translate<typeof versionsStrings>;
}

const dateOf = ({ created_at = '' }: Entry, language: string): string =>
  new Date(created_at).toLocaleString(language, { dateStyle: 'short', timeStyle: 'short' });

/** What a browser can show of an original. */
function kindOf({ format, secure_url }: Entry, resourceType?: string | null): 'image' | 'video' | undefined {
  const extension = format ?? /\.(\w+)$/.exec(secure_url ?? '')?.[1] ?? '';
  if (/^(jpe?g|png|gif|webp|avif|svg|bmp|ico)$/i.test(extension)) return 'image';
  if (/^(mp4|webm|mov|ogv)$/i.test(extension)) return 'video';
  return extension || resourceType === 'raw' ? undefined : resourceType === 'video' ? 'video' : 'image';
}

/** Two versions under a divider, or one alone. `onError` hears of one that does not load. */
export function comparison(
  pair: Entry[],
  { t }: Words,
  {
    resourceType,
    broken,
    onError,
    fetched,
  }: {
    resourceType?: string | null;
    broken: Set<string>;
    onError(url: string): void;
    fetched(url: string, kind: 'image' | 'video'): FetchedFile | undefined;
  },
): TemplateResult {
  const [before, after] = pair.map(({ number }) => t('versionsNumber', { number }));
  const sides = pair.map((entry, index) => {
    const { url = '' } = entry;
    const [kind, name] = [url && !broken.has(url) && kindOf(entry, resourceType), index ? after : before];
    const failed = (): void => onError(url);
    const file = kind ? fetched(url, kind) : url;
    if (typeof file !== 'string') return html`<div class="side" role="img" aria-label=${name ?? ''}>${file}</div>`;
    return keyed(
      url,
      !kind
        ? html`<p class="side muted">${t('versionsNoPreview')}</p>`
        : kind === 'video'
          ? html`<video
              class="side"
              src=${file}
              aria-label=${name ?? ''}
              muted
              playsinline
              ?controls=${!index}
              @error=${failed}
            ></video>`
          : html`<img class="side" src=${file} alt=${name ?? ''} @error=${failed} />`,
    );
  });
  return html`<div part="stage">
    ${after ? html`<cld-compare part="compare" .beforeLabel=${before} .afterLabel=${after}>${sides}</cld-compare>` : sides}
  </div>`;
}

export function picker(
  name: string,
  entries: Entry[],
  chosen: Entry | undefined,
  { t }: Words,
  onPick: (entry?: Entry) => void,
): TemplateResult {
  return html`<label>
    <span class="muted one-line">${name}</span>
    <select
      class="field"
      ?disabled=${entries.length < 2}
      @change=${({ target }: Event) => onPick(entries[(target as HTMLSelectElement).selectedIndex])}
    >
      ${entries.map(
        (entry) =>
          html`<option .selected=${live(entry === chosen)}>${t('versionsNumber', { number: entry.number })}</option>`,
      )}
    </select>
  </label>`;
}

/** One row of the list. Without `onRestore` it has no button for that. */
export function row(
  entry: Entry,
  { t, language }: Words,
  name: string,
  busy: boolean,
  onRestore?: () => void,
): TemplateResult {
  const { number, current, bytes, format, url, created_at } = entry;
  const [id, save] = [`version-${number}`, t('versionsDownload', { number })];
  return html`<li part="version">
    <span class="facts">
      <span class="title"
        ><b id=${id}>${t('versionsNumber', { number })}</b
        >${bytes ? html`<span class="muted">${formatBytes(bytes, language)}</span>` : nothing}${current ? html`<span part="badge">${t('versionsCurrent')}</span>` : nothing}</span
      >
      <time class="muted" datetime=${created_at ?? ''}>${dateOf(entry, language)}</time>
    </span>
    ${
      onRestore
        ? html`<button
            class="button"
            part="restore"
            aria-describedby=${id}
            aria-disabled=${busy}
            @click=${() => busy || onRestore()}
          >
            ${t('versionsRestore')}
          </button>`
        : nothing
    }
    ${
      url
        ? html`<a
            class="icon-button"
            href=${url}
            download="${name}-${number}${format ? `.${format}` : ''}"
            title=${save}
            aria-label=${save}
            >${icon(download)}</a
          >`
        : nothing
    }
  </li>`;
}
