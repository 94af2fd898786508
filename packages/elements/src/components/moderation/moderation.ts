import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import {
  fail,
  moderationOf,
  moderationStatuses,
  toCldError,
  type ModerationRecord,
  type ModerationReport,
  type ModerationStatus,
} from '@cld-elements/core';
import { flag, keyword } from '../../base/converters.js';
import { emit, emitError } from '../../base/events.js';
import { check, close, icon } from '../../base/icon.js';
import { refreshWithin } from '../../base/page.js';
import { property, state } from '../../base/property.js';
import { themeStyles } from '../../base/theme.styles.js';
import { setHostStyle } from '../../controllers/host-style.js';
import { translator } from '../../controllers/localizer.js';
import { ReportElement, withQuery } from '../../controllers/reports/report-element.js';
import { serverRoute } from '../../controllers/server.js';
import { moderationStyles } from './moderation.styles.js';
import { moderationStrings, type ModerationTranslate } from './strings.js';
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

  /** The asset whose status counts. By default, that of the element inside. */
  @property({ attribute: 'public-id' }) publicId?: string | null;
  /** `image`, `video` or `raw`. By default it follows from that element. */
  @property({ attribute: 'resource-type', converter: keyword }) resourceType?: string | null;
  /** `upload`, `private` or `authenticated`. By default, that element's. */
  @property({ converter: keyword }) type?: string | null;
  /** Shows buttons to approve and reject. The server still asks `authorize`, for the action `review`. */
  @property({ converter: flag }) review?: boolean;
  /** An upload result, an Admin API result or `{ status, tags }`, in place of asking the server. */
  @property({ attribute: false }) data?: ModerationRecord | null;

  /**
   * Marks a moderation under any tag name.
   * @internal
   */
  readonly holdsMedia = true;

  @state() private isSaving = false;
  /** Why the last decision was not saved, as the key of the string that says so. */
  @state() private refusal?: 'moderationNotSaved' | 'moderationReplaced';

  readonly #watcher = new MutationObserver(() => this.requestUpdate());
  /** The status that `cld-status` last told of. */
  #told?: ModerationStatus;
  /** The version that the reviewer has had before them, and the route of its asset. */
  #seen: { route?: string; version?: number } = {};
  #stamped?: { template: HTMLTemplateElement; nodes: Node[] };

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
    if (!this.publicId && !this.data && wrappedAsset(this).unclear) {
      const message = '<cld-moderation> must wrap one asset of its own cloud, or be given the public-id that counts.';
      fail('invalid-option', message);
    }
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

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    setHostStyle(this, wrappedShape(this, this.#asset.resourceType));
    if (this.status !== 'approved') this.#stamped = undefined;
  }

  protected override render(): TemplateResult {
    const t = translator(this, moderationStrings);
    const isApproved = this.status === 'approved';
    const approval = html`<span class="unseen">${t('moderationApproved')}</span>`;
    return html`<div class="media">
        ${isApproved ? this.#renderMedia(t) : nothing}
        <div role="status">${isApproved ? approval : html`<div part="cover">${this.#renderCover(t)}</div>`}</div>
      </div>
      ${this.review ? this.#renderReviewBar(t) : nothing}`;
  }

  #renderMedia(t: ModerationTranslate): TemplateResult {
    const tags = this.report?.tags ?? [];
    return html`<slot></slot>${this.#stamp()}
      <ul part="tags" aria-label=${t('moderationTags')} ?hidden=${tags.length === 0}>
        ${tags.map((tag) => html`<li part="tag"><bdi>${tag}</bdi></li>`)}
      </ul>`;
  }

  #renderCover(t: ModerationTranslate): TemplateResult {
    const { status } = this;
    if (status === 'pending') {
      return html`<slot name="pending">
        <b>${t('moderationPending')}</b>
        <span part="progress" role="progressbar" aria-label=${t('moderationPending')}></span>
        <span class="muted">${t('moderationPendingHint')}</span>
      </slot>`;
    }
    if (status === 'rejected') {
      return html`<slot name="rejected"
        ><span class="danger">${icon(shield)}</span><b>${t('moderationRejected')}</b></slot
      >`;
    }
    if (this.state === 'loading' || this.state === 'idle') {
      return html`<span class="unseen">${t('moderationChecking')}</span>`;
    }
    return html`${icon(unseen)}<b>${t('moderationHidden')}</b>`;
  }

  #renderReviewBar(t: ModerationTranslate): TemplateResult {
    const { status } = this;
    const isOpen = status !== undefined && status !== 'missing' && !this.isSaving;
    const canApprove = isOpen && status !== 'approved';
    const canReject = isOpen && status !== 'rejected';
    const href = serverRoute(this, withQuery('moderation/preview', { ...this.#asset }));
    return html`<div part="review">
      <a href=${href ?? nothing} target="_blank" rel="noreferrer" @click=${this.#see} @auxclick=${this.#see}
        >${t('moderationOpen')}</a
      >
      <button
        class="button primary"
        part="approve"
        aria-disabled=${!canApprove}
        @click=${canApprove ? this.approve : nothing}
      >
        ${icon(check)}${t('moderationApprove')}
      </button>
      <button class="button" part="reject" aria-disabled=${!canReject} @click=${canReject ? this.reject : nothing}>
        ${icon(close)}${t('moderationReject')}
      </button>
      <span class="muted danger" role="alert">${this.refusal ? t(this.refusal) : nothing}</span>
    </div>`;
  }

  protected override updated(): void {
    const { status } = this;
    const stale = status !== undefined && this.report?.stale === true;
    this.toggleState('stale', stale);
    // A file that replaces a hidden one looks the same here, so a decision stays with the old one until it is opened.
    if (status && (status === 'approved' || this.#seen.route !== this.routes()[0])) this.#see();
    if (status !== this.#told && this.isConnected) this.#tell(status, stale);
  }

  get #asset(): AssetName {
    const wrapped = wrappedAsset(this);
    return {
      publicId: this.publicId || wrapped.publicId,
      resourceType: this.resourceType || wrapped.resourceType,
      type: this.type || wrapped.type,
    };
  }

  #tell(status: ModerationStatus | undefined, stale: boolean): void {
    const before = this.#told;
    this.#told = status;
    for (const name of moderationStatuses) this.toggleState(name, name === status);
    if (status === 'approved' || before === 'approved') refreshWithin(this);
    const tags = this.report?.tags ?? [];
    if (status) this.afterUpdate(() => emit(this, 'cld-status', { status, tags, stale }));
  }

  #see(): void {
    this.#seen = { route: this.routes()[0], version: this.report?.version };
  }

  /** A template's content goes into the shadow root, since the host's children are the page's own. */
  #stamp(): Node[] | undefined {
    const template = this.querySelector<HTMLTemplateElement>(':scope > template');
    if (!template) return undefined;
    if (template !== this.#stamped?.template) {
      this.#stamped = { template, nodes: [...document.importNode(template.content, true).childNodes] };
    }
    return this.#stamped.nodes;
  }

  async #decide(status: 'approved' | 'rejected'): Promise<boolean> {
    if (this.isSaving) return false;
    const { urls, signal, feed } = this;
    this.isSaving = true;
    this.refusal = undefined;
    try {
      const version = this.review ? this.#seen.version : this.report?.version;
      const decision = { ...this.#asset, status, version };
      const reply = await this.post<ModerationReport>('moderation/review', decision, (body) => this.isReply(body));
      if (this.data) this.data = reply;
      else feed.restart(feed.follows(urls) ? [reply] : undefined);
      this.isSaving = false;
      return true;
    } catch (error) {
      this.isSaving = false;
      feed.restart();
      if (signal.aborted) return false;
      this.refusal = toCldError(error).status === 409 ? 'moderationReplaced' : 'moderationNotSaved';
      emitError(this, error);
      return false;
    }
  }
}
