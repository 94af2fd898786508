import { html, nothing, type TemplateResult } from 'lit';
import { formatBytes, type AssetVersion } from '@cld-elements/core';
import { download, icon } from '../../base/icon.js';
import type { VersionsTranslate } from './strings.js';

/** A version as it is shown. */
export interface Entry extends AssetVersion {
  /** Counted from the oldest. */
  number: number;
  /** Where its bytes are. */
  url?: string;
}

export interface RowContext {
  t: VersionsTranslate;
  /** What a download's name starts with. */
  fileName: string;
  isBusy: boolean;
  /** Without it, the row has no button for that. */
  onRestore?(): void;
}

function renderRestore({ number }: Entry, { t, isBusy, onRestore }: RowContext): TemplateResult | typeof nothing {
  if (!onRestore) return nothing;
  return html`<button
    class="button"
    part="restore"
    aria-describedby="version-${number}"
    aria-disabled=${isBusy}
    @click=${isBusy ? nothing : onRestore}
  >
    ${t('versionsRestore')}
  </button>`;
}

function renderDownload({ number, format, url }: Entry, { t, fileName }: RowContext): TemplateResult | typeof nothing {
  if (!url) return nothing;
  const label = t('versionsDownload', { number });
  const name = format ? `${fileName}-${number}.${format}` : `${fileName}-${number}`;
  return html`<a class="icon-button" href=${url} download=${name} title=${label} aria-label=${label}
    >${icon(download)}</a
  >`;
}

/** One row of the list. */
export function renderRow(entry: Entry, context: RowContext): TemplateResult {
  const { t } = context;
  const { number, current, bytes, created_at: createdAt = '' } = entry;
  const size = bytes ? html`<span class="muted">${formatBytes(bytes, t.language)}</span>` : nothing;
  const badge = current ? html`<span part="badge">${t('versionsCurrent')}</span>` : nothing;
  const date = new Date(createdAt).toLocaleString(t.language, { dateStyle: 'short', timeStyle: 'short' });
  return html`<li part="version">
    <span class="facts">
      <span class="title"><b id="version-${number}">${t('versionsNumber', { number })}</b>${size}${badge}</span>
      <time class="muted" datetime=${createdAt}>${date}</time>
    </span>
    ${renderRestore(entry, context)}${renderDownload(entry, context)}
  </li>`;
}
