import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { CldError, type AssetVersion, type HeaderSource } from '@cld-elements/core';
import { define } from '../../base/define.js';
import { emitError } from '../../base/events.js';
import { isServerRoute, serverHeaders } from '../../controllers/server.js';
import { whenOnline } from '../../controllers/when-online.js';
import { CldCompare } from '../compare/compare.js';
import { FetchedFiles } from './fetched-files.js';
import type { Entry } from './row.js';
import type { VersionsTranslate } from './strings.js';

type Side = 'before' | 'after';

const imageFormats = new Set(['jpg', 'jpeg', 'png', 'gif', 'webp', 'avif', 'svg', 'bmp', 'ico']);
const videoFormats = new Set(['mp4', 'webm', 'mov', 'ogv']);

/** What a browser can show of an original. */
function kindOf({ format, secure_url }: Entry, resourceType?: string | null): 'image' | 'video' | undefined {
  const extension = (format ?? /\.(\w+)$/.exec(secure_url ?? '')?.[1] ?? '').toLowerCase();
  if (imageFormats.has(extension)) return 'image';
  if (videoFormats.has(extension)) return 'video';
  if (extension || resourceType === 'raw') return undefined;
  return resourceType === 'video' ? 'video' : 'image';
}

/** Two versions under a divider, or one alone, with a menu to choose each. */
export class Comparison {
  readonly #files: FetchedFiles;
  /** The URLs that did not load. */
  readonly #broken = new Set<string>();
  #chosen: Partial<Record<Side, AssetVersion['version']>> = {};

  constructor(
    private readonly host: ReactiveElement & { resourceType?: string | null },
    headers: HeaderSource,
  ) {
    this.#files = new FetchedFiles(host, { headers, onError: (url, error) => this.#markBroken(url, error) });
    whenOnline(host, () => this.forgetFailures());
    // A subclass from `cld-elements/classes` comes with nothing registered.
    define('cld-compare', CldCompare);
  }

  /** Goes back to comparing the two newest. */
  forgetChoice(): void {
    this.#chosen = {};
  }

  forgetFailures(): void {
    this.#broken.clear();
  }

  /** `entries` start with the newest. Until it `loads`, the stage is empty. */
  render(entries: Entry[], { t, loads }: { t: VersionsTranslate; loads: boolean }): TemplateResult {
    const chosen = (side: Side): Entry | undefined => entries.find(({ version }) => version === this.#chosen[side]);
    const before = chosen('before') ?? entries[1] ?? entries[0];
    const after = chosen('after') ?? entries[0];
    return html`<div class="comparison">
      <div part="stage">${loads && before && after ? this.#renderPair(before, after, t) : undefined}</div>
      ${this.#renderMenu('before', entries, before, t)}${this.#renderMenu('after', entries, after, t)}
    </div>`;
  }

  #renderPair(before: Entry, after: Entry, t: VersionsTranslate): unknown {
    if (before === after) return this.#renderSide(before, 'before', t);
    return html`<cld-compare
      part="compare"
      .beforeLabel=${t('versionsNumber', { number: before.number })}
      .afterLabel=${t('versionsNumber', { number: after.number })}
    >
      ${this.#renderSide(before, 'before', t)}${this.#renderSide(after, 'after', t)}
    </cld-compare>`;
  }

  #renderSide(entry: Entry, side: Side, t: VersionsTranslate): unknown {
    const { host } = this;
    const { url, number } = entry;
    const kind = kindOf(entry, host.resourceType);
    if (!url || !kind || this.#broken.has(url)) return html`<p class="side muted">${t('versionsNoPreview')}</p>`;
    const name = t('versionsNumber', { number });
    const needsHeaders = serverHeaders(host) && isServerRoute(host, url);
    const file = needsHeaders ? this.#files.get(url, kind) : url;
    if (typeof file !== 'string') return html`<div class="side" role="img" aria-label=${name}>${file}</div>`;

    const onError = (): void =>
      this.#markBroken(url, new CldError('decode', `Could not show the version at ${url}. It may have no backup.`));
    // A new element for each URL, so that the last version is never seen under this one's name.
    if (kind === 'image') return keyed(url, html`<img class="side" src=${file} alt=${name} @error=${onError} />`);
    const video = html`<video
      class="side"
      src=${file}
      aria-label=${name}
      muted
      playsinline
      ?controls=${side === 'before'}
      @error=${onError}
    ></video>`;
    return keyed(url, video);
  }

  #renderMenu(side: Side, entries: Entry[], chosen: Entry | undefined, t: VersionsTranslate): TemplateResult {
    const onChange = ({ target }: Event): void => {
      this.#chosen[side] = entries[(target as HTMLSelectElement).selectedIndex]?.version;
      this.host.requestUpdate();
    };
    const option = (entry: Entry): TemplateResult =>
      html`<option .selected=${live(entry === chosen)}>${t('versionsNumber', { number: entry.number })}</option>`;
    return html`<label>
      <span class="muted one-line">${t(side === 'before' ? 'versionsBefore' : 'versionsAfter')}</span>
      <select class="field" ?disabled=${entries.length < 2} @change=${onChange}>
        ${entries.map(option)}
      </select>
    </label>`;
  }

  #markBroken(url: string, error: CldError): void {
    this.#broken.add(url);
    this.host.requestUpdate();
    emitError(this.host, error);
  }
}
