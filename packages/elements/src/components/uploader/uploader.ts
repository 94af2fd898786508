import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { html, render } from 'lit/html.js';
import { fail, proofOf, type UploadParams, type UploadResult } from '@cld-elements/core';
import { FormControl } from './form-control.js';
import { declareProperties, flag, number, object, text } from '../../base/properties.js';
import { themeStyles } from '../../base/theme.styles.js';
import { uploadTargetOf, verifierOf } from '../../base/uploading-element.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { isActive, isProblem, isUnfinished, storedEntry, type Entry } from './entry.js';
import type { UploadItem } from '../../base/upload-events.js';
import { Intake } from '../../controllers/intake.js';
import { listView, summaryOf } from './list-view.js';
import { UploadQueue } from './queue.js';
import { type SendOptions } from './send-entry.js';
import { uploaderStrings } from './strings.js';
import { uploaderStyles } from './uploader.styles.js';
import { zoneView } from './zone-view.js';

const rowsAtOnce = 40;

const limits = {
  maxFiles: number,
  maxSize: number,
  minWidth: number,
  maxWidth: number,
  minHeight: number,
  maxHeight: number,
  scaleTo: number,
};

/** One public ID, or a list of them, which an attribute holds as JSON. */
function toIds(value: unknown): string[] {
  try {
    if (typeof value === 'string' && value.startsWith('[')) value = JSON.parse(value);
  } catch {
    // An ID may start with a bracket.
  }
  return [value].flat().filter(Boolean).map(String);
}

/**
 * Uploads files straight from the browser to Cloudinary, in chunks that survive a bad connection and a reload. It is a
 * form control whose value is the public IDs.
 *
 * @tag cld-uploader
 * @slot - The invitation to drop files.
 * @slot icon - The icon above it.
 * @slot hint - The small print below the buttons.
 * @fires {CldUploadStartEvent} cld-upload-start - A file starts, or goes on after a pause or a failure.
 * @fires {CldUploadProgressEvent} cld-upload-progress - More of a file has been sent, or it is waiting.
 * @fires {CldUploadSuccessEvent} cld-upload-success - A file is stored, and verified if that was asked for.
 * @fires {CldUploadErrorEvent} cld-upload-error - A file was rejected or has failed.
 * @fires {CldQueueEndEvent} cld-queue-end - Nothing is left to send.
 * @fires {CldErrorEvent} cld-error - With each `cld-upload-error`.
 * @fires {Event} input - The value has changed, other than by setting it or resetting the form.
 * @fires {Event} change - With each `input`.
 * @csspart zone - The drop zone.
 * @csspart button - Every button.
 * @csspart choose - The button that opens the file picker.
 * @csspart link - The field for a link.
 * @csspart list - The list of files.
 * @csspart item - One file's row.
 * @csspart preview - Its thumbnail.
 * @csspart name - Its name.
 * @csspart status - Its status or error.
 * @csspart progress - Every progress bar.
 * @csspart summary - The row below the list.
 * @cssprop [--cld-uploader-list-height=22em] - How tall the list grows before it scrolls.
 * @cssstate dragging - Files are held over it.
 * @cssstate loading - Files are being checked or sent.
 * @cssstate ready - All files are uploaded.
 * @cssstate failed - Some file was not uploaded.
 */
export class CldUploader extends FormControl {
  static override styles = [themeStyles, uploaderStyles];
  static override shadowRootOptions: ShadowRootInit = { ...ReactiveElement.shadowRootOptions, delegatesFocus: true };

  static {
    declareProperties(this, {
      ...limits,
      ...{ verify: flag, publicId: text, presetNaming: flag, resourceType: text, params: object },
      ...{ accept: text, multiple: flag, manual: flag, noLinks: flag, valueFormat: text },
      ...{ chunkSize: number, concurrency: number, retries: number, timeout: number },
      value: { noAccessor: true },
    });
  }

  /** Sends each result to the server's `verify` route, and counts a file as uploaded only when that accepts it. */
  declare verify?: boolean;
  /** The public ID for a single file. By default each file gets a random one. */
  declare publicId?: string | null;
  /** Leaves naming to the preset. A retry after a lost answer may then store a second copy. */
  declare presetNaming?: boolean;
  /** `auto` by default; `image`, `video` or `raw`. */
  declare resourceType?: string | null;
  /** Any other upload parameters, or a function that gives them for a file. */
  declare params?: UploadParams | ((item: UploadItem) => UploadParams) | null;
  /** The types and extensions to accept, as on `<input type="file">`. */
  declare accept?: string | null;
  /** Takes several files. Without it, a new file replaces the old one once it is uploaded. */
  declare multiple?: boolean;
  /** Waits for `upload()`, the start button, or its form's submission. */
  declare manual?: boolean;
  /** Takes no links, whose size and dimensions cannot be checked before sending. */
  declare noLinks?: boolean;
  /** `json` submits what the server's `verify` needs for each file, in place of its public ID. */
  declare valueFormat?: 'id' | 'json' | null;
  /** The most files, with `multiple`. */
  declare maxFiles?: number | null;
  /** The largest file, in bytes. */
  declare maxSize?: number | null;
  /** The least width of an image, in pixels. */
  declare minWidth?: number | null;
  /** The greatest width of an image. */
  declare maxWidth?: number | null;
  /** The least height of an image. */
  declare minHeight?: number | null;
  /** The greatest height of an image. */
  declare maxHeight?: number | null;
  /** Scales larger photos down before sending, to this many pixels on their longer side. */
  declare scaleTo?: number | null;
  /** Larger files go in chunks of this many bytes: at least 5242880, and 10485760 by default. */
  declare chunkSize?: number | null;
  /** How many files are sent at once: 3 by default. */
  declare concurrency?: number | null;
  /** How often a request is repeated after a passing failure: 5 by default. */
  declare retries?: number | null;
  /** How many milliseconds without progress count as a stall: 30000 by default. */
  declare timeout?: number | null;

  readonly #queue = new UploadQueue(this, {
    optionsFor: (entry) => this.#optionsFor(entry),
    onChange: () => this.#changed(),
    onProgress: () => this.requestUpdate(),
  });
  readonly #intake = new Intake(this, this.internals.states, ({ files, unreadable }) =>
    this.#queue.add(
      files.filter((file) => !this.noLinks || typeof file !== 'string'),
      unreadable,
    ),
  );
  #announcedIds = '[]';
  #shown = rowsAtOnce;
  #linkOpen = false;
  #form?: HTMLFormElement | null;

  constructor() {
    super();
    // A label names the group, and a click on it opens the picker, as with <input type="file">.
    this.internals.role = 'group';
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.showPicker());
  }

  /** The public ID, or with `multiple` a list of them. The attribute, one ID or a JSON list, is the starting value. */
  get value(): string | string[] {
    return this.multiple ? this.#ids : (this.#ids.at(-1) ?? '');
  }

  set value(value: string | readonly string[] | null) {
    const { entries } = this.#queue;
    const ids = toIds(value);
    this.#announcedIds = JSON.stringify(ids);
    // A two-way binding writes back what it has just read.
    if (this.#announcedIds === JSON.stringify(this.#ids)) return;
    const stored = ids.map((id) => entries.find(({ publicId }) => publicId === id) ?? storedEntry(id));
    this.#queue.entries = [...new Set(stored), ...entries.filter(({ status }) => status !== 'done')];
    this.#announcedIds = JSON.stringify(this.#ids);
    this.#changed();
  }

  /** Every entry in the list. */
  get items(): readonly UploadItem[] {
    return this.#queue.entries;
  }

  get #done(): Entry[] {
    return this.#queue.entries.filter(({ status }) => status === 'done').slice(this.multiple ? 0 : -1);
  }

  get #ids(): string[] {
    return this.#done.map(({ publicId = '' }) => publicId);
  }

  /** Checks files or links and adds them to the list. Unless `manual` is set, they start at once. */
  addFiles(files: Iterable<Blob | string> | ArrayLike<Blob | string> | Blob | string): UploadItem[] {
    const list = typeof files === 'string' || files instanceof Blob ? [files] : Array.from(files);
    const named = (blob: Blob): File => (blob instanceof File ? blob : new File([blob], 'file', { type: blob.type }));
    return this.#queue.add(list.map((file) => (file instanceof Blob ? named(file) : `${file}`)));
  }

  /** Starts the files that wait. Resolves, when none is moving any more, to the results of all that are uploaded. */
  async upload(): Promise<UploadResult[]> {
    await this.#queue.start();
    return this.#done.flatMap(({ result }) => result ?? []);
  }

  /** Pauses one file, or all. */
  pause(item?: UploadItem): void {
    this.#queue.pause((entry) => !item || entry === item);
  }

  /** Goes on with one paused or failed file, or with all, from the last confirmed chunk. */
  resume(item?: UploadItem): void {
    this.#queue.requeue((entry) => (item ? entry === item : entry.status !== 'pending'));
  }

  /** Cancels one file and takes it off the list, or all. What is already in Cloudinary stays there. */
  removeFiles(item?: UploadItem): void {
    this.#queue.remove((entry) => !item || entry === item);
  }

  /** Opens the file picker. Browsers allow that only during a user's gesture. */
  showPicker(): void {
    if (!this.matches(':disabled')) this.renderRoot?.querySelector<HTMLElement>('[type=file]')?.click();
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('submit', this.#onSubmit, true);
    (this.#form = form)?.addEventListener('submit', this.#onSubmit, true);
  }

  formResetCallback(): void {
    this.#announcedIds = '[]';
    this.removeFiles();
    this.value = this.getAttribute('value');
  }

  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** Holds back a form with `novalidate` too. Files that wait for a start are sent first, and then the form is. */
  readonly #onSubmit = (event: SubmitEvent): void => {
    if (!this.items.some(isUnfinished) || !this.willValidate) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!this.reportValidity()) return;
    void this.upload().then(() => this.reportValidity() && this.#form?.requestSubmit(event.submitter));
  };

  #optionsFor(item: Entry): Omit<SendOptions, 'signal'> {
    for (const name of Object.keys(limits) as (keyof typeof limits)[]) {
      if (!((this[name] ?? 0) >= 0))
        fail('invalid-option', `${name} must be a number with no unit, not "${this[name]}".`);
    }
    const { resourceType, params, chunkSize, retries, timeout } = this;
    if (this.publicId && this.multiple)
      fail('invalid-option', 'public-id names one file, so it cannot go with multiple.');
    return {
      ...uploadTargetOf(this),
      ...{ resourceType, chunkSize, retries, timeout },
      verifier: this.verify ? verifierOf(this) : undefined,
      publicId: this.publicId || (this.presetNaming ? false : null),
      params: typeof params === 'function' ? params(item) : params,
    };
  }

  #changed(): void {
    const { entries } = this.#queue;
    this.setState(
      entries.some(isActive)
        ? 'loading'
        : entries.some(isProblem)
          ? 'failed'
          : this.#done[0] && !entries.some(isUnfinished)
            ? 'ready'
            : 'idle',
    );
    this.syncForm();
    this.requestUpdate();
    if (this.#announcedIds === (this.#announcedIds = JSON.stringify(this.#ids))) return;
    for (const type of ['input', 'change']) this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  /** @internal */
  protected override syncForm(): void {
    const { entries } = this.#queue;
    const t = translator(languageOf(this), uploaderStrings);
    const unfinished =
      this.#intake.reading || entries.some((entry) => isUnfinished(entry) && entry.status !== 'pending');
    super.syncForm(
      this.valueFormat === 'json'
        ? this.#done.map(({ result, publicId }) => JSON.stringify(proofOf(result ?? { public_id: publicId })))
        : this.#ids,
      unfinished ? t('uploadUnfinished') : entries.some(isProblem) ? t('uploadFixProblems') : '',
      entries.some(isUnfinished) ? '' : t('uploadRequired'),
      this.renderRoot?.querySelector<HTMLElement>('[part~=choose]') ?? undefined,
      JSON.stringify(this.#ids),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#queue.advance();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move has finished by then, and does not interrupt anything.
    queueMicrotask(() => this.#queue.advance());
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (changed.has('concurrency')) this.#queue.advance();
    const root = this.renderRoot as ShadowRoot;
    const focused = root.activeElement;
    const neighbour = focused?.closest('li')?.nextElementSibling;
    const language = languageOf(this);
    const t = translator(language, uploaderStrings);
    const shared = { t, language, disabled: this.matches(':disabled') };
    const { entries } = this.#queue;
    const toggleLink = async (): Promise<void> => {
      this.#linkOpen = !this.#linkOpen;
      this.requestUpdate();
      await this.updateComplete;
      root.querySelector<HTMLElement>('[part=link]')?.focus();
    };
    const showMore = (): void => ((this.#shown += rowsAtOnce), this.requestUpdate());

    render(
      html`${zoneView({ ...shared, host: this, linkOpen: this.#linkOpen, toggleLink })}
        ${listView({ ...shared, queue: this.#queue, shown: this.#shown, showMore, host: this })}
        <span class="unseen" role="status"
          >${entries[0] && !entries.some(isActive) ? summaryOf(entries, t) : ''}</span
        >`,
      root,
    );
    this.syncForm();
    // When the focused button goes with its row, the keyboard stays in the list.
    if (focused && !focused.isConnected) (neighbour?.querySelector<HTMLElement>('button:last-of-type') ?? this).focus();
  }
}
