import { html, nothing, type TemplateResult } from 'lit/html.js';
import {
  CldError,
  fail,
  orderVersions,
  proofOf,
  toCldError,
  type AssetVersion,
  type VersionsReport,
} from '@cld-elements/core';
import { emitError } from '../../base/emit-error.js';
import { emit } from '../../base/events.js';
import { declareProperties, flag, text } from '../../base/properties.js';
import { themeStyles } from '../../base/theme.styles.js';
import { numberFormat } from '../../controllers/reports/formats.js';
import { notice, notices } from '../../controllers/reports/notices.js';
import { ReportElement, withQuery } from '../../controllers/reports/report-element.js';
import { reportStyles } from '../../controllers/reports/report.styles.js';
import { readSetting } from '../../controllers/settings.js';
import { isServerRoute, serverHeaders, serverRoute } from '../../controllers/server.js';
import { translator } from '../../controllers/localizer.js';
import { FetchedFiles, type FetchedFile } from './fetched-files.js';
import { comparison, picker, row, type Entry, type Words } from './history-view.js';
import { versionsStrings } from './strings.js';
import { versionsStyles } from './versions.styles.js';

/** `detail.versionId` is the version that was restored, or the one that was uploaded. */
export type CldVersionEvent = CustomEvent<{ publicId: string; versionId?: string }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-restore': CldVersionEvent;
    'cld-replace': CldVersionEvent;
  }
}

type Activity =
  | { kind: 'none' | 'versionsRestoring' | 'versionsRestored' | 'versionsReplaced' }
  | { kind: 'versionsUploading'; share: number }
  | { kind: 'versionsNotSaved'; reason: string };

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

  static {
    declareProperties(this, { publicId: text, resourceType: text, type: text, apiBase: text, readonly: flag });
  }

  /** The asset. */
  declare publicId?: string | null;
  /** `image` by default, `video` or `raw`. */
  declare resourceType?: string | null;
  /** `upload` by default, `private` or `authenticated`. */
  declare type?: string | null;
  /** All that stands before `/v1_1/`, for uploading a replacement. */
  declare apiBase?: string | null;
  /** Leaves out the buttons that restore and replace. */
  declare readonly?: boolean;
  /** A history that a CMS stored, or a reply of the `versions` route, in place of asking the server for one. */
  declare data?: AssetVersion[] | VersionsReport | null;

  /** The versions that the user chose to compare, while the history is the one that they chose from. */
  #chosen: (AssetVersion['version'] | undefined)[] = [];
  #history = '';
  #activity: Activity = { kind: 'none' };
  #question?: Entry | File;
  readonly #broken = new Set<string>();
  readonly #files = new FetchedFiles(this, {
    headers: this.link.headers,
    onError: (url, error) => this.#markBroken(url, error),
  });

  get #asset(): { publicId: string; resourceType?: string; type?: string } {
    return {
      publicId: `${this.publicId ?? ''}`,
      resourceType: this.resourceType || undefined,
      type: this.type || undefined,
    };
  }

  get #busy(): boolean {
    return /ing$/.test(this.#activity.kind);
  }

  /** Makes a version the current one, without asking the user. It resolves to whether that worked. */
  restore(versionId: string): Promise<boolean> {
    const asset = this.#asset;
    return this.#change({ kind: 'versionsRestoring' }, 'versionsRestored', async () => {
      await this.post<{ restored: string }>(
        'versions/restore',
        { ...asset, versionId },
        ({ restored }) => restored === versionId,
      );
      emit(this, 'cld-restore', { publicId: asset.publicId, versionId });
    });
  }

  /** Uploads a file in the asset's place, and has the CDN drop its copies. It resolves to whether that worked. */
  replace(file: Blob): Promise<boolean> {
    const [asset, { signal }] = [this.#asset, this];
    return this.#change({ kind: 'versionsUploading', share: 0 }, 'versionsReplaced', async () => {
      const { upload } = await import('@cld-elements/core');
      const result = await upload(file, {
        ...{
          signal,
          publicId: false,
          resourceType: asset.resourceType ?? 'image',
          signatureHeaders: this.link.headers,
        },
        apiBase: readSetting(this, 'apiBase'),
        signatureEndpoint:
          serverRoute(this, withQuery('versions/sign', asset)) ?? fail('invalid-option', 'Replacing needs server.'),
        onProgress: ({ loaded, total }) => this.#setActivity({ kind: 'versionsUploading', share: loaded / total }),
      });
      const { public_id, version_id } = result;
      // The file is in place by now. If this fails, only the list lags, until the server's cache runs out.
      await this.post<{ public_id: string }>(
        'versions/verify',
        proofOf(result),
        (reply) => reply.public_id === public_id,
      ).catch((error: unknown) => emitError(this, toCldError(error)));
      emit(this, 'cld-replace', { publicId: public_id, versionId: version_id as string | undefined });
    });
  }

  async #change(
    during: Activity,
    done: 'versionsRestored' | 'versionsReplaced',
    work: () => Promise<void>,
  ): Promise<boolean> {
    if (this.#busy) return false;
    const { signal } = this;
    this.#setActivity(during);
    try {
      await work();
      this.#setActivity({ kind: done });
      return true;
    } catch (thrown) {
      const error = toCldError(thrown);
      this.#setActivity(signal.aborted ? { kind: 'none' } : { kind: 'versionsNotSaved', reason: error.message });
      if (!signal.aborted) emitError(this, error);
      return false;
    } finally {
      // A change whose answer was lost may still have happened.
      this.refresh();
    }
  }

  #markBroken(url: string, error: CldError): void {
    this.#broken.add(url);
    this.requestUpdate();
    emitError(this, error);
  }

  /** @internal */
  protected override onNewHeaders(): void {
    super.onNewHeaders();
    this.#broken.clear();
  }

  #setActivity(activity: Activity): void {
    this.#activity = activity;
    this.requestUpdate();
  }

  /** @internal */
  protected routes(): string[] {
    return this.publicId ? [withQuery('versions', this.#asset)] : [];
  }

  /** @internal */
  protected digest([reply]: (VersionsReport | AssetVersion[])[]): VersionsReport {
    const report = Array.isArray(reply) ? { versions: reply } : reply;
    if (!Array.isArray(report?.versions))
      fail('decode', 'This is not a history. Check server, or give data a list of versions.');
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

  #entries(): Entry[] {
    const { versions = [] } = this.report ?? {};
    return versions.map((entry, index) => {
      const { version_id: versionId, secure_url = '' } = entry;
      const backup =
        versionId && this.publicId && serverRoute(this, withQuery('versions/file', { ...this.#asset, versionId }));
      const stored = /^https?:\/\//i.test(secure_url) ? secure_url : undefined;
      // A CMS has a version ID for every upload, backed up or not, and the current file is always to be had.
      return { ...entry, number: versions.length - index, url: (entry.current && stored) || backup || stored };
    });
  }

  /** @internal */
  protected view(language: string): TemplateResult {
    const t = translator(language, versionsStrings);
    const [words, entries, { report, publicId, resourceType }] = [{ t, language }, this.#entries(), this];
    const history = JSON.stringify([publicId, entries.map(({ version }) => version)]);
    if (history !== this.#history) {
      [this.#history, this.#chosen] = [history, []];
      // An open question was about another asset, or another state of this one.
      this.renderRoot.querySelector('dialog')?.close('');
    }
    const [before, after] = [entries[1] ?? entries[0], entries[0]].map(
      (usual, side) => entries.find(({ version }) => version === this.#chosen[side]) ?? usual,
    );
    const pick = (side: number) => (entry?: Entry) => ((this.#chosen[side] = entry?.version), this.requestUpdate());
    const editable = !this.readonly && !!publicId && !!readSetting(this, 'server');
    const restorable = ({ current, version_id, restorable }: Entry): boolean =>
      editable && !current && !!version_id && restorable !== false;
    const name = `${publicId ?? ''}`.replace(/.*\//, '');
    const onError = (url: string): void =>
      this.#markBroken(url, new CldError('decode', `Could not show the version at ${url}. It may have no backup.`));
    const fetched = (url: string, kind: 'image' | 'video'): FetchedFile | undefined =>
      serverHeaders(this) && isServerRoute(this, url) ? this.#files.get(url, kind) : url;

    return html`<div part="card">
      ${notices(this, (key, values) => t(key === 'reportFailed' ? 'versionsFailed' : key, values), report)}
      <div class="columns">
        <div class="comparison">
          ${comparison(
            [...new Set([before, after])].flatMap((entry) => (this.near && entry) || []),
            words,
            { resourceType, broken: this.#broken, onError, fetched },
          )}
          ${picker(t('versionsBefore'), entries, before, words, pick(0))}${picker(t('versionsAfter'), entries, after, words, pick(1))}
        </div>
        <div class="history">
          <div class="scroller" role="group" tabindex="0" aria-label=${t('versionsTitle')}>
            ${report?.backups === false ? notice(t('versionsBackupsOff')) : nothing}
            ${entries.some(({ current, url, secure_url }) => !current && url && url === secure_url) ? notice(t('versionsFromUrls')) : nothing}
            <ol part="list">
              ${entries.map((entry) => row(entry, words, name, this.#busy, restorable(entry) ? () => this.#ask(entry) : undefined))}
            </ol>
          </div>
          ${editable ? this.#controls(words) : nothing}
        </div>
      </div>
    </div>`;
  }

  async #ask(question: Entry | File): Promise<void> {
    this.#question = question;
    this.requestUpdate();
    await this.updateComplete;
    const dialog = this.renderRoot.querySelector('dialog');
    if (dialog?.isConnected) Object.assign(dialog, { returnValue: '' }).showModal();
  }

  #controls({ t, language }: Words): TemplateResult {
    const [activity, question, { publicId }] = [this.#activity, this.#question, this];
    const loses = this.report?.backups === false;
    const blocked = this.#busy || !this.report;
    const picked = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      const [file] = input.files ?? [];
      input.value = '';
      if (file) void (loses ? this.#ask(file) : this.replace(file));
    };
    const answered = ({ target }: Event): void => {
      this.#question = undefined;
      if ((target as HTMLDialogElement).returnValue !== 'yes' || !question) return;
      void (question instanceof File ? this.replace(question) : this.restore(`${question.version_id}`));
    };
    const percent = numberFormat(language, { style: 'percent' })('share' in activity ? activity.share : null);
    const accept =
      this.resourceType === 'raw' ? '' : this.resourceType === 'video' ? 'video/*,audio/*' : 'image/*,.pdf';
    return html`<div class="actions">
        <input type="file" hidden accept=${accept} @change=${picked} />
        <button
          class="button primary"
          part="replace"
          aria-disabled=${blocked}
          @click=${() => blocked || this.renderRoot.querySelector('input')?.click()}
        >
          ${t('versionsReplace')}
        </button>
        <span role="status" class="muted ${'reason' in activity ? 'danger' : ''}">
          ${activity.kind === 'none' ? nothing : t(activity.kind, { percent })}${'reason' in activity ? ` ${activity.reason}` : nothing}
        </span>
      </div>
      <dialog part="dialog" aria-labelledby="question" @close=${answered}>
        <form method="dialog">
          <p id="question">
            <bdi>${publicId}</bdi>
            ${question instanceof File ? t('versionsConfirmReplace', { name: question.name }) : question && t('versionsConfirmRestore', { number: question.number })}
            ${loses ? html`<b>${t('versionsWillBeLost')}</b>` : nothing}
          </p>
          <button class="button">${t('versionsCancel')}</button>
          <button class="button primary" value="yes">
            ${t(question instanceof File ? 'versionsReplace' : 'versionsRestore')}
          </button>
        </form>
      </dialog>`;
  }
}
