import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { query } from 'lit/decorators/query.js';
import {
  fail,
  orderVersions,
  proofOf,
  type AssetVersion,
  type UploadResult,
  type VersionsReport,
} from '@cld-elements/core';
import { flag, keyword } from '../../base/converters.js';
import { emit, emitError } from '../../base/events.js';
import { closeOnEscape } from '../../base/keys.js';
import { property, state } from '../../base/property.js';
import { themeStyles } from '../../base/theme.styles.js';
import { translator } from '../../controllers/localizer.js';
import { OnDemand } from '../../controllers/on-demand.js';
import { reasonFor } from '../../controllers/reasons/reason.js';
import { numberFormat } from '../../controllers/reports/formats.js';
import { notice, renderNotices } from '../../controllers/reports/notices.js';
import { ReportElement, withQuery } from '../../controllers/reports/report-element.js';
import { reportStyles } from '../../controllers/reports/report.styles.js';
import { serverRoute } from '../../controllers/server.js';
import { readSetting } from '../../controllers/settings.js';
import { Comparison } from './comparison.js';
import { renderRow, type Entry } from './row.js';
import { versionsStrings, type VersionsTranslate } from './strings.js';
import { versionsStyles } from './versions.styles.js';

/** `detail.versionId` is the version that was restored, or the one that was uploaded. */
export type CldVersionEvent = CustomEvent<{ publicId: string; versionId?: string }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-restore': CldVersionEvent;
    'cld-replace': CldVersionEvent;
  }
}

/** What it is doing, or has last done. Each kind is the key of the string that says so. */
type Activity =
  | { kind: 'versionsRestoring' | 'versionsRestored' | 'versionsReplaced' }
  | { kind: 'versionsUploading'; share: number }
  | { kind: 'versionsNotSaved'; cause: unknown };

const uploadCode = new OnDemand('the code that uploads', () => import('./upload-replacement.js'));

const acceptedTypes: Record<string, string> = { image: 'image/*,.pdf', video: 'video/*,audio/*', raw: '' };

/**
 * An asset's history: its versions, any two of them compared, restoring one, and uploading a replacement.
 *
 * @tag cld-versions
 * @fires {CldLoadEvent} cld-load - A new history shows.
 * @fires {CldVersionEvent} cld-restore - A version was restored.
 * @fires {CldVersionEvent} cld-replace - A replacement was uploaded.
 * @fires {CldErrorEvent} cld-error - The history or a version could not be had, or a change failed.
 * @csspart card - All of it.
 * @csspart notice - Each warning, such as that backups are off.
 * @csspart stage - The box of the comparison.
 * @csspart compare - The `<cld-compare>`.
 * @csspart list - The list of versions.
 * @csspart version - Each row.
 * @csspart badge - The mark of the current one.
 * @csspart restore - Each row's button.
 * @csspart replace - The button that uploads.
 * @csspart dialog - The question before a change.
 * @cssstate loading - The history has been asked for.
 * @cssstate ready - It shows.
 * @cssstate failed - The last request failed.
 */
export class CldVersions extends ReportElement<VersionsReport> {
  static override styles = [themeStyles, reportStyles, versionsStyles];

  /** The asset. */
  @property({ attribute: 'public-id' }) publicId?: string | null;
  /** `image` by default, `video` or `raw`. */
  @property({ attribute: 'resource-type', converter: keyword }) resourceType?: string | null;
  /** `upload` by default, `private` or `authenticated`. */
  @property({ converter: keyword }) type?: string | null;
  /** All that stands before `/v1_1/`, for uploading a replacement. */
  @property({ attribute: 'api-base' }) apiBase?: string | null;
  /** Leaves out the buttons that restore and replace. */
  @property({ converter: flag }) readonly?: boolean;
  /** A history that a CMS stored, or a reply of the `versions` route, in place of asking the server for one. */
  @property({ attribute: false }) data?: AssetVersion[] | VersionsReport | null;

  @state() private activity?: Activity;
  /** The version to restore or the file to upload, while the user is being asked about it. */
  @state() private question?: Entry | File;

  @query('dialog') private readonly dialog?: HTMLDialogElement;
  @query('[type=file]') private readonly picker?: HTMLInputElement;

  readonly #comparison: Comparison = new Comparison(this, this.link.headers);
  /** Tells one asset's history, in one state, from any other. */
  #historyKey = '';

  /** Makes a version the current one, without asking the user. It resolves to whether that worked. */
  restore(versionId: string): Promise<boolean> {
    const asset = this.#asset;
    return this.#change({ kind: 'versionsRestoring' }, async () => {
      const isRestored = ({ restored }: { restored?: string }): boolean => restored === versionId;
      await this.post('versions/restore', { ...asset, versionId }, isRestored);
      emit(this, 'cld-restore', { publicId: asset.publicId, versionId });
      return { kind: 'versionsRestored' };
    });
  }

  /** Uploads a file in the asset's place, and has the CDN drop its copies. It resolves to whether that worked. */
  replace(file: Blob): Promise<boolean> {
    return this.#change({ kind: 'versionsUploading', share: 0 }, async () => {
      const result = await this.#upload(file);
      await this.#verify(result);
      emit(this, 'cld-replace', { publicId: result.public_id, versionId: result.version_id as string | undefined });
      return { kind: 'versionsReplaced' };
    });
  }

  /** @internal */
  protected routes(): string[] {
    return this.publicId ? [withQuery('versions', this.#asset)] : [];
  }

  /** @internal */
  protected digest([reply]: (VersionsReport | AssetVersion[])[]): VersionsReport {
    const report = Array.isArray(reply) ? { versions: reply } : reply;
    if (!Array.isArray(report?.versions)) {
      fail('decode', 'This is not a history. Check server, or give data a list of versions.');
    }
    return { ...report, versions: orderVersions(report.versions) };
  }

  /** @internal */
  protected isReply(reply: Record<string, unknown>): boolean {
    return Array.isArray(reply.versions ?? reply);
  }

  /** @internal */
  protected pace(): number {
    return 300;
  }

  /** @internal */
  protected override onNewHeaders(): void {
    super.onNewHeaders();
    this.#comparison.forgetFailures();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const key = JSON.stringify([this.publicId, this.report?.versions.map(({ version }) => version) ?? []]);
    if (key === this.#historyKey) return;
    this.#historyKey = key;
    this.#comparison.forgetChoice();
    // An open question was about another asset, or another state of this one.
    this.dialog?.close('');
  }

  protected override render(): TemplateResult {
    const t = translator(this, versionsStrings);
    const entries = this.#entries();
    return html`<div class="container">
      <div part="card">
        ${renderNotices(this, t, { report: this.report, failure: t('versionsFailed') })}
        <div class="columns">
          ${this.#comparison.render(entries, { t, loads: this.near })}
          <div class="history">
            ${this.#renderList(entries, t)}${this.#isEditable ? [this.#renderActions(t), this.#renderDialog(t)] : nothing}
          </div>
        </div>
      </div>
    </div>`;
  }

  #renderList(entries: Entry[], t: VersionsTranslate): TemplateResult {
    const isFromUrl = ({ current, url, secure_url }: Entry): boolean => !current && Boolean(url) && url === secure_url;
    const fileName = this.#asset.publicId.replace(/.*\//, '');
    const rows = entries.map((entry) => {
      const isRestorable = this.#isEditable && !entry.current && entry.version_id && entry.restorable !== false;
      const onRestore = isRestorable ? () => this.#ask(entry) : undefined;
      return renderRow(entry, { t, fileName, isBusy: this.#isBusy, onRestore });
    });
    return html`<div class="scroller" role="group" tabindex="0" aria-label=${t('versionsTitle')}>
      ${this.#hasNoBackups ? notice(t('versionsBackupsOff')) : nothing}
      ${entries.some(isFromUrl) ? notice(t('versionsFromUrls')) : nothing}
      <ol part="list">
        ${rows}
      </ol>
    </div>`;
  }

  #renderActions(t: VersionsTranslate): TemplateResult {
    const isBlocked = this.#isBusy || !this.report;
    const accept = acceptedTypes[this.resourceType ?? ''] ?? acceptedTypes.image;
    const hasFailed = this.activity?.kind === 'versionsNotSaved';
    return html`<div class="actions">
      <input type="file" hidden accept=${accept ?? nothing} @change=${this.#onPick} />
      <button
        class="button primary"
        part="replace"
        aria-disabled=${isBlocked}
        @click=${isBlocked ? nothing : () => this.picker?.click()}
      >
        ${t('versionsReplace')}
      </button>
      <span role="status" class="muted ${hasFailed ? 'danger' : ''}">${this.#activityText(t)}</span>
    </div>`;
  }

  #renderDialog(t: VersionsTranslate): TemplateResult {
    return html`<dialog part="dialog" aria-labelledby="question" @close=${this.#onAnswer} @keydown=${closeOnEscape}>
      <form method="dialog">
        <p id="question">
          <bdi>${this.publicId}</bdi> ${this.#questionText(t)}
          ${this.#hasNoBackups ? html`<b>${t('versionsWillBeLost')}</b>` : nothing}
        </p>
        <button class="button">${t('versionsCancel')}</button>
        <button class="button primary" value="yes">
          ${t(this.question instanceof File ? 'versionsReplace' : 'versionsRestore')}
        </button>
      </form>
    </dialog>`;
  }

  get #asset(): { publicId: string; resourceType?: string; type?: string } {
    return {
      publicId: `${this.publicId ?? ''}`,
      resourceType: this.resourceType || undefined,
      type: this.type || undefined,
    };
  }

  get #isBusy(): boolean {
    return this.activity?.kind === 'versionsRestoring' || this.activity?.kind === 'versionsUploading';
  }

  get #isEditable(): boolean {
    return !this.readonly && Boolean(this.publicId && readSetting(this, 'server'));
  }

  get #hasNoBackups(): boolean {
    return this.report?.backups === false;
  }

  #entries(): Entry[] {
    const versions = this.report?.versions ?? [];
    return versions.map((version, index) => ({
      ...version,
      number: versions.length - index,
      url: this.#urlOf(version),
    }));
  }

  #urlOf({ version_id: versionId, secure_url = '', current }: AssetVersion): string | undefined {
    const stored = /^https?:\/\//i.test(secure_url) ? secure_url : undefined;
    // A CMS has a version ID for every upload, backed up or not, and the current file is always to be had.
    if ((current && stored) || !versionId || !this.publicId) return stored;
    return serverRoute(this, withQuery('versions/file', { ...this.#asset, versionId })) || stored;
  }

  #activityText(t: VersionsTranslate): string {
    const { activity } = this;
    if (!activity) return '';
    if (activity.kind === 'versionsNotSaved') return `${t(activity.kind)} ${reasonFor(this, activity.cause)}`;
    if (activity.kind !== 'versionsUploading') return t(activity.kind);
    return t(activity.kind, { percent: numberFormat(t.language, { style: 'percent' })(activity.share) });
  }

  #questionText(t: VersionsTranslate): string | undefined {
    const { question } = this;
    if (question instanceof File) return t('versionsConfirmReplace', { name: question.name });
    return question && t('versionsConfirmRestore', { number: question.number });
  }

  /** Runs one change at a time. `work` resolves to what to say of it afterwards. */
  async #change(during: Activity, work: () => Promise<Activity>): Promise<boolean> {
    if (this.#isBusy) return false;
    const { signal } = this;
    this.activity = during;
    try {
      this.activity = await work();
      return true;
    } catch (error) {
      this.activity = signal.aborted ? undefined : { kind: 'versionsNotSaved', cause: error };
      if (!signal.aborted) emitError(this, error);
      return false;
    } finally {
      // A change whose answer was lost may still have happened.
      this.refresh();
    }
  }

  async #upload(file: Blob): Promise<UploadResult> {
    const { signal } = this;
    const asset = this.#asset;
    const { uploadReplacement } = await uploadCode.load();
    return uploadReplacement(this, file, {
      asset,
      signal,
      headers: this.link.headers,
      onProgress: (share) => {
        this.activity = { kind: 'versionsUploading', share };
      },
    });
  }

  /** The file is in place by now. If this fails, only the list lags, until the server's cache runs out. */
  async #verify(result: UploadResult): Promise<void> {
    try {
      await this.post<UploadResult>(
        'versions/verify',
        proofOf(result),
        (reply) => reply.public_id === result.public_id,
      );
    } catch (error) {
      emitError(this, error);
    }
  }

  async #ask(question: Entry | File): Promise<void> {
    this.question = question;
    await this.updateComplete;
    if (!this.dialog?.isConnected) return;
    this.dialog.returnValue = '';
    this.dialog.showModal();
  }

  #onAnswer(): void {
    const { question } = this;
    this.question = undefined;
    if (this.dialog?.returnValue !== 'yes' || !question) return;
    if (question instanceof File) void this.replace(question);
    else void this.restore(`${question.version_id}`);
  }

  /** It asks first only where the old file would be lost. */
  #onPick({ target }: Event): void {
    const picker = target as HTMLInputElement;
    const file = picker.files?.[0];
    picker.value = '';
    if (!file) return;
    if (this.#hasNoBackups) void this.#ask(file);
    else void this.replace(file);
  }
}
