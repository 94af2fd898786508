import { html, nothing, type TemplateResult } from 'lit';
import { acceptPatterns, formatBytes } from '@cld-elements/core';
import { icon, link } from '../../base/icon.js';
import type { ListContext } from './entry-list.js';
import type { CldUploader } from './uploader.js';

const cloudIcon = 'M7 18a4.5 4.5 0 0 1-.5-9 6 6 0 0 1 11.6 1A4 4 0 0 1 17 18m-5 2v-8m-3 3l3-3 3 3';

/** An inner field's event would be taken for a change to the uploader's own value. */
const keepInside = (event: Event): void => event.stopPropagation();

/** The ways in which the user adds files: the picker, and the field for a link. */
export class Zone {
  #isLinkFieldOpen = false;

  constructor(
    private readonly host: CldUploader,
    private readonly onPick: (files: (File | string)[]) => void,
  ) {}

  openPicker(): void {
    this.#inputFor('[type=file]')?.click();
  }

  render(context: ListContext): TemplateResult {
    const { t, isDisabled } = context;
    const { multiple } = this.host;
    return html`<div part="zone" @input=${keepInside}>
      <slot name="icon">${icon(cloudIcon)}</slot>
      <slot>${t(multiple ? 'uploadDropMany' : 'uploadDropOne')}</slot>
      <span class="actions">
        <button
          class="button primary"
          part="button choose"
          aria-describedby="hint"
          ?disabled=${isDisabled}
          @click=${() => this.openPicker()}
        >
          ${t(multiple ? 'uploadChooseMany' : 'uploadChooseOne')}
        </button>
        ${this.host.noLinks ? nothing : this.#renderLinkButton(context)}
      </span>
      ${this.#renderFields(context)}
    </div>`;
  }

  /** In the button layout, `renderButton` gets what the button shows while it has no file. */
  renderAround(context: ListContext, renderButton: (invitation: TemplateResult) => unknown): TemplateResult {
    const words = context.t(this.host.multiple ? 'uploadChooseMany' : 'uploadChooseOne');
    const invitation = html`<slot name="icon">${icon(cloudIcon)}</slot><slot>${words}</slot>`;
    return html`<div class="single" @input=${keepInside}>
      ${renderButton(invitation)}${this.#renderFields(context)}
    </div>`;
  }

  #renderLinkButton({ t, isDisabled }: ListContext): TemplateResult {
    return html`<button
      class="button"
      part="button"
      aria-expanded=${this.#isLinkFieldOpen}
      ?disabled=${isDisabled}
      @click=${() => this.#toggleLinkField()}
    >
      ${icon(link)}${t('uploadFromLink')}
    </button>`;
  }

  #renderFields({ t, isDisabled }: ListContext): TemplateResult {
    const { accept, multiple } = this.host;
    const maxSize = Number(this.host.maxSize);
    const hint = maxSize > 0 ? t('uploadSizeHint', { size: formatBytes(maxSize, t.language) }) : nothing;
    const showsLink = this.#isLinkFieldOpen && !this.host.noLinks && !isDisabled;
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
      />`;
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
