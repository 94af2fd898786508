import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { query } from 'lit/decorators/query.js';
import { fail, type CldError, type UploadParams, type UploadResult } from '@cld-elements/core';
import { amount } from '../../base/amounts.js';
import type { LoadState } from '../../base/basics.js';
import { choice, flag, keyword } from '../../base/converters.js';
import { emitError } from '../../base/events.js';
import { commaList } from '../../base/lists.js';
import { property, state } from '../../base/property.js';
import { themeStyles } from '../../base/theme.styles.js';
import type { UploadItem } from '../../base/upload-events.js';
import { Intake } from '../../controllers/intake.js';
import { keepFocus } from '../../controllers/keep-focus.js';
import { KeptState } from '../../controllers/kept-state.js';
import { translator, type Message } from '../../controllers/localizer.js';
import { OnDemand } from '../../controllers/on-demand.js';
import { cropShape } from './converters.js';
import { Deletions } from './deletions.js';
import { isActive, isProblem, isUnfinished, storedAssetOf, type Entry, type StoredAsset } from './entry.js';
import { EntryList, summaryOf, type ListContext } from './entry-list.js';
import { cancels, FormControl, type FormState } from './form-control.js';
import { asFiles, asIds, asStoredAssets } from './inputs.js';
import type { Validator } from './inspection.js';
import type { Layouts } from './layouts.js';
import { LeaveGuard } from './leave-guard.js';
import { byteLimit, countLimit, millisecondLimit, pixelLimit } from './limits.js';
import { UploadQueue } from './queue.js';
import { sourceList, sourcesOf } from './sources.js';
import { uploaderStrings, type UploaderStrings, type UploaderTranslate } from './strings.js';
import { uploaderStyles } from './uploader.styles.js';
import { Zone } from './zone.js';

const filesAtOnce = amount({ takes: 'a number of files from 1', least: 1 });

const layoutCode = new OnDemand('the layout', () => import('./layouts.js'));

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
 * @fires {CldErrorEvent} cld-error - With each `cld-upload-error`, and when a delete or the camera fails.
 * @fires {Event} input - The value has changed, other than by setting it or resetting the form.
 * @fires {Event} change - With each `input`.
 * @csspart zone - The drop zone.
 * @csspart button - Every button.
 * @csspart choose - The button of the first source.
 * @csspart link - The field for a link.
 * @csspart list - The list of files.
 * @csspart item - One file's row.
 * @csspart handle - The button with which it is moved.
 * @csspart preview - Its thumbnail.
 * @csspart name - Its name.
 * @csspart status - Its status or error.
 * @csspart progress - Every progress bar.
 * @csspart summary - The row below the list.
 * @csspart dialog - The dialog of the cropper or the camera.
 * @csspart camera - The `<cld-camera>` in it.
 * @cssprop [--cld-uploader-list-height=22em] - How tall the list grows before it scrolls.
 * @cssprop [--cld-uploader-tile-size=9em] - The least width of a tile.
 * @cssprop [--cld-uploader-button-size=8rem] - The width and the height of the button layout's button.
 * @cssprop [--cld-uploader-button-radius=--cld-radius] - Its corners: `50%` for an avatar.
 * @cssstate dragging - Files are held over it.
 * @cssstate loading - Files are being checked or sent.
 * @cssstate ready - All files are uploaded.
 * @cssstate failed - Some file was not uploaded.
 */
export class CldUploader extends FormControl {
  static override styles = [themeStyles, uploaderStyles];
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** Sends each result to the server's `verify` route, and counts a file as uploaded only when that accepts it. */
  @property({ converter: flag }) verify?: boolean;
  /** The public ID for a single file. By default each file gets a random one. */
  @property({ attribute: 'public-id' }) publicId?: string | null;
  /** Leaves naming to the preset. A retry after a lost answer may then store a second copy. */
  @property({ attribute: 'preset-naming', converter: flag }) presetNaming?: boolean;
  /** `auto` by default; `image`, `video` or `raw`. */
  @property({ attribute: 'resource-type', converter: keyword }) resourceType?: string | null;
  /** Any other upload parameters, or a function that gives them for a file. */
  @property({ attribute: false }) params?: UploadParams | ((item: UploadItem) => UploadParams) | null;
  /** The types and extensions to accept, as on `<input type="file">`. A file's contents must fit its name. */
  @property({ converter: commaList }) accept?: string | null;
  /** Takes several files. Without it, a new file replaces the old one once it is uploaded. */
  @property({ converter: flag }) multiple?: boolean;
  /** Waits for `upload()`, the start button, or its form's submission. */
  @property({ converter: flag }) manual?: boolean;
  /** `list` by default; `tiles`, a grid of previews; or `button`, which shows the progress and then the picture. */
  @property({ converter: choice('list', 'tiles', 'button') }) layout?: 'list' | 'tiles' | 'button' | null;
  /** Has the user crop each picture: freely, or to a shape such as `1:1`. */
  @property({ converter: cropShape }) crop?: string | number | boolean | null;
  /** Where files come from, in order: any of `file`, `link` and `camera`. By default, `file link`. */
  @property({ converter: sourceList }) sources?: string | readonly string[] | null;
  /** Deletes a file from Cloudinary when it is removed or replaced, if it was just uploaded and not yet submitted. */
  @property({ attribute: 'delete-removed', converter: flag }) deleteRemoved?: boolean;
  /** Takes no links, whose size and dimensions cannot be checked before sending. */
  @property({ attribute: 'no-links', converter: flag }) noLinks?: boolean;
  /** `json` submits what the server's `verify` needs for each file, in place of its public ID. */
  @property({ attribute: 'value-format', converter: choice('id', 'json') }) valueFormat?: 'id' | 'json' | null;
  /** The most files, with `multiple`. */
  @property({ attribute: 'max-files', converter: countLimit }) maxFiles?: number | null;
  /** The fewest files that the form takes, with `multiple`. */
  @property({ attribute: 'min-files', converter: countLimit }) minFiles?: number | null;
  /** Checks each file after the built-in checks, and refuses it by returning a message. It may be async. */
  @property({ attribute: false }) validate?: Validator | null;
  /** The largest file: bytes, or a size such as `10MB`. */
  @property({ attribute: 'max-size', converter: byteLimit }) maxSize?: number | null;
  /** The least width of an image, in pixels. */
  @property({ attribute: 'min-width', converter: pixelLimit }) minWidth?: number | null;
  /** The greatest width of an image. */
  @property({ attribute: 'max-width', converter: pixelLimit }) maxWidth?: number | null;
  /** The least height of an image. */
  @property({ attribute: 'min-height', converter: pixelLimit }) minHeight?: number | null;
  /** The greatest height of an image. */
  @property({ attribute: 'max-height', converter: pixelLimit }) maxHeight?: number | null;
  /** Scales larger photos down before sending, to this many pixels on their longer side. */
  @property({ attribute: 'scale-to', converter: pixelLimit }) scaleTo?: number | null;
  /** Larger files go in chunks of this many bytes: at least 5242880, and 10485760 by default. */
  @property({ attribute: 'chunk-size', converter: byteLimit }) chunkSize?: number | null;
  /** How many files are sent at once: 3 by default. */
  @property({ converter: filesAtOnce }) concurrency?: number | null;
  /** How often a request is repeated after a passing failure: 5 by default. */
  @property({ converter: countLimit }) retries?: number | null;
  /** How many milliseconds without progress count as a stall: 30000 by default. */
  @property({ converter: millisecondLimit }) timeout?: number | null;

  /** The answer to what the user last did, where the list itself does not show it to all. */
  @state() private remark?: Message<UploaderStrings>;

  @query('[part~=choose]') private readonly chooseButton?: HTMLButtonElement;

  readonly #queue: UploadQueue = new UploadQueue(this, {
    onChange: () => this.#onQueueChange(),
    onDrop: (entry) => this.#deletions.onDrop(entry),
  });
  readonly #deletions = new Deletions(this, ({ name }, error) =>
    this.#complain('uploadNotDeleted', error, { file: name }),
  );
  readonly #list = new EntryList(this, this.#queue, (message) => {
    this.remark = message;
  });
  readonly #zone: Zone = new Zone(
    this,
    (files) => this.#addPicked(files),
    (error) => this.#complain('uploadNoCamera', error),
  );
  readonly #intake = new Intake(this, ({ files, unreadable }) => {
    const sources = sourcesOf(this);
    const taken = files.filter((file) => sources.includes(file instanceof File ? 'file' : 'link'));
    this.#addPicked(taken, sources.includes('file') ? unreadable : []);
  });
  readonly #kept = new KeptState(this, {
    read: () => this.#storedAssets,
    restore: (assets) => this.#setStored(asStoredAssets(assets)),
  });
  /** The value that the page last set or heard of, as JSON. */
  #knownValue = '[]';
  #form?: HTMLFormElement | null;
  #layouts?: Layouts;

  constructor() {
    super();
    new LeaveGuard(this, () => this.items.some(isActive));
    // A label names the group, and a click on it opens the picker, as with <input type="file">.
    this.internals.role = 'group';
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this) this.showPicker();
    });
  }

  /** The public ID, or with `multiple` a list of them. The attribute, one ID or a JSON list, is the starting value. */
  @property({ noAccessor: true })
  get value(): string | string[] {
    return this.multiple ? this.#ids : (this.#ids.at(-1) ?? '');
  }

  set value(value: string | readonly string[] | null) {
    this.#setStored(asIds(value).map((publicId) => ({ publicId })));
  }

  /** Every entry in the list. */
  get items(): readonly UploadItem[] {
    return this.#queue.entries;
  }

  /** Checks files or links and adds them to the list. Unless `manual` is set, they start at once. */
  addFiles(files: Iterable<Blob | string> | ArrayLike<Blob | string> | Blob | string): UploadItem[] {
    return this.#queue.add(asFiles(files));
  }

  /** Starts the files that wait. Resolves, when none is moving any more, to the results of all that are uploaded. */
  async upload(): Promise<UploadResult[]> {
    await this.#queue.start();
    return this.#uploaded.flatMap(({ result }) => result ?? []);
  }

  /** Pauses one file, or all. */
  pause(item?: UploadItem): void {
    this.#queue.pause((entry) => !item || entry === item);
  }

  /** Goes on with one paused or failed file, or with all, from the last confirmed chunk. */
  resume(item?: UploadItem): void {
    this.#queue.requeue((entry) => (item ? entry === item : entry.status !== 'pending'));
  }

  /** Cancels and removes one file, or all. What is in Cloudinary stays, unless `delete-removed` is set. */
  removeFiles(item?: UploadItem): void {
    this.#queue.remove((entry) => !item || entry === item);
  }

  /** Moves a file to an index in `items`. The value follows the order. */
  move(item: UploadItem, index: number): void {
    if (!this.items.includes(item)) fail('invalid-option', 'move() takes an entry of items.');
    if (!Number.isInteger(index)) fail('invalid-option', `move() takes a whole number for the index, not "${index}".`);
    this.#queue.move(item, index);
  }

  /** Opens the first of `sources`. Browsers allow that only during a user's gesture. */
  showPicker(): void {
    if (!this.matches(':disabled')) this.#zone.open();
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('submit', this.#onSubmit, true);
    this.#form = form;
    form?.addEventListener('submit', this.#onSubmit, true);
  }

  formResetCallback(): void {
    this.#knownValue = '[]';
    // Apps reset a form after they have saved it.
    this.#deletions.spare(this.#ids);
    this.removeFiles();
    this.value = this.getAttribute('value');
  }

  formStateRestoreCallback(stored: string): void {
    this.#setStored(asStoredAssets(stored));
  }

  protected override willUpdate(): void {
    const module = this.layout === 'tiles' || this.layout === 'button' ? layoutCode.get(this) : undefined;
    if (module) this.#layouts ??= new module.Layouts(this);
  }

  protected override update(changed: PropertyValues): void {
    // When the focused button goes with its row, the keyboard stays in the list.
    const nextRow = this.shadowRoot?.activeElement?.closest('li')?.nextElementSibling;
    const findHeir = (): HTMLElement => nextRow?.querySelector<HTMLElement>('button:last-of-type') ?? this;
    keepFocus(this.renderRoot, () => super.update(changed), findHeir);
  }

  protected override render(): TemplateResult {
    const t = translator(this, uploaderStrings);
    const isDisabled = this.matches(':disabled');
    const { entries } = this.#queue;
    const isAtRest = entries.length > 0 && !entries.some(isActive);
    // Without that code, the list serves for every layout.
    const layout = layoutCode.hasFailed ? 'list' : this.layout;
    const context = {
      t,
      isDisabled,
      isOrdered: Boolean(this.multiple) && entries.length > 1,
      hasTiles: layout === 'tiles',
    };
    const zone = layout === 'button' ? this.#renderButton(context) : this.#zone.render(context);
    const list = layout === 'button' && !this.multiple ? nothing : this.#list.render(context);
    const { remark } = this;
    // A move shows in the list, so only a screen reader is told.
    const remarkClass = remark?.key === 'uploadMoved' ? 'unseen' : 'muted';
    return html`${zone}${list}
      <span class=${remarkClass} aria-live="polite">${remark ? t(remark.key, remark.values) : nothing}</span>
      <span class="unseen" role="status">${isAtRest ? summaryOf(entries, t) : nothing}</span>`;
  }

  /** Until the code for the button is here, an empty box holds its place. */
  #renderButton(context: ListContext): TemplateResult {
    const entry = this.multiple ? undefined : this.#queue.entries.at(-1);
    // A file that was refused or has failed leaves the earlier picture as it is.
    const shown = entry && isProblem(entry) ? this.#uploaded.at(-1) : entry;
    const latest = entry && this.#list.partsOf(entry, context);
    const own = {
      shown: shown === entry ? latest : shown && this.#list.partsOf(shown, context),
      latest,
      onClick: () => this.#zone.open(),
    };
    const renderButton = (invitation: TemplateResult): TemplateResult =>
      this.#layouts?.renderButton({ ...context, ...own, invitation }) ?? html`<div class="awaited"></div>`;
    return this.#zone.renderAround(context, renderButton);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('concurrency')) this.#queue.advance();
    this.syncForm();
  }

  /** @internal */
  protected override formState(): FormState {
    const t = translator(this, uploaderStrings);
    const proofs = (): string[] =>
      this.#storedAssets.map(({ publicId, proof }) => JSON.stringify(proof ?? { public_id: publicId }));
    return {
      values: this.valueFormat === 'json' ? proofs() : this.#ids,
      restorable: JSON.stringify(this.#storedAssets),
      problem: this.#problem(t),
      // Files that wait for the form's submission count as a value.
      whenMissing: this.items.some(isUnfinished) ? '' : t('uploadRequired'),
      anchor: this.chooseButton ?? undefined,
    };
  }

  /** The entries that make up the value. */
  get #uploaded(): Entry[] {
    const done = this.#queue.entries.filter(({ status }) => status === 'done');
    return this.multiple ? done : done.slice(-1);
  }

  get #ids(): string[] {
    return this.#uploaded.map(({ publicId = '' }) => publicId);
  }

  get #storedAssets(): StoredAsset[] {
    return this.#uploaded.map(storedAssetOf);
  }

  #setStored(assets: StoredAsset[]): void {
    // A two-way binding writes back what it has just read.
    const isNew = JSON.stringify(assets.map(({ publicId }) => publicId)) !== JSON.stringify(this.#ids);
    if (isNew) this.#queue.setStored(assets);
    this.#deletions.spare(this.#uploaded.filter(({ result }) => !result).map(({ publicId }) => publicId));
    this.#knownValue = JSON.stringify(this.#ids);
    if (isNew) this.#onQueueChange();
  }

  #problem(t: UploaderTranslate): string {
    const isUnderWay = (item: UploadItem): boolean => isUnfinished(item) && item.status !== 'pending';
    if (this.#intake.reading > 0 || this.items.some(isUnderWay)) return t('uploadUnfinished');
    if (this.items.some(isProblem)) return t('uploadFixProblems');
    const limit = this.multiple ? Number(this.minFiles) : 0;
    return this.items.length < limit ? t('uploadTooFew', { limit }) : '';
  }

  #stateOfQueue(): LoadState {
    const { items } = this;
    if (items.some(isActive)) return 'loading';
    if (items.some(isProblem)) return 'failed';
    return items.length > 0 && !items.some(isUnfinished) ? 'ready' : 'idle';
  }

  #onQueueChange(): void {
    this.setState(this.#stateOfQueue());
    this.syncForm();
    // A remark goes with the file that it is about.
    const subject = this.remark?.values?.name;
    if (subject && !this.items.some(({ name }) => name === subject)) this.remark = undefined;
    this.requestUpdate();
    const value = JSON.stringify(this.#ids);
    if (value === this.#knownValue) return;
    this.#knownValue = value;
    this.#kept.keep();
    for (const type of ['input', 'change']) this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  #complain(key: keyof UploaderStrings, error: CldError, values?: { file: string }): void {
    this.remark = { key, values };
    emitError(this, error);
  }

  #addPicked(files: (File | string)[], unreadable?: string[]): void {
    const [known] = this.#queue.addPicked(files, unreadable);
    this.remark = known && { key: 'uploadListed', values: { name: known.name } };
  }

  /** Holds back a form with `novalidate` too. Files that wait for a start are sent first, and then the form is. */
  readonly #onSubmit = async (event: SubmitEvent): Promise<void> => {
    if (!this.items.some(isUnfinished) || !this.willValidate || cancels(event)) return this.#deletions.spare(this.#ids);
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!this.reportValidity()) return;
    await this.upload();
    if (this.reportValidity()) this.#form?.requestSubmit(event.submitter);
  };
}
