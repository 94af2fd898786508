import { html, nothing, type TemplateResult } from 'lit';
import { formatTime, isUrl, type AssetRecord } from '@cld-elements/core';
import { icon, playIcon, warning } from '../../base/icon.js';
import { frameOf } from '../../base/video-frame.js';
import type { Entry } from './items.js';
import type { PlaylistTranslate } from './strings.js';

export interface Row {
  entry: Entry;
  duration?: number;
  isCurrent: boolean;
  isBroken: boolean;
  /** A sound has no frame. */
  hasFrame: boolean;
  t: PlaylistTranslate;
  onChoose(): void;
  /** Its picture has come into view. */
  onSeen(): void;
}

const frames = new WeakMap<Entry, AssetRecord>();

function renderPicture({ entry, hasFrame, onSeen }: Row): TemplateResult | typeof nothing {
  const { poster } = entry;
  // How a small picture fares is no news for the page.
  const onSettled = (event: Event): void => {
    event.stopPropagation();
    onSeen();
  };
  if (poster && isUrl(poster)) {
    return html`<img src=${poster} alt="" loading="lazy" @load=${onSeen} @error=${onSeen} />`;
  }
  if (poster === 'none' || !(poster || hasFrame)) return nothing;
  if (!frames.has(entry)) frames.set(entry, frameOf(entry.name));
  return html`<cld-image
    .publicId=${poster}
    .asset=${poster ? undefined : frames.get(entry)}
    aspect-ratio="16:9"
    root-margin="100px"
    alt=""
    @cld-load=${onSettled}
    @cld-error=${onSettled}
  ></cld-image>`;
}

export function renderRow(row: Row): TemplateResult {
  const { entry, duration, isCurrent, isBroken, t } = row;
  return html`<li>
    <button part="item ${isCurrent ? 'current' : ''}" aria-current=${isCurrent || nothing} @click=${row.onChoose}>
      <span part="poster">${icon(isBroken ? warning : playIcon)}${isBroken ? nothing : renderPicture(row)}</span>
      <span class="text">
        <bdi part="title">${entry.title}</bdi>
        <span part="duration" class="muted">${isBroken ? t('playlistBroken') : duration && formatTime(duration)}</span>
      </span>
    </button>
  </li>`;
}
