import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { query } from 'lit/decorators/query.js';
import {
  CldError,
  fail,
  imagesToPdf,
  jsonFaultOf,
  placeImage,
  upload,
  type PageLayout,
  type UploadResult,
} from '@cld-elements/core';
import { keyword, measure } from '../../base/converters.js';
import { emit, emitError } from '../../base/events.js';
import { download, icon } from '../../base/icon.js';
import { list } from '../../base/lists.js';
import { property, state } from '../../base/property.js';
import { saveFile } from '../../base/save-file.js';
import { themeStyles } from '../../base/theme.styles.js';
import { uploadedItem } from '../../base/upload-events.js';
import { UploadingElement } from '../../base/uploading-element.js';
import { Intake } from '../../controllers/intake.js';
import { keepFocus } from '../../controllers/keep-focus.js';
import { translator, type Message } from '../../controllers/localizer.js';
import { wordsOf } from '../../controllers/reasons/reason.js';
import { canUpload, uploadTargetOf } from '../../controllers/upload-target.js';
import { renderCards } from './cards.js';
import { pdfBuilderStyles } from './pdf-builder.styles.js';
import { PictureList } from './picture-list.js';
import { decode } from './pictures.js';
import { pdfBuilderStrings, type BuilderTranslate } from './strings.js';

const millimetres = measure({ mm: 1, cm: 10, in: 25.4 });

const layoutNames = ['pageSize', 'margin', 'fit'];
const paperSizes = { a4: 'A4', letter: 'Letter', legal: 'Legal', a3: 'A3', a5: 'A5' };

/**
 * Makes one PDF of pictures, in the browser, to download or to upload.
 *
 * @tag cld-pdf-builder
 * @slot - The invitation to drop pictures.
 * @fires {CldUploadSuccessEvent} cld-upload-success - The PDF is uploaded.
 * @fires {CldErrorEvent} cld-error - A picture cannot be read, or the PDF cannot be made or uploaded.
 * @csspart zone - The drop zone.
 * @csspart button - Every button.
 * @csspart list - The pages.
 * @csspart item - One page.
 * @csspart preview - Its picture.
 * @csspart name - Its name.
 * @csspart options - The row of options and actions.
 * @csspart status - What it is doing, or what went wrong.
 * @cssstate dragging - Files are held over it.
 */
export class CldPdfBuilder extends UploadingElement {
  static override styles = [themeStyles, pdfBuilderStyles];

  /** Public IDs or URLs to start with. The attribute takes JSON, or IDs between spaces. */
  @property({ converter: list }) items?: readonly string[] | null;
  /** `a4` by default; `a3`, `a5`, `letter`, `legal`, or `image` for each picture's own size. */
  @property({ attribute: 'page-size', converter: keyword }) pageSize?: PageLayout['pageSize'];
  /** In millimetres, from 0 to 50: 10 by default. */
  @property({ converter: millimetres }) margin?: number | null;
  /** `contain` by default, or `cover`. */
  @property({ converter: keyword }) fit?: PageLayout['fit'];
  /** `pictures.pdf` by default. */
  @property() filename?: string | null;

  @state() private isBusy = false;
  @state() private message?: Message<typeof pdfBuilderStrings>;

  @query('[type=file]') private readonly picker?: HTMLInputElement;

  readonly #list = new PictureList(this);

  constructor() {
    super();
    // An empty file stands for what could not be opened, and is reported like any other that cannot be read.
    new Intake(this, ({ files, unreadable }) =>
      this.addFiles([...files, ...unreadable.map((name) => new File([], name))]),
    );
  }

  /** Adds files, public IDs or URLs as further pages. */
  addFiles(files: Iterable<Blob | string> | ArrayLike<Blob | string>): void {
    this.#list.add(Array.from(files));
    this.message = undefined;
  }

  /** Makes the PDF of the pictures that can be read. */
  async toFile(): Promise<File> {
    // Items that were set just before belong in it.
    if (this.isConnected) this.performUpdate();
    const pictures = await this.#list.readable();
    if (pictures.length === 0) fail('invalid-file', 'There is no picture to make a PDF of.');
    const { pageSize, margin, fit } = this;
    const blobs = pictures.map(({ blob }) => blob);
    const { pdf, skipped } = await imagesToPdf(blobs, { pageSize, margin, fit, decode, signal: this.#list.signal });
    for (const picture of skipped.flatMap(({ index }) => pictures[index] ?? [])) this.#list.markUnreadable(picture);
    const name = (this.filename || 'pictures').replace(/(\.pdf)?$/i, '.pdf');
    return new File([pdf], name, { type: pdf.type });
  }

  /** Makes the PDF and saves it to the user's device. */
  download(): Promise<void> {
    return this.#withFile(async (file) => saveFile(file, file.name));
  }

  /** Makes the PDF and uploads it. */
  upload(): Promise<UploadResult> {
    return this.#withFile(async (file) => {
      const result = await upload(file, {
        ...uploadTargetOf(this),
        signal: this.#list.signal,
        onProgress: ({ loaded, total }) => {
          this.message = { key: 'builderUploading', values: { percent: Math.floor((loaded / total) * 100) } };
        },
      });
      this.message = { key: 'builderUploaded' };
      emit(this, 'cld-upload-success', { item: uploadedItem(file, result), result });
      return result;
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (layoutNames.some((name) => changed.has(name))) this.#checkLayout();
    // A framework may hand over an equal list on every render, and the user's order should stay.
    if (!changed.has('items') || JSON.stringify(this.items) === JSON.stringify(changed.get('items'))) return;
    const { items } = this;
    // The converter leaves text only where it is broken JSON.
    const fault = typeof items === 'string' && `items takes a list, or valid JSON${jsonFaultOf(items)}.`;
    if (fault) this.afterUpdate(() => emitError(this, new CldError('invalid-option', fault)));
    this.#list.setItems([items ?? []].flat());
    this.message = undefined;
  }

  protected override update(changed: PropertyValues): void {
    // Moving a card takes the focus off its button.
    const findHeir = (): HTMLElement | null => this.renderRoot.querySelector('button');
    keepFocus(this.renderRoot, () => super.update(changed), findHeir);
  }

  protected override render(): TemplateResult {
    const t = translator(this, pdfBuilderStrings);
    const { pictures } = this.#list;
    const isEmpty = pictures.length === 0;
    const cards = renderCards(pictures, {
      t,
      onMove: (from, to) => this.#move(from, to),
      onRemove: (index) => this.#remove(index),
    });
    return html`<div part="zone">
        <slot>${t('builderDrop')}</slot>
        <button class="button ${isEmpty ? 'primary' : ''}" part="button" @click=${() => this.picker?.click()}>
          ${t('builderChoose')}
        </button>
        <input type="file" accept="image/*" multiple hidden @change=${this.#onPick} />
      </div>
      ${isEmpty ? nothing : [cards, this.#renderOptions(t)]} ${this.#renderStatus(t)}`;
  }

  #renderOptions(t: BuilderTranslate): TemplateResult {
    const { isBusy } = this;
    const onMargin = ({ target }: Event): void => {
      const field = target as HTMLInputElement;
      this.margin = field.value === '' ? undefined : field.valueAsNumber;
    };
    const uploadButton = html`<button
      class="button"
      part="button"
      aria-disabled=${isBusy}
      @click=${() => this.#act(() => this.upload())}
    >
      ${t('builderUpload')}
    </button>`;
    return html`<div part="options">
      ${this.#renderMenu('pageSize', t('builderPageSize'), { ...paperSizes, image: t('builderOwnSize') })}
      <label>
        <span class="muted">${t('builderMargin')}</span>
        <input class="field" type="number" min="0" max="50" .value=${`${this.margin ?? 10}`} @change=${onMargin} />
      </label>
      ${this.#renderMenu('fit', t('builderFit'), { contain: t('builderContain'), cover: t('builderCover') })}
      <button
        class="button primary"
        part="button"
        aria-disabled=${isBusy}
        @click=${() => this.#act(() => this.download())}
      >
        ${icon(download)}${t('builderDownload')}
      </button>
      ${canUpload(this) ? uploadButton : nothing}
    </div>`;
  }

  /** The first choice is the property's default. */
  #renderMenu(name: 'pageSize' | 'fit', label: string, choices: Record<string, string>): TemplateResult {
    const chosen = this[name] || Object.keys(choices)[0];
    const onChange = ({ target }: Event): unknown => Reflect.set(this, name, (target as HTMLSelectElement).value);
    return html`<label>
      <span class="muted">${label}</span>
      <select class="field" @change=${onChange}>
        ${Object.entries(choices).map(
          ([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`,
        )}
      </select>
    </label>`;
  }

  #renderStatus(t: BuilderTranslate): TemplateResult {
    const { message } = this;
    const unreadable = this.#list.pictures.filter(({ isUnreadable }) => isUnreadable);
    const lines = unreadable.map(({ name }) => t('builderUnreadable', { name }));
    if (message) lines.unshift(wordsOf(this, t, message));
    const isProblem = unreadable.length > 0 || message?.key === 'builderFailed';
    return html`<div part="status" role="status" class="muted ${isProblem ? 'danger' : ''}">${lines.join(' · ')}</div>`;
  }

  /** Now, and not only when a visitor asks for the PDF. */
  #checkLayout(): void {
    try {
      placeImage(1, 1, 1, this);
    } catch (error) {
      this.afterUpdate(() => emitError(this, error));
    }
  }

  async #withFile<Result>(use: (file: File) => Promise<Result>): Promise<Result> {
    const { signal } = this.#list;
    this.isBusy = true;
    this.message = { key: 'builderWorking' };
    try {
      const file = await this.toFile();
      this.message = undefined;
      return await use(file);
    } catch (error) {
      this.message = signal.aborted ? undefined : { key: 'builderFailed', cause: error };
      if (!signal.aborted) emitError(this, error);
      throw error;
    } finally {
      this.isBusy = false;
    }
  }

  async #act(action: () => Promise<unknown>): Promise<void> {
    if (this.isBusy) return;
    try {
      await action();
    } catch {
      // It has been shown and reported.
    }
  }

  #move(from: number, to: number): void {
    const picture = this.#list.move(from, to);
    this.message = picture && { key: 'builderMoved', values: { name: picture.name, page: to + 1 } };
  }

  #remove(index: number): void {
    this.#list.remove(index);
    this.message = undefined;
  }

  #onPick({ target }: Event): void {
    const picker = target as HTMLInputElement;
    this.addFiles(picker.files ?? []);
    // So that picking the same file again is noticed.
    picker.value = '';
  }
}
