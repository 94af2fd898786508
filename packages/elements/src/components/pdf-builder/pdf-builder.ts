import type { PropertyValues } from '@lit/reactive-element';
import { render } from 'lit/html.js';
import {
  CldError,
  fail,
  imagesToPdf,
  toCldError,
  upload,
  type PageLayout,
  type UploadResult,
} from '@cld-elements/core';
import { emitError } from '../../base/emit-error.js';
import { emit } from '../../base/events.js';
import { list } from '../../base/list-property.js';
import { declareProperties, number, text } from '../../base/properties.js';
import { saveFile } from '../../base/save-file.js';
import { themeStyles } from '../../base/theme.styles.js';
import { uploadTargetOf, UploadingElement } from '../../base/uploading-element.js';
import { readSetting } from '../../controllers/settings.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { Intake } from '../../controllers/intake.js';
import { builderView } from './builder-view.js';
import { pdfBuilderStyles } from './pdf-builder.styles.js';
import { decode, prepare, type Picture } from './pictures.js';
import { pdfBuilderStrings } from './strings.js';

type Message = [key: keyof typeof pdfBuilderStrings, values?: Record<string, string | number>];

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

  static {
    declareProperties(this, { items: list, pageSize: text, margin: number, fit: text, filename: text });
  }

  /** Public IDs or URLs to start with. The attribute takes JSON, or IDs between spaces. */
  declare items?: readonly string[] | null;
  /** `a4` by default; `a3`, `a5`, `letter`, `legal`, or `image` for each picture's own size. */
  declare pageSize?: PageLayout['pageSize'];
  /** In millimetres, from 0 to 50: 10 by default. */
  declare margin?: number | null;
  /** `contain` by default, or `cover`. */
  declare fit?: PageLayout['fit'];
  /** `pictures.pdf` by default. */
  declare filename?: string | null;

  #pictures: Picture[] = [];
  #fromItems: Picture[] = [];
  #reading = Promise.resolve();
  #work = new AbortController();
  #busy = false;
  #message?: Message;

  constructor() {
    super();
    new Intake(this, this.internals.states, ({ files, unreadable }) =>
      this.addFiles([...files, ...unreadable.map((name) => new File([], name))]),
    );
  }

  /** Adds files, public IDs or URLs as further pages. */
  addFiles(files: Iterable<Blob | string> | ArrayLike<Blob | string>): void {
    this.#add(Array.from(files));
  }

  /** Makes the PDF of the pictures that can be read. */
  async toFile(): Promise<File> {
    if (this.isConnected) this.performUpdate();
    await this.#reading;
    const usable = this.#pictures.filter(({ blob }) => blob);
    if (!usable.length) fail('invalid-file', 'There is no picture to make a PDF of.');
    const { pageSize, margin, fit } = this;
    const { pdf, skipped } = await imagesToPdf(
      usable.map(({ blob }) => blob as Blob),
      { pageSize, margin, fit, decode, signal: this.#work.signal },
    );
    for (const { index } of skipped) this.#markUnreadable(usable[index] as Picture);
    return new File([pdf], (this.filename || 'pictures').replace(/(\.pdf)?$/i, '.pdf'), { type: pdf.type });
  }

  /** Makes the PDF and saves it to the user's device. */
  download(): Promise<void> {
    return this.#run(async (file) => saveFile(file, file.name));
  }

  /** Makes the PDF and uploads it. */
  upload(): Promise<UploadResult> {
    return this.#run(async (file) => {
      const result = await upload(file, {
        ...uploadTargetOf(this),
        signal: this.#work.signal,
        onProgress: ({ loaded, total }) =>
          this.#say(['builderUploading', { percent: Math.floor((loaded / total) * 100) }]),
      });
      this.#say(['builderUploaded']);
      const { name, size } = file;
      emit(this, 'cld-upload-success', {
        item: { name, file, size, loaded: size, status: 'done', publicId: result.public_id, result },
        result,
      });
      return result;
    });
  }

  #say(message?: Message): void {
    this.#message = message;
    this.requestUpdate();
  }

  async #run<Result>(use: (file: File) => Promise<Result>): Promise<Result> {
    const { signal } = this.#work;
    this.#busy = true;
    this.#say(['builderWorking']);
    try {
      const file = await this.toFile();
      this.#say();
      return await use(file);
    } catch (thrown) {
      const error = toCldError(thrown);
      this.#say(signal.aborted ? undefined : ['builderFailed', { reason: error.message }]);
      if (!signal.aborted) emitError(this, error);
      throw thrown;
    } finally {
      this.#busy = false;
    }
  }

  #markUnreadable(picture: Picture, cause?: unknown): void {
    Object.assign(picture, { unreadable: true, blob: undefined });
    const { code, message, status } =
      cause instanceof CldError
        ? cause
        : new CldError('invalid-file', 'It is damaged, or not a picture that this browser can read.');
    emit(this, 'cld-error', { code, message: `${picture.name}: ${message}`, status });
  }

  #add(sources: (Blob | string)[]): Picture[] {
    const added = sources.map((source): Picture => ({
      source,
      name: source instanceof Blob ? ((source as File).name ?? 'picture') : `${source}`,
    }));
    this.#pictures = [...this.#pictures, ...added];
    this.#read();
    this.#say();
    return added;
  }

  /** One at a time, since each decoded photo takes tens of megabytes. What a removal interrupts is read on return. */
  #read(): void {
    const { signal } = this.#work;
    this.#reading = this.#reading.then(async () => {
      for (
        let picture;
        !signal.aborted && (picture = this.#pictures.find(({ blob, unreadable }) => !blob && !unreadable));
      ) {
        const current: Picture = picture;
        const settings = { cloudName: readSetting(this, 'cloudName'), deliveryBase: readSetting(this, 'deliveryBase') };
        await prepare(current, settings, signal).catch(
          (error: unknown) => signal.aborted || this.#markUnreadable(current, error),
        );
        this.requestUpdate();
      }
    });
  }

  #move(from: number, to?: number): void {
    const [picture] = this.#pictures.splice(from, 1);
    if (picture && to !== undefined) this.#pictures.splice(to, 0, picture);
    this.#say(picture && to !== undefined ? ['builderMoved', { name: picture.name, page: to + 1 }] : undefined);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.isConnected) this.#work.abort();
    else if (this.#work.signal.aborted) {
      this.#work = new AbortController();
      this.#read();
    }
    // A framework may hand over an equal list on every render, and the user's order should stay.
    if (changed.has('items') && JSON.stringify(this.items) !== JSON.stringify(changed.get('items'))) {
      this.#pictures = this.#pictures.filter((picture) => !this.#fromItems.includes(picture));
      this.#fromItems = this.#add([this.items ?? []].flat());
    }
    const root = this.renderRoot as ShadowRoot;
    const focused = root.activeElement as HTMLElement | null;
    const t = translator(languageOf(this), pdfBuilderStrings);
    const problems = this.#pictures.flatMap(({ unreadable, name }) =>
      unreadable ? [t('builderUnreadable', { name })] : [],
    );
    const { uploadPreset, signatureEndpoint, sign } = uploadTargetOf(this);
    render(
      builderView({
        ...{
          host: this,
          pictures: this.#pictures,
          t,
          busy: this.#busy,
          canUpload: !!(uploadPreset || signatureEndpoint || sign),
        },
        status: [...(this.#message ? [t(...this.#message)] : []), ...problems].join(' · '),
        isProblem: problems.length > 0 || this.#message?.[0] === 'builderFailed',
        move: (from, to) => this.#move(from, to),
      }),
      root,
    );
    // Moving a card takes the focus off its button.
    if (focused && focused !== root.activeElement)
      (focused.isConnected ? focused : root.querySelector('button'))?.focus();
  }
}
