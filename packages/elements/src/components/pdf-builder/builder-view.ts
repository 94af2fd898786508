import { repeat } from 'lit/directives/repeat.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { close, download, icon, warning } from '../../base/icon.js';
import type { Translate } from '../../controllers/localizer.js';
import type { CldPdfBuilder } from './pdf-builder.js';
import type { Picture } from './pictures.js';
import type { pdfBuilderStrings } from './strings.js';

export interface BuilderView {
  host: CldPdfBuilder;
  pictures: Picture[];
  t: Translate<typeof pdfBuilderStrings>;
  status: string;
  isProblem: boolean;
  busy: boolean;
  canUpload: boolean;
  /** Without a place, it removes the picture. */
  move(from: number, to?: number): void;
}

const pageType = 'application/x-cld-page';

function card({ name, preview, unreadable }: Picture, at: number, { t, pictures, move }: BuilderView): TemplateResult {
  const button = (key: keyof typeof pdfBuilderStrings, path: string, to?: number): TemplateResult => {
    const usable = to === undefined || to in pictures;
    return html`<button
      class="icon-button"
      part="button"
      aria-label=${t(key, { name })}
      aria-disabled=${!usable}
      @click=${() => usable && move(at, to)}
    >
      ${icon(path)}
    </button>`;
  };
  const onDrop = ({ dataTransfer }: DragEvent): void => {
    const from = dataTransfer?.getData(pageType);
    if (from) move(+from, at);
  };
  return html`<li
    part="item"
    draggable="true"
    @dragstart=${(event: DragEvent) => event.dataTransfer?.setData(pageType, `${at}`)}
    @dragover=${(event: DragEvent) => event.dataTransfer?.types.includes(pageType) && event.preventDefault()}
    @drop=${onDrop}
  >
    <span part="preview" class="danger" aria-hidden="true">${unreadable ? icon(warning) : preview}</span>
    <bdi part="name" class="muted ${unreadable ? 'danger' : ''}" title=${name}>${name}</bdi>
    ${button('builderEarlier', 'M15 6l-6 6 6 6', at - 1)}${button('builderRemove', close)}${button('builderLater', 'M9 6l6 6-6 6', at + 1)}
  </li>`;
}

function options({ host, t, busy, canUpload }: BuilderView): TemplateResult {
  const set = (name: string) => (event: Event) =>
    Object.assign(host, { [name]: (event.target as HTMLInputElement).value });
  const menu = (
    key: keyof typeof pdfBuilderStrings,
    name: 'pageSize' | 'fit',
    choices: Record<string, string>,
  ): TemplateResult =>
    html`<label
      ><span class="muted">${t(key)}</span>
      <select class="field" @change=${set(name)}>
        ${Object.entries(choices).map(([value, text], at) => html`<option value=${value} .selected=${host[name] ? value === host[name] : !at}>${text}</option>`)}
      </select>
    </label>`;
  // The element shows and reports a failure itself.
  const run = (action: () => Promise<unknown>) => () => busy || action().catch(Boolean);
  return html`<div part="options">
    ${menu('builderPageSize', 'pageSize', { a4: 'A4', letter: 'Letter', legal: 'Legal', a3: 'A3', a5: 'A5', image: t('builderOwnSize') })}
    <label
      ><span class="muted">${t('builderMargin')}</span>
      <input class="field" type="number" min="0" max="50" .value=${`${host.margin ?? 10}`} @change=${set('margin')} />
    </label>
    ${menu('builderFit', 'fit', { contain: t('builderContain'), cover: t('builderCover') })}
    <button class="button primary" part="button" aria-disabled=${busy} @click=${run(() => host.download())}>
      ${icon(download)}${t('builderDownload')}
    </button>
    ${canUpload ? html`<button class="button" part="button" aria-disabled=${busy} @click=${run(() => host.upload())}>${t('builderUpload')}</button>` : nothing}
  </div>`;
}

export function builderView(view: BuilderView): TemplateResult {
  const { host, pictures, t, status, isProblem } = view;
  const onPick = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    host.addFiles(input.files ?? []);
    input.value = '';
  };
  return html`<div part="zone">
      <slot>${t('builderDrop')}</slot>
      <button
        class="button ${pictures.length ? '' : 'primary'}"
        part="button"
        @click=${() => host.shadowRoot?.querySelector('input')?.click()}
      >
        ${t('builderChoose')}
      </button>
      <input type="file" accept="image/*" multiple hidden @change=${onPick} />
    </div>
    ${
      pictures.length
        ? html`<ol part="list" aria-label=${t('builderPages')}>
              ${repeat(
                pictures,
                (picture) => picture,
                (picture, at) => card(picture, at, view),
              )}
            </ol>
            ${options(view)}`
        : nothing
    }
    <div part="status" role="status" class="muted ${isProblem ? 'danger' : ''}">${status}</div>`;
}
