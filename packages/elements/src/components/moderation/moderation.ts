import type { PropertyValues } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import {
  fail,
  moderationOf,
  moderationStatuses,
  toCldError,
  type ModerationRecord,
  type ModerationReport,
  type ModerationStatus,
} from '@cld-elements/core';
import { emitError } from '../../base/emit-error.js';
import { emit } from '../../base/events.js';
import { check, close, icon } from '../../base/icon.js';
import { declareProperties, flag, text } from '../../base/properties.js';
import { themeStyles } from '../../base/theme.styles.js';
import { setHostStyle } from '../../controllers/host-style.js';
import { ReportElement, withQuery } from '../../controllers/reports/report-element.js';
import { refreshAll } from '../../base/page.js';
import { serverRoute } from '../../controllers/server.js';
import { translator, type Translate } from '../../controllers/localizer.js';
import { moderationStyles } from './moderation.styles.js';
import { moderationStrings } from './strings.js';
import { wrappedAsset, wrappedShape, type AssetName } from './wrapped.js';

export type CldStatusEvent = CustomEvent<{ status: ModerationStatus; tags: string[]; stale: boolean }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-status': CldStatusEvent;
  }
}

const shield = 'M12 3l7 3v5c0 5-3 8-7 10-4-2-7-5-7-10V6zM9.5 9.5l5 5m0-5l-5 5';
const unseen = 'M3 12c2-4 5-6 9-6s7 2 9 6c-2 4-5 6-9 6s-7-2-9-6zM4 4l16 16';

/**
 * Holds media back until Cloudinary's moderation has approved it. Until then the media makes no request.
 *
 * @tag cld-moderation
 * @role holdsMedia
 * @slot - The media: this library's elements, or a `<template>` around any other.
 * @slot pending - In place of the notice while it waits for a verdict.
 * @slot rejected - In place of the shield.
 * @fires {CldStatusEvent} cld-status - The status has become known, or has changed.
 * @fires {CldLoadEvent} cld-load - The server has answered something new. The media's own bubbles through too.
 * @fires {CldErrorEvent} cld-error - The status could not be had, or a decision was not saved.
 * @csspart cover - What stands in the media's place.
 * @csspart progress - The bar while it is pending.
 * @csspart tags - The list of tags.
 * @csspart tag - Each tag.
 * @csspart review - The reviewer's bar.
 * @csspart approve - Its first button.
 * @csspart reject - Its second.
 * @cssstate approved - The media shows.
 * @cssstate pending - It waits for a verdict.
 * @cssstate rejected - It is blocked.
 * @cssstate stale - The status is an older copy, since the Admin API's allowance is spent.
 * @cssstate failed - The status could not be had, so it is hidden.
 */
export class CldModeration extends ReportElement<ModerationReport> {
  static override styles = [themeStyles, moderationStyles];

  static {
    declareProperties(this, { publicId: text, resourceType: text, type: text, review: flag });
  }

  /** The asset whose status counts. By default, that of the element inside. */
  declare publicId?: string | null;
  /** `image`, `video` or `raw`. By default it follows from that element. */
  declare resourceType?: string | null;
  /** `upload`, `private` or `authenticated`. By default, that element's. */
  declare type?: string | null;
  /** Shows buttons to approve and reject. The server still asks `authorize`, for the action `review`. */
  declare review?: boolean;
  /** An upload result, an Admin API result or `{ status, tags }`, in place of asking the server. */
  declare data?: ModerationRecord | null;

  readonly #watcher = new MutationObserver(() => this.requestUpdate());
  #told?: ModerationStatus;
  #decision: 'none' | 'saving' | 'moderationNotSaved' | 'moderationReplaced' = 'none';
  /** The version that the reviewer has had before them, and of which asset. */
  #seen: [route?: string, version?: number] = [];
  #stamped?: [template: HTMLTemplateElement, nodes: Node[]];

  /** The status, once it is known. There is none while the server cannot be reached. */
  get status(): ModerationStatus | undefined {
    if (this.data) return moderationOf(this.data).status;
    const { feed } = this;
    return feed.replies && !feed.error && feed.follows(this.urls) ? this.digest(feed.replies).status : undefined;
  }

  /** Whether the media may show. */
  get approved(): boolean {
    // The media asks before each request, which is how a new ID in one of its properties is noticed.
    if (!this.feed.follows(this.urls)) this.requestUpdate();
    return this.status === 'approved';
  }

  /** Approves the asset as a reviewer. It resolves to whether that was saved. */
  approve(): Promise<boolean> {
    return this.#decide('approved');
  }

  /** Rejects the asset as a reviewer. It resolves to whether that was saved. */
  reject(): Promise<boolean> {
    return this.#decide('rejected');
  }

  get #asset(): AssetName {
    const wrapped = wrappedAsset(this);
    return {
      publicId: this.publicId || wrapped.publicId,
      resourceType: this.resourceType || wrapped.resourceType,
      type: this.type || wrapped.type,
    };
  }

  #see(): void {
    this.#seen = [this.routes()[0], this.report?.version];
  }

  async #decide(status: 'approved' | 'rejected'): Promise<boolean> {
    if (this.#decision === 'saving') return false;
    const { urls, signal } = this;
    this.#decision = 'saving';
    this.requestUpdate();
    try {
      const decision = { ...this.#asset, status, version: this.review ? this.#seen[1] : this.report?.version };
      const reply = await this.post<ModerationReport>('moderation/review', decision, (body) => this.isReply(body));
      this.#decision = 'none';
      if (this.data) this.data = reply;
      else this.feed.restart(this.feed.follows(urls) ? [reply] : undefined);
      return true;
    } catch (error) {
      this.#decision = signal.aborted
        ? 'none'
        : toCldError(error).status === 409
          ? 'moderationReplaced'
          : 'moderationNotSaved';
      this.feed.restart();
      if (!signal.aborted) emitError(this, toCldError(error));
      return false;
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watcher.observe(this, { subtree: true, childList: true, attributes: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watcher.disconnect();
  }

  /** @internal */
  protected override check(): void {
    super.check();
    if (!this.publicId && !this.data && wrappedAsset(this).unclear)
      fail(
        'invalid-option',
        '<cld-moderation> must wrap one asset of its own cloud, or be given the public-id that counts.',
      );
  }

  /** @internal */
  protected routes(): string[] {
    const asset = this.#asset;
    return asset.publicId ? [withQuery('moderation', { ...asset })] : [];
  }

  /** @internal */
  protected digest([reply]: unknown[]): ModerationReport {
    return moderationOf(reply as ModerationRecord);
  }

  /** @internal */
  protected isReply(reply: Record<string, unknown>): boolean {
    return moderationStatuses.some((status) => status === reply.status);
  }

  /** @internal */
  protected pace(): number {
    return this.status === 'pending' ? 3 : 60;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { status } = this;
    const [told, { states }] = [this.#told, this.internals];
    const stale = !!status && !!this.report?.stale;
    states[stale ? 'add' : 'delete']('stale');
    // A file that replaces a hidden one looks the same here, so a decision stays with the old one until it is opened.
    if (status && (status === 'approved' || this.#seen[0] !== this.routes()[0])) this.#see();
    if (status === told || !this.isConnected) return;
    this.#told = status;
    if (told) states.delete(told);
    if (status) states.add(status);
    // The media may be anywhere below, in shadow roots too.
    if (status === 'approved' || told === 'approved') refreshAll();
    if (status) emit(this, 'cld-status', { status, tags: this.report?.tags ?? [], stale });
  }

  /** @internal */
  protected view(language: string): TemplateResult {
    const t = translator(language, moderationStrings);
    const { status } = this;
    const tags = this.report?.tags ?? [];
    setHostStyle(this, wrappedShape(this, this.#asset.resourceType));
    return html`<div class="media">
        ${
          status === 'approved'
            ? html`<slot></slot>${this.#stamp()}
                <ul part="tags" aria-label=${t('moderationTags')} ?hidden=${!tags.length}>
                  ${tags.map((tag) => html`<li part="tag"><bdi>${tag}</bdi></li>`)}
                </ul>`
            : ((this.#stamped = undefined), nothing)
        }
        <div role="status">${this.#cover(status, t)}</div>
      </div>
      ${this.review ? this.#reviewBar(status, t) : nothing}`;
  }

  /** A template's content goes into the shadow root, since the host's children are the page's own. */
  #stamp(): Node[] | undefined {
    const template = this.querySelector<HTMLTemplateElement>(':scope > template');
    if (template !== this.#stamped?.[0])
      this.#stamped = template ? [template, [...document.importNode(template.content, true).childNodes]] : undefined;
    return this.#stamped?.[1];
  }

  #cover(status: ModerationStatus | undefined, t: Translate<typeof moderationStrings>): TemplateResult {
    if (status === 'approved') return html`<span class="unseen">${t('moderationApproved')}</span>`;
    const content =
      status === 'pending'
        ? html`<slot name="pending">
            <b>${t('moderationPending')}</b>
            <span part="progress" role="progressbar" aria-label=${t('moderationPending')}></span>
            <span class="muted">${t('moderationPendingHint')}</span>
          </slot>`
        : status === 'rejected'
          ? html`<slot name="rejected"
              ><span class="danger">${icon(shield)}</span><b>${t('moderationRejected')}</b></slot
            >`
          : this.state === 'loading' || this.state === 'idle'
            ? html`<span class="unseen">${t('moderationChecking')}</span>`
            : html`${icon(unseen)}<b>${t('moderationHidden')}</b>`;
    return html`<div part="cover">${content}</div>`;
  }

  #reviewBar(status: ModerationStatus | undefined, t: Translate<typeof moderationStrings>): TemplateResult {
    const decision = this.#decision;
    const blocked = !status || status === 'missing' || this.#decision === 'saving';
    const href = serverRoute(this, withQuery('moderation/preview', { ...this.#asset }));
    return html`<div part="review">
      <a
        href=${href ?? nothing}
        target="_blank"
        rel="noreferrer"
        @click=${() => this.#see()}
        @auxclick=${() => this.#see()}
        >${t('moderationOpen')}</a
      >
      <button
        class="button primary"
        part="approve"
        aria-disabled=${blocked || status === 'approved'}
        @click=${() => blocked || status === 'approved' || this.approve()}
      >
        ${icon(check)}${t('moderationApprove')}
      </button>
      <button
        class="button"
        part="reject"
        aria-disabled=${blocked || status === 'rejected'}
        @click=${() => blocked || status === 'rejected' || this.reject()}
      >
        ${icon(close)}${t('moderationReject')}
      </button>
      <span class="muted danger" role="alert"
        >${decision === 'none' || decision === 'saving' ? nothing : t(decision)}</span
      >
    </div>`;
  }
}
