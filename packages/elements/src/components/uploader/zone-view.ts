import { html, nothing, type TemplateResult } from 'lit/html.js';
import { formatBytes } from '@cld-elements/core';
import { icon, link } from '../../base/icon.js';
import type { ListView } from './list-view.js';
import type { CldUploader } from './uploader.js';

const cloud = 'M7 18a4.5 4.5 0 0 1-.5-9 6 6 0 0 1 11.6 1A4 4 0 0 1 17 18m-5 2v-8m-3 3l3-3 3 3';

export interface ZoneView extends Pick<ListView, 't' | 'language' | 'disabled'> {
  host: CldUploader;
  linkOpen: boolean;
  toggleLink(): void;
}

/** The drop zone, with its buttons and the field for a link. */
export function zoneView({ host, t, language, disabled, linkOpen, toggleLink }: ZoneView): TemplateResult {
  const { multiple, maxSize, accept, noLinks } = host;
  const onPick = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    host.addFiles(input.files ?? []);
    // So that picking the same file again is noticed.
    input.value = '';
  };
  const onLink = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const url = `${new FormData(form).get('url')}`.trim();
    if (url) host.addFiles([url]);
    form.reset();
  };
  // The inner fields' events would be taken for changes to the uploader's own value.
  const keepInside = (event: Event): void => event.stopPropagation();

  return html`<div part="zone" @input=${keepInside}>
    <slot name="icon">${icon(cloud)}</slot>
    <slot>${t(multiple ? 'uploadDropMany' : 'uploadDropOne')}</slot>
    <span class="actions">
      <button
        class="button primary"
        part="button choose"
        aria-describedby="hint"
        ?disabled=${disabled}
        @click=${() => host.showPicker()}
      >
        ${t(multiple ? 'uploadChooseMany' : 'uploadChooseOne')}
      </button>
      ${
        noLinks
          ? nothing
          : html`<button
              class="button"
              part="button"
              aria-expanded=${linkOpen}
              ?disabled=${disabled}
              @click=${toggleLink}
            >
              ${icon(link)}${t('uploadFromLink')}
            </button>`
      }
    </span>
    <form class="actions" novalidate ?hidden=${!linkOpen || noLinks || disabled} @submit=${onLink}>
      <input
        class="field"
        part="link"
        name="url"
        type="url"
        dir="ltr"
        placeholder="https://"
        aria-label=${t('uploadLinkLabel')}
      />
      <button class="button" part="button">${t('uploadLinkAdd')}</button>
    </form>
    <slot name="hint" id="hint" class="muted"
      >${Number(maxSize) > 0 ? t('uploadSizeHint', { size: formatBytes(Number(maxSize), language) }) : ''}</slot
    >
    <input type="file" hidden accept=${accept ?? ''} ?multiple=${multiple} @change=${onPick} />
  </div>`;
}
