import { html, nothing, type TemplateResult } from 'lit';
import { acceptPatterns, formatBytes, toCldError, type CldError } from '@cld-elements/core';
import { camera, icon, link } from '../../base/icon.js';
import { translator } from '../../controllers/localizer.js';
import { OnDemand } from '../../controllers/on-demand.js';
import type { ListContext } from './entry-list.js';
import { capturesFor, sourcesOf, type Source } from './sources.js';
import { uploaderStrings } from './strings.js';
import type { CldUploader } from './uploader.js';

const cloudIcon = 'M7 18a4.5 4.5 0 0 1-.5-9 6 6 0 0 1 11.6 1A4 4 0 0 1 17 18m-5 2v-8m-3 3l3-3 3 3';
const icons: Partial<Record<Source, string>> = { link, camera };

/** An inner field's event would be taken for a change to the uploader's own value. */
const keepInside = (event: Event): void => event.stopPropagation();

const cameraCode = new OnDemand('the camera', () => import('./camera-dialog.js'));

/** Only the browsers of phones and tablets know this attribute, and open their own camera for it. */
const hasOwnCamera = (): boolean => 'capture' in HTMLInputElement.prototype;

/** The ways in which the user adds files: the picker, the field for a link, and the camera. */
export class Zone {
  #isLinkFieldOpen = false;

  constructor(
    private readonly host: CldUploader,
    private readonly onPick: (files: (File | string)[]) => void,
    private readonly onFailure: (error: CldError) => void,
  ) {}

  /** Opens a source: by default the first. */
  open(source = sourcesOf(this.host)[0]): void {
    if (source === 'file') this.#inputFor('[type=file]')?.click();
    else if (source === 'link') void this.#toggleLinkField();
    else if (hasOwnCamera()) this.#inputFor('[capture]')?.click();
    else void this.#openCamera();
  }

  render(context: ListContext): TemplateResult {
    const sources = sourcesOf(this.host);
    const invitation = context.t(this.host.multiple ? 'uploadDropMany' : 'uploadDropOne');
    return html`<div part="zone" @input=${keepInside}>
      <slot name="icon">${icon(cloudIcon)}</slot>
      <slot>${sources.includes('file') ? invitation : nothing}</slot>
      <span class="actions">${sources.map((source, index) => this.#renderButton(source, index, context))}</span>
      ${this.#renderFields(context)}
    </div>`;
  }

  /** In the button layout, `renderButton` gets what the button of the first source shows while it has no file. */
  renderAround(context: ListContext, renderButton: (invitation: TemplateResult) => unknown): TemplateResult {
    const [first = 'file', ...rest] = sourcesOf(this.host);
    const invitation = html`<slot name="icon">${icon(icons[first] ?? cloudIcon)}</slot>
      <slot>${this.#labelOf(first, context)}</slot>`;
    // It is one button, unless the page has asked for more.
    const others = this.host.sources ? rest.map((source) => this.#renderButton(source, 1, context)) : [];
    return html`<div class="single" @input=${keepInside}>
      ${renderButton(invitation)}<span class="actions" ?hidden=${others.length === 0}>${others}</span>
      ${this.#renderFields(context)}
    </div>`;
  }

  #labelOf(source: Source, { t }: ListContext): string {
    if (source === 'file') return t(this.host.multiple ? 'uploadChooseMany' : 'uploadChooseOne');
    return t(source === 'link' ? 'uploadFromLink' : 'uploadFromCamera');
  }

  #renderButton(source: Source, index: number, context: ListContext): TemplateResult {
    const isFirst = index === 0;
    const path = icons[source];
    return html`<button
      class="button ${isFirst ? 'primary' : ''}"
      part="button ${isFirst ? 'choose' : ''}"
      aria-describedby=${isFirst ? 'hint' : nothing}
      aria-expanded=${source === 'link' ? this.#isLinkFieldOpen : nothing}
      ?disabled=${context.isDisabled}
      @click=${() => this.open(source)}
    >
      ${path && icon(path)}${this.#labelOf(source, context)}
    </button>`;
  }

  /** A phone offers to film only where no photo is accepted, since it cannot be asked for either. */
  #renderCaptureField(): TemplateResult {
    const kind = capturesFor(this.host.accept).photo ? 'image/*' : 'video/*';
    return html`<input type="file" hidden capture accept=${kind} @change=${this.#onFiles} />`;
  }

  #renderFields({ t, isDisabled }: ListContext): TemplateResult {
    const { accept, multiple } = this.host;
    const maxSize = Number(this.host.maxSize);
    const hint = maxSize > 0 ? t('uploadSizeHint', { size: formatBytes(maxSize, t.language) }) : nothing;
    const sources = sourcesOf(this.host);
    const showsLink = this.#isLinkFieldOpen && sources.includes('link') && !isDisabled;
    return html`<form
        class="actions"
        novalidate
        ?hidden=${!showsLink}
        @submit=${(event: SubmitEvent) => this.#onLink(event)}
      >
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
      <slot name="hint" id="hint" class="muted">${hint}</slot>
      <input
        type="file"
        hidden
        accept=${acceptPatterns(accept).join()}
        ?multiple=${multiple}
        @change=${this.#onFiles}
      />
      ${sources.includes('camera') && hasOwnCamera() ? this.#renderCaptureField() : nothing}`;
  }

  #inputFor(selector: string): HTMLInputElement | null {
    return this.host.renderRoot.querySelector(selector);
  }

  readonly #onFiles = ({ target }: Event): void => {
    const picker = target as HTMLInputElement;
    this.onPick([...(picker.files ?? [])]);
    // So that picking the same file again is noticed.
    picker.value = '';
  };

  async #openCamera(): Promise<void> {
    const { host } = this;
    try {
      const { openCamera } = await cameraCode.load();
      // The button may have been pressed twice while that loaded.
      if (!host.isConnected || host.renderRoot.querySelector('dialog')) return;
      const label = translator(host, uploaderStrings)('uploadFromCamera');
      await openCamera(host, { captures: capturesFor(host.accept), onCapture: this.onPick, label });
    } catch (error) {
      this.onFailure(toCldError(error));
    }
  }

  async #toggleLinkField(): Promise<void> {
    this.#isLinkFieldOpen = !this.#isLinkFieldOpen;
    this.host.requestUpdate();
    await this.host.updateComplete;
    this.#inputFor('[part=link]')?.focus();
  }

  #onLink(event: SubmitEvent): void {
    event.preventDefault();
    const url = this.#inputFor('[part=link]')?.value.trim();
    if (url) this.onPick([url]);
    (event.target as HTMLFormElement).reset();
  }
}
